import type {
  Entry,
  FailedMatcher,
  MatcherContext,
  MatcherFunction,
  SyncExpectationResult,
} from '@tellwhy/expect';
import { tryToLoad } from './worker.ts';

type Matcher = MatcherFunction<unknown[]>;

/**
 * Wraps a custom matcher so that its failures get Tellwhy's additions. The error that is thrown
 * stays Vitest's.
 */
export function lookingFurther(name: string, matcher: Matcher): Matcher {
  function call(_: Matcher, context: MatcherContext, args: Parameters<Matcher>): unknown {
    // The context of the asymmetric form has no `promise`.
    if (!('promise' in Object(context))) return Reflect.apply(matcher, context, args);
    let result: ReturnType<Matcher>;
    try {
      result = matcher.apply(context, args);
    } catch (thrown) {
      tryToLoad()?.lookFurtherAtThrown(thrown, failedMatcher(name, context, args, call));
      throw thrown;
    }
    const conclude = (given: SyncExpectationResult, entry?: Entry): SyncExpectationResult =>
      withAdditions(given, context, () => failedMatcher(name, context, args, entry));
    return result instanceof Promise
      ? result.then((settled) => conclude(settled))
      : conclude(result as SyncExpectationResult, call);
  }
  // A proxy keeps the marks that Vitest and other libraries put on a matcher.
  return new Proxy(matcher, { apply: call });
}

export function failedMatcher(
  name: string,
  { isNot, promise, poll }: MatcherContext & { poll?: boolean },
  [received, ...args]: readonly unknown[],
  entry: Entry | undefined,
): FailedMatcher {
  return {
    name,
    isNot: Boolean(isNot),
    promise: promise === 'resolves' || promise === 'rejects' ? promise : '',
    received,
    args,
    entry: promise || poll ? undefined : entry,
    isCustom: true,
  };
}

/**
 * Adds to the message of a failed result. Vitest makes its own error from that, so the additions
 * are collected on an error that is never thrown.
 */
function withAdditions(
  result: SyncExpectationResult,
  { isNot }: MatcherContext,
  failed: () => FailedMatcher,
): SyncExpectationResult {
  if (Boolean(result?.pass) !== Boolean(isNot)) return result;
  const { message } = Object(result);
  if (typeof message !== 'function') return result;
  const error = new Error(`${message()}`);
  tryToLoad()?.lookFurther(error, failed());
  return Object.create(result, { message: { value: () => error.message } });
}
