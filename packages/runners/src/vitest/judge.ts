import { attempt, isEndless, isFromCallback } from '@tellwhy/equality';
import {
  AssertionError,
  type Attempt,
  audit,
  builtIns,
  describeFailure,
  describeUnreadable,
  describeValues,
  misuseMessage,
  misuseOf,
  type Part,
  receivedName,
  settings,
} from '@tellwhy/expect';
import { fromAnsi, textOf, tidyName } from '@tellwhy/print';
import type { ChaiAssertion, ChaiMethod } from './host.ts';
import type { PlainTest } from './plain-verdicts.ts';
import { watchThrowing } from './throwing.ts';

/** What it takes to judge one of our matchers as Vitest does. */
export interface Judge {
  readonly plainTest: PlainTest | undefined;
  /** Vitest's own matcher. */
  readonly original: ChaiMethod;
  /** Tells Vitest's verdict from a crash or a complaint about types. */
  isVerdict(error: unknown): boolean;
}

/** Either what the matcher returns, or the error for it to fail with. */
export type Ruling = { readonly result: unknown } | { readonly error: Error };

/** Gives an error a stack that starts at the user's line. */
type Locate = <E extends Error>(error: E) => E;

/** The verdict is Vitest's, and the explanation ours. */
export function rule(
  assertion: ChaiAssertion,
  first: Attempt,
  judge: Judge,
  locate: Locate,
): Ruling {
  const plain = judge.plainTest?.(first.received, first.args);
  if (plain === first.isNot)
    return { error: describeFailure(locate(new AssertionError()), first, subjectOf(first)) };
  if (plain !== undefined) return passed(first, () => subjectOf(first), undefined, locate);

  const throwing =
    first.matcher === builtIns.toThrow ? watchThrowing(first, assertion.__flags) : undefined;
  const use = throwing?.use ?? first;
  const look = (): unknown => throwing?.finish() ?? subjectOf(use);
  let result: unknown;
  try {
    result = judge.original.apply(assertion, [...use.args]);
  } catch (thrown) {
    return explain(use, look, thrown, judge.isVerdict(thrown), locate);
  } finally {
    throwing?.finish();
  }
  return passed(use, look, result, locate);
}

function passed(use: Attempt, look: () => unknown, result: unknown, locate: Locate): Ruling {
  if (settings.strict === false) return { result };
  const isJestsUse =
    misuseOf(use.matcher, use.received, use.args, use.promise !== '') === undefined;
  const error = audit(
    use,
    isJestsUse ? attempt(look) : undefined,
    () => locate(new AssertionError()),
    isJestsUse,
  );
  return error === undefined ? { result } : { error };
}

function explain(
  use: Attempt,
  look: () => unknown,
  thrown: unknown,
  isVerdict: boolean,
  locate: Locate,
): Ruling {
  const { matcher, received, args } = use;
  const error = locate(new AssertionError());
  const misuse = misuseOf(matcher, received, args, use.promise !== '');
  if (misuse !== undefined) {
    // Vitest takes more kinds of value than Jest, so this may be an ordinary failure.
    if (isVerdict) return { error: describeValues(error, use, [quote(thrown)]) };
    return { error: locate(new TypeError(misuseMessage(use, matcher.hint?.(args) ?? {}, misuse))) };
  }

  let subject: unknown;
  let passes: boolean;
  try {
    subject = look();
    passes = matcher.test(subject, args[0], args) !== use.isNot;
  } catch (unreadable) {
    if (isVerdict) return { error: describeValues(error, use, [quote(thrown)]) };
    if (isEndless(unreadable)) return { error: locate(unreadable) };
    if (isFromCallback(unreadable)) throw thrown;
    return { error: describeUnreadable(error, use, subject, unreadable) };
  }

  if (!passes) return { error: describeFailure(error, use, subject) };
  if (isVerdict) return { error: describeFailure(error, use, subject, [quote(thrown)]) };
  // Vitest ran out of stack, where its rules imply a pass.
  if (thrown instanceof RangeError && thrown.message.includes('call stack'))
    return { result: undefined };
  throw thrown;
}

function subjectOf({ matcher, received, promise }: Attempt): unknown {
  return matcher.look ? matcher.look(received, promise !== '') : received;
}

/** Where Jest's rules would not have failed, Vitest's own sentence has the reason. */
function quote(error: unknown): Part {
  const message = attempt(() => textOf(fromAnsi((error as Error).message))) ?? '';
  return receivedName('Vitest says', tidyName(message.split('\n', 1)[0], 300));
}
