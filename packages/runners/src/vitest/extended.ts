import type { AssertionError, MatcherFunction, SyncExpectationResult } from '@tellwhy/expect';
import { failedMatcher, lookingFurther } from './custom-failures.ts';
import type { ChaiAssertion, ChaiMethod, Flags, HostExpect } from './host.ts';
import { EXTENDED, wrapMatcher } from './matchers.ts';
import { widenSatisfy } from './statics.ts';
import { worker } from './worker.ts';

// Vitest's `extend` drops the `value` of a result, and throws an error of its own. Only Tellwhy's
// own matchers and async ones are wrapped on the chain to undo that, because an inline snapshot
// counts the frames between Vitest's code and the user's.

type Matcher = MatcherFunction<unknown[]>;

/** A call of a matcher on the chain, as opposed to a call of its asymmetric form. */
interface ChainCall {
  /** The error for one of our own matchers to fail with. */
  readonly site: AssertionError | undefined;
  readonly flags: Flags;
  value?: unknown;
}

let opening: ChainCall | undefined;

/** Wraps chai's `expect.extend`, which the `extend` of every `expect` calls. */
export function watchExtend(): void {
  const { Assertion, expect } = worker.vitest.chai;
  const { extend } = expect;
  expect.extend = function (extended: HostExpect, matchers: object): unknown {
    // `createExpect` adds these two matchers. A user may add two of the same names, but to `expect`
    // itself.
    const areVitests =
      extended !== worker.vitest.expect && Object.keys(matchers).join() === EXTENDED.join();
    const entries = areVitests ? [] : Object.entries<Matcher>(Object(matchers));
    const minding = entries.filter(minds);
    const wrapped = Object.fromEntries(entries.map((entry) => [entry[0], wrap(entry)]));
    const result = extend.call(this, extended, { ...matchers, ...wrapped });
    for (const [name, matcher] of minding) {
      const method = Assertion.prototype[name];
      Assertion.prototype[name] = carrying(method, isOurs(matcher));
    }
    if (areVitests) {
      EXTENDED.forEach(wrapMatcher);
      widenSatisfy(extended);
    }
    return result;
  };
}

function wrap([name, matcher]: [string, Matcher]): Matcher {
  if (typeof matcher !== 'function') return matcher;
  const inner = minds([name, matcher]) ? watched(name, matcher) : matcher;
  return isOurs(matcher) ? inner : lookingFurther(name, inner);
}

function isOurs(matcher: unknown): boolean {
  return Symbol.for('tellwhy.ownMatcher') in Object(matcher);
}

function minds([name, matcher]: [string, unknown]): boolean {
  const isAsync = Object.prototype.toString.call(matcher) === '[object AsyncFunction]';
  return isOurs(matcher) || (isAsync && !/snapshot/i.test(name));
}

function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof value === 'object' && value !== null && 'then' in value;
}

function watched(name: string, matcher: Matcher): Matcher {
  const wrapper: Matcher = function (...args) {
    const call = opening;
    opening = undefined;
    if (call === undefined) return matcher.apply(this, args);
    const { site, flags } = call;
    const conclude = (result: SyncExpectationResult): SyncExpectationResult => {
      call.value = result?.value;
      if (site === undefined) return result;
      const { atUsersLine, auditResult, describeResult, lookFurther } = worker.load();
      if (result.pass === Boolean(this.isNot))
        throw lookFurther(
          describeResult(site, result, flags._name, flags.message),
          failedMatcher(name, this, args, undefined),
        );
      const failure = auditResult(result, (falsePass) => {
        // After a wait, Vitest gives the user's line only to what is thrown, and the audit throws nothing.
        if (flags.error !== undefined) atUsersLine(site, { flags, entry: wrapper });
        return describeResult(site, falsePass, flags._name, flags.message);
      });
      if (failure !== undefined) throw failure;
      return result;
    };
    const result = matcher.apply(site ? Object.assign(this, { error: site }) : this, args);
    return isThenable(result) ? result.then(conclude) : conclude(result);
  };
  return Object.assign(wrapper, matcher);
}

function carrying(method: ChaiMethod, isOwn: boolean): ChaiMethod {
  function entry(_: ChaiMethod, assertion: ChaiAssertion, args: unknown[]): unknown {
    const flags = assertion.__flags;
    const call: ChainCall = { site: isOwn ? worker.load().errorAt(entry) : undefined, flags };
    opening = call;
    try {
      const result: unknown = method.apply(assertion, args);
      // Vitest checks whether a soft assertion is awaited, so its promise is returned unchanged.
      return isThenable(result) && !flags.soft ? result.then(() => call.value) : result;
    } finally {
      opening = undefined;
    }
  }
  // A proxy keeps chai's guard against a matcher that is read as a property.
  return new Proxy(method, { apply: entry });
}
