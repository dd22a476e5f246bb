import type { MatcherCall } from './call.ts';
import { type ChaiAssertion, type ChaiMethod, type Flags, hostGlobal } from './host.ts';
import { MATCHERS } from './names.ts';
import { isHeavy } from './weight.ts';
import { isStrict, tryToLoad, worker } from './worker.ts';

/** Vitest adds these two through `extend`, and version 4 does so again for each `createExpect`. */
export const EXTENDED: readonly string[] = ['toSatisfy', 'toBeOneOf'];

/**
 * Matches the matchers that compare in depth. Vitest's `toBe` does so too, to build its message.
 */
const COMPARING = /^to(?:Be|(?:Strict)?Equal|MatchObject|(?:Be|HaveBeen(?:Last)?)CalledWith)$/;

const { apply } = Reflect;
const wrappers = new Map<string, ChaiMethod>();

/**
 * Wraps each matcher on chai's prototype that Tellwhy has too. Every assertion ends up there, so
 * `expect` itself, promises and `expect.poll` stay Vitest's and still get Tellwhy's failures.
 */
export function wrapMatchers(): void {
  const { prototype } = worker.vitest.chai.Assertion;
  const overridden = hostGlobal<object>('asymmetric-matchers-object');
  worker.originals.assert = prototype.assert;
  for (const name of MATCHERS)
    if (name in prototype && (!(name in overridden) || EXTENDED.includes(name))) wrapMatcher(name);
}

export function wrapMatcher(name: string): void {
  const { prototype } = worker.vitest.chai.Assertion;
  const original = prototype[name];
  const compares = COMPARING.test(name);
  const calls = name.startsWith('toThrow');
  const searches = calls || name === 'toMatch';

  const judge = (call: MatcherCall, assertion: ChaiAssertion): unknown => {
    if (name === 'toSatisfy' && typeof call.args[0] !== 'function')
      return worker.load().judgeAlone(call, assertion);
    if (compares && isTooHeavy(call) && tryToLoad()?.isPlainCall(call))
      return worker.load().judgeAlone(call, assertion);

    const watched = calls ? watchFunction(call) : undefined;
    let result: unknown;
    try {
      result = apply(original, assertion, searches ? afresh(call.args) : call.args);
    } catch (thrown) {
      const error = failureFor(call, thrown);
      if (error !== undefined) throw error.thrown;
      result = assertion;
    } finally {
      if (watched !== undefined && call.flags.object === watched) call.flags.object = call.received;
    }
    if (isStrict()) worker.load().auditPass(call);
    return result;
  };

  function entry(_: ChaiMethod, assertion: ChaiAssertion, args: unknown[]): unknown {
    const flags: Flags | undefined = assertion?.__flags;
    if (flags === undefined || (flags.soft && flags['vitest-test'] === undefined))
      return apply(original, assertion, args);
    const call = { name, received: flags.object, args, flags, entry };
    return flags.soft ? softly(flags, () => judge(call, assertion)) : judge(call, assertion);
  }

  // A proxy keeps chai's guard against a matcher that is read as a property: `.toBe.true`.
  prototype[name] = new Proxy(original, { apply: entry });
  wrappers.set(name, prototype[name]);
  worker.originals[name] = original;
}

/** False for chai's style, for Vitest's other matchers, and for one that somebody has overridden. */
export function isWrapped(name: string): boolean {
  return wrappers.has(name) && wrappers.get(name) === worker.vitest.chai.Assertion.prototype[name];
}

/**
 * Whether Vitest would be very slow on this call. Both sides must be large for that, so only the
 * expected one, which is usually smaller, is measured.
 */
function isTooHeavy({ name, received, args }: MatcherCall): boolean {
  const { isProxy } = worker;
  if (isProxy === undefined) return false;
  if (name.endsWith('With')) return isHeavy(args, isProxy);
  return received !== args[0] && isHeavy(args[0], isProxy);
}

/**
 * Returns what to throw in place of `thrown`, or undefined if the assertion passes and Vitest only
 * crashed.
 */
function failureFor(call: MatcherCall, thrown: unknown): { thrown: unknown } | undefined {
  try {
    return worker.load().explain(call, thrown);
  } catch {
    if (thrown instanceof worker.vitest.chai.AssertionError)
      Error.captureStackTrace?.(thrown, call.entry);
    return { thrown };
  }
}

/**
 * Replaces a global or sticky RegExp that has been used by a copy, which matches from the start.
 */
function afresh(args: readonly unknown[]): readonly unknown[] {
  const [pattern] = args;
  return !worker.isProxy?.(pattern) && pattern instanceof RegExp && pattern.lastIndex !== 0
    ? [new RegExp(pattern), ...args.slice(1)]
    : args;
}

/** Puts a proxy in the place of the function that Vitest is about to call. */
function watchFunction(call: MatcherCall): unknown {
  const { received, flags } = call;
  if (typeof received !== 'function' || flags.promise === 'rejects') return undefined;
  flags.object = new Proxy(received, {
    apply(target, self, args): unknown {
      worker.core?.session.onWaitForThrow?.(true);
      try {
        call.outcome = { how: 'returned', value: apply(target, self, args) };
        return call.outcome.value;
      } catch (value) {
        call.outcome = { how: 'threw', value };
        throw value;
      } finally {
        worker.core?.session.onWaitForThrow?.(false);
      }
    },
  });
  return flags.object;
}

/**
 * Runs a soft assertion as a hard one, or Vitest would record its own failure. Then records
 * Tellwhy's as the soft failure.
 */
export function softly(flags: Flags, judge: () => unknown): unknown {
  flags.soft = false;
  try {
    const next = judge() as ChaiAssertion | undefined;
    if (next?.__flags !== undefined) next.__flags.soft = true;
    return next;
  } catch (error) {
    return failThroughVitest({ ...flags, soft: true }, error);
  } finally {
    flags.soft = true;
  }
}

/** Has one of Vitest's matchers throw `error`, so that each version treats it as its own soft failure. */
export function failThroughVitest(flags: Flags, error: unknown): unknown {
  const assert = (): never => {
    throw error;
  };
  return worker.originals.toBeTruthy.call({ __flags: flags, assert });
}
