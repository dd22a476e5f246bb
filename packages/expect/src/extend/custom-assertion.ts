import { apply, attempt, host } from '@tellwhy/equality/runtime';
import { type Fields, isError, isObject, isThenable, tagOf } from '@tellwhy/equality/values';
import { isReported } from '@tellwhy/journal';
import { print } from '@tellwhy/print/late';
import { builtInGetter } from '../chain/built-in.ts';
import { addToChain, type Chain, useOf } from '../chain/chain.ts';
import { perform } from '../chain/perform.ts';
import { earlyError } from '../chain/promises.ts';
import { toThrow } from '../matchers/to-throw.ts';
import {
  type AssertionError,
  errorAt,
  hide,
  setFailure,
  setResult,
} from '../report/assertion-error.ts';
import type { Entry } from '../report/error-stack.ts';
import { lookFurther, lookFurtherAtThrown } from '../report/further.ts';
import type { FailedMatcher } from '../report/step.ts';
import { session } from '../state.ts';
import { auditResult } from '../strict/doubted.ts';
import type { CustomMatcher, SyncExpectationResult } from '../types/extend.ts';
import { matcherContext } from './context.ts';
import { EXPLAIN, type Explained, isOwnMatcher } from './explained.ts';
import { explainJestsSnapshot } from './jests-snapshots.ts';

/** Jest's snapshot matchers for errors take a third argument, which says that a promise gave the error. */
const TAKES_SETTLED_FLAG = new Set([
  'toThrowErrorMatchingSnapshot',
  'toThrowErrorMatchingInlineSnapshot',
]);

export function addCustomAssertion(name: string, matcher: CustomMatcher): void {
  // Bun drops the frame of a caller that ends in the call, as `() => expect(a).toMatch…()` does.
  const looksEarly = 'Bun' in globalThis && /inline/i.test(name);
  const isOwnAsync = isOwnMatcher(matcher) && tagOf(matcher) === '[object AsyncFunction]';
  // Jest 28 looks for the call of an inline snapshot in ten frames, which ours would use up.
  const needsEarlyError = isOwnAsync || (host.jestMajor < 29 && /inline/i.test(name));
  // Jest lets nothing replace `toThrow` on a promise.
  const isThrow = name === 'toThrow' || (name === 'toThrowError' && host.jestMajor < 30);
  addToChain(name, function get(this: Chain) {
    if (isThrow && this.promise !== '') return builtInGetter(name, toThrow).call(this);
    const chain = this;
    const site = looksEarly ? errorAt(get) : undefined;
    // Jest finds the call of an inline snapshot in the frame after the one of this name.
    return function __EXTERNAL_MATCHER_TRAP__(...args: unknown[]): unknown {
      const entry = __EXTERNAL_MATCHER_TRAP__;
      const rest = chain.promise !== '' && TAKES_SETTLED_FLAG.has(name) ? [args[0], true] : args;
      const early = needsEarlyError ? errorAt(entry) : undefined;
      const result = perform(chain, name, entry, earlyError(chain, entry), (value, error) =>
        assert(chain, name, matcher, [value, ...rest], entry, site ?? error ?? early),
      );
      // This must not be a tail call, which would take this frame off the stack in Bun and Safari.
      return result;
    };
  });
}

function assert(
  chain: Chain,
  matcherName: string,
  matcher: CustomMatcher,
  args: [received: unknown, ...rest: unknown[]],
  entry: Entry,
  error: AssertionError | undefined,
): unknown {
  const { isNot, promise, options } = chain;
  let isOnStack = promise === '' && options?.poll === undefined;
  let throws = true;
  const dontThrow = (): void => {
    throws = false;
  };
  const failed = (): FailedMatcher => ({
    ...useOf(chain, matcherName),
    received: args[0],
    args: args.slice(1),
    entry: isOnStack ? entry : undefined,
    isCustom: true,
  });
  const conclude = (result: unknown, early: AssertionError | undefined): void => {
    checkResult(result);
    const { state } = session;
    state.assertionCalls++;
    const describe = (each: SyncExpectationResult): AssertionError =>
      describeResult(early ?? errorAt(entry), each, matcherName, options?.message);
    const failure =
      result.pass === isNot
        ? lookFurther(describe(result), failed())
        : auditResult(result, describe);
    if (failure === undefined) {
      state.numPassingAsserts++;
      return;
    }
    if (throws) throw failure;
    state.suppressedErrors.push(failure);
  };

  const context = matcherContext({ dontThrow, error, isNot, promise, matcherName });
  let result: unknown;
  try {
    result = apply(matcher, context, args);
  } catch (thrown) {
    throw lookFurtherAtThrown(thrown, failed());
  }
  if (!isThenable(result)) return conclude(result, error);
  isOnStack = false;
  const early = error ?? errorAt(entry);
  return result.then((settled) => {
    conclude(settled, early);
    return Object(settled).value;
  });
}

function checkResult(result: unknown): asserts result is SyncExpectationResult & Fields {
  const isValid =
    isObject(result) &&
    typeof result.pass === 'boolean' &&
    (!result.message || typeof result.message === 'string' || typeof result.message === 'function');
  if (isValid) return;
  throw new TypeError(
    `Unexpected return from a matcher function.\nIt must return { pass: boolean, message?: () => string }, and it returned ${print.textOf(print.glance(result))}.`,
  );
}

export function messageOf({ message }: SyncExpectationResult): string {
  return String(
    (typeof message === 'function' ? message() : message) ||
      'No message was specified for this matcher.',
  );
}

/**
 * Puts the failure that a custom matcher returned into `error`. `lead` is the message that was
 * passed to `expect`.
 */
export function describeResult(
  error: AssertionError,
  given: SyncExpectationResult,
  matcher: string | undefined,
  lead: string | undefined,
): AssertionError {
  const result: SyncExpectationResult & Fields = Object(given);
  const heading = `${lead ? `${lead}: ` : ''}${messageOf(result)}`;
  const explained =
    (result[EXPLAIN] as (() => Explained) | undefined)?.() ??
    explainJestsSnapshot(result, heading, matcher);
  const { failure, differences, cause } = explained ?? {};
  const facts = isReported
    ? attempt(explained?.facts ?? (() => print.factsOf(differences)))
    : undefined;
  const words = failure === undefined || lead ? { heading } : failure;
  const { message } = setFailure(error, { matcher, facts, ...words });
  if (differences) error.differences = differences;
  if (isError(cause)) hide(error, { cause });
  // Only `pass` and `message` are kept, as the result of an exchange holds secrets that a runner
  // must not send to reporters.
  setResult(
    error,
    failure && !('expected' in result) ? { pass: result.pass, message } : { ...result, message },
  );
  if ('expected' in result) hide(error, { actual: result.actual, expected: result.expected });
  return error;
}
