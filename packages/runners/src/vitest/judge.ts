import { isFromCallback } from '@tellwhy/equality';
import {
  AssertionError,
  type Attempt,
  builtIns,
  describeFailure,
  describeUnreadable,
  describeValues,
  misuseMessage,
  misuseOf,
  type Part,
  receivedName,
} from '@tellwhy/expect';
import { attempt, fromAnsi, textOf, tidyName } from '@tellwhy/print';
import type { ChaiAssertion, ChaiMethod } from './host.ts';
import type { PlainTest } from './plain-verdicts.ts';
import { watchThrowing } from './throwing.ts';

/** What it takes to judge one of Jest's matchers as Vitest does. */
export interface Judge {
  readonly plainTest: PlainTest | undefined;
  /** Vitest's own matcher. */
  readonly original: ChaiMethod;
  /** Tells Vitest's verdict from a crash or a complaint about types. */
  isVerdict(error: unknown): boolean;
}

/** Either what the matcher returns, or the error for it to fail with. */
export type Ruling = { readonly result: unknown } | { readonly error: Error };

/** The verdict is Vitest's, and the explanation ours. */
export function rule(assertion: ChaiAssertion, first: Attempt, judge: Judge): Ruling {
  const flags = assertion.__flags;
  const plain = judge.plainTest?.(first.received, first.args);
  if (plain === !first.isNot) return { result: undefined };
  if (plain !== undefined)
    return { error: describeFailure(new AssertionError(), first, subjectOf(first)) };

  const throwing = first.matcher === builtIns.toThrow ? watchThrowing(first, flags) : undefined;
  const use = throwing?.use ?? first;
  try {
    const result = judge.original.apply(assertion, [...use.args]);
    throwing?.finish();
    return { result };
  } catch (thrown) {
    return explain(
      use,
      () => throwing?.finish() ?? subjectOf(use),
      thrown,
      judge.isVerdict(thrown),
    );
  }
}

function explain(use: Attempt, look: () => unknown, thrown: unknown, isVerdict: boolean): Ruling {
  const { matcher, received, args } = use;
  const misuse = misuseOf(matcher, received, args, use.promise !== '');
  if (misuse !== undefined) {
    // Vitest takes more kinds of value than Jest, so this may be an ordinary failure.
    if (isVerdict) return { error: describeValues(new AssertionError(), use, [quote(thrown)]) };
    return { error: new TypeError(misuseMessage(use, matcher.hint?.(args) ?? {}, misuse)) };
  }

  let subject: unknown;
  let passes: boolean;
  try {
    subject = look();
    passes = matcher.test(subject, args[0], args) !== use.isNot;
  } catch (unreadable) {
    if (isVerdict) return { error: describeValues(new AssertionError(), use, [quote(thrown)]) };
    if (isFromCallback(unreadable)) throw thrown;
    return { error: describeUnreadable(new AssertionError(), use, subject, unreadable) };
  }

  if (!passes) return { error: describeFailure(new AssertionError(), use, subject) };
  if (isVerdict)
    return { error: describeFailure(new AssertionError(), use, subject, [quote(thrown)]) };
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
