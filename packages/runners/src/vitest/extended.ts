import { isThenable, tagOf } from '@tellwhy/equality';
import {
  type AssertionError,
  describeResult,
  errorAt,
  isOwnMatcher,
  type MatcherFunction,
  type SyncExpectationResult,
} from '@tellwhy/expect';
import type { ChaiAssertion, ChaiMethod } from './host.ts';

// Vitest's `extend` drops the value of a result, and throws an error of its own. Only the matchers
// that may mind are wrapped: the others include inline snapshots, which count the frames around them.

type Matchers = Record<string, MatcherFunction<unknown[]>>;

/** One call on the chain, as opposed to one of the asymmetric form. */
interface Call {
  readonly site: AssertionError;
  readonly message: string | undefined;
  value?: unknown;
}

let opening: Call | undefined;

function minds([name, matcher]: [string, unknown]): boolean {
  return (
    isOwnMatcher(matcher) ||
    (tagOf(matcher) === '[object AsyncFunction]' && !/snapshot/i.test(name))
  );
}

/** Has `extend` add `matchers` to `prototype`. */
export function extendWith(
  prototype: Record<string, ChaiMethod>,
  matchers: Matchers,
  extend: (matchers: Matchers) => unknown,
): unknown {
  const minding = Object.entries(matchers).filter(minds);
  if (minding.length === 0) return extend(matchers);
  const result = extend({
    ...matchers,
    ...Object.fromEntries(minding.map(([name, matcher]) => [name, watched(matcher)])),
  });
  for (const [name] of minding)
    prototype[name] = Object.assign(carrying(prototype[name]), prototype[name]);
  return result;
}

function watched(matcher: Matchers[string]): Matchers[string] {
  const wrapper: Matchers[string] = function (...args) {
    const call = opening;
    opening = undefined;
    if (call === undefined) return matcher.apply(this, args);
    const conclude = (result: SyncExpectationResult): SyncExpectationResult => {
      call.value = result?.value;
      if (isOwnMatcher(matcher) && result.pass === Boolean(this.isNot))
        throw describeResult(call.site, result, call.message);
      return result;
    };
    const result = matcher.apply(
      isOwnMatcher(matcher) ? Object.assign(this, { error: call.site }) : this,
      args,
    );
    return isThenable(result) ? result.then(conclude) : conclude(result);
  };
  return Object.assign(wrapper, matcher);
}

function carrying(method: ChaiMethod): ChaiMethod {
  return function entry(this: ChaiAssertion, ...args: unknown[]): unknown {
    const { soft, message } = this.__flags;
    const call: Call = { site: errorAt(entry), message };
    opening = call;
    try {
      const result: unknown = method.apply(this, args);
      // Vitest watches whether a soft one is awaited.
      return isThenable(result) && !soft ? result.then(() => call.value) : result;
    } finally {
      opening = undefined;
    }
  };
}
