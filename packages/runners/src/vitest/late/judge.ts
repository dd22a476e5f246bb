import { attempt, isEndless, isFromCallback, isObject } from '@tellwhy/equality';
import {
  AssertionError,
  type Attempt,
  audit,
  builtIns,
  describeFailure,
  describeSettlement,
  describeUnreadable,
  describeValues,
  misuseMessage,
  misuseOf,
  type Part,
  receivedName,
  setMessage,
  startStackAt,
  withValuesBehind,
} from '@tellwhy/expect';
import { print } from '@tellwhy/print/late';
import type { Call } from '../call.ts';
import type { ChaiAssertion, Flags } from '../host.ts';
import { dropOwnFrames } from '../promises.ts';
import { isStrict, worker } from '../worker.ts';
import { isPlainCall } from './plain-data.ts';
import { forReporters, keepSides } from './reporters.ts';
import { outcomeOf, toThrowFor } from './throwing.ts';

/** Our failure in place of what Vitest's matcher threw. It is nothing if that only crashed on its way to a pass. */
export function explain(call: Call, thrown: unknown): { thrown: unknown } | undefined {
  const isVerdict = isVitestsVerdict(call, thrown);
  if (!isVerdict && isFromPlugin(thrown)) return { thrown };
  const use = useOf(call);
  const { matcher, received, args } = use;
  if (isVerdict && !canPrint()) return { thrown: atUsersLine(thrown as Error, call) };
  const error = atUsersLine(new AssertionError(), call);
  // A poll has made its error beforehand, and tries again.
  const lookedInto = <E extends Error>(made: E): E =>
    call.flags.error === undefined ? withValuesBehind(made, use, call.entry) : made;
  const failure = (described: AssertionError): { thrown: unknown } => ({
    thrown: lookedInto(isVerdict ? keepSides(described, thrown) : described),
  });

  const misuse = misuseOf(matcher, received, args, use.promise !== '');
  // Vitest takes more kinds of value than Jest, so this may be an ordinary failure.
  if (misuse !== undefined && isVerdict)
    return failure(describeValues(error, use, [quote(thrown)]));
  if (misuse !== undefined) {
    const complaint = new TypeError(misuseMessage(use, matcher.hint?.(args) ?? {}, misuse));
    Object.defineProperty(complaint, 'toJSON', { value: () => forReporters(complaint) });
    return { thrown: lookedInto(atUsersLine(complaint, call)) };
  }
  // A predicate is not asked twice.
  if (call.name === 'toSatisfy')
    return isVerdict ? failure(describeFailure(error, use, received)) : { thrown };

  let subject: unknown;
  let passes: boolean;
  try {
    subject = subjectOf(call, use);
    passes = matcher.test(subject, args[0], args) !== use.isNot;
  } catch (unreadable) {
    if (isVerdict) return failure(describeValues(error, use, [quote(thrown)]));
    if (isEndless(unreadable)) return { thrown: atUsersLine(unreadable, call) };
    if (isFromCallback(unreadable)) return { thrown };
    return { thrown: describeUnreadable(error, use, subject, unreadable) };
  }

  if (!passes) return failure(describeFailure(error, use, subject));
  if (isVerdict) return failure(describeFailure(error, use, subject, [quote(thrown)]));
  // Vitest ran out of stack, or crashed on a message that it words beforehand.
  return isOverflow(thrown) || isPlainCall(call) ? undefined : { thrown };
}

/** For a call that Vitest has no rules for, or would crawl on. */
export function judgeAlone(call: Call, assertion: ChaiAssertion): ChaiAssertion {
  const use = useOf(call);
  const subject = subjectOf(call, use);
  if (use.matcher.test(subject, use.args[0], use.args) === use.isNot) {
    throw describeFailure(atUsersLine(new AssertionError(), call), use, subject);
  }
  if (isStrict()) auditPass(call);
  return assertion;
}

/** Throws if strict mode does not accept the pass. */
export function auditPass(call: Call): void {
  const use = useOf(call);
  const isPredicate = call.name === 'toSatisfy' && typeof call.args[0] === 'function';
  const looksAgain =
    !isPredicate && misuseOf(use.matcher, use.received, use.args, use.promise !== '') === undefined;
  const subject = looksAgain ? attempt(() => subjectOf(call, use)) : undefined;
  const error = audit(use, subject, () => atUsersLine(new AssertionError(), call), looksAgain);
  if (error !== undefined) throw error;
}

/** The failure for a promise that went the wrong way. Vitest gives it its stack. */
export function explainSettlement(
  flags: Flags,
  value: unknown,
  thrown: unknown,
): Error | undefined {
  if (!canPrint()) return undefined;
  const { _name: name = '', negate, promise = '', message } = flags;
  const error = atUsersLine(new AssertionError(), { flags, entry: explainSettlement });
  return attempt(() =>
    keepSides(
      describeSettlement(error, { name, isNot: negate === true, promise, message }, value),
      thrown,
    ),
  );
}

/** Vitest's complaint about what is no promise names only its type. */
export function showRefused(error: TypeError, value: unknown): void {
  attempt(() =>
    setMessage(error, `${error.message}\n\nReceived: ${print.textOf(print.glance(value))}`),
  );
}

/** Without the printer, Vitest's own message tells more than ours could. */
function canPrint(): boolean {
  return attempt(() => print.render) !== undefined;
}

/** Tells a verdict from a crash, a complaint about types, or the failure of an inner assertion. */
function isVitestsVerdict({ name }: Call, thrown: unknown): boolean {
  if (name === 'toSatisfy' || name === 'toBeOneOf')
    return thrown instanceof Error && thrown.constructor.name === 'JestExtendError';
  return thrown instanceof worker.vitest.chai.AssertionError && !(thrown instanceof AssertionError);
}

/** A plugin that has replaced chai's `assert` may throw errors of its own, also on a pass. */
function isFromPlugin(thrown: unknown): boolean {
  const { assert } = worker.vitest.chai.Assertion.prototype;
  return assert !== worker.originals.assert && !isOverflow(thrown);
}

function isOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes('call stack');
}

function useOf({ name, received, args, flags }: Call): Attempt {
  const { negate, promise = '', message } = flags;
  const matcher = builtIns[name] === builtIns.toThrow ? toThrowFor(args[0]) : builtIns[name];
  // Vitest has used an iterator up, and kept its items.
  const isDrawn =
    name === 'toContain' &&
    isObject(received) &&
    attempt(() => typeof received.next) === 'function';
  return {
    name,
    matcher,
    received: isDrawn ? flags.object : received,
    args,
    promise,
    message,
    isNot: negate === true,
  };
}

function subjectOf(call: Call, { matcher, received, promise }: Attempt): unknown {
  if (builtIns[call.name] === builtIns.toThrow) return outcomeOf(call);
  return matcher.look ? matcher.look(received, promise !== '') : received;
}

export function atUsersLine<E extends Error>(
  error: E,
  { flags, entry }: Pick<Call, 'flags' | 'entry'>,
): E {
  if (flags.error === undefined) return startStackAt(error, entry);
  // After a wait, only the error that Vitest made beforehand has the user's line.
  dropOwnFrames(flags.error);
  const { stack } = flags.error;
  if (typeof stack === 'string')
    error.stack = stack.replace(/^.*/, () => `${error.name}: ${error.message}`);
  return error;
}

/** Where Jest's rules would not have failed, Vitest's own sentence has the reason. */
function quote(error: unknown): Part {
  const message = attempt(() => print.textOf(print.fromAnsi((error as Error).message))) ?? '';
  return receivedName('Vitest says', print.tidyName(message.split('\n', 1)[0], 300));
}
