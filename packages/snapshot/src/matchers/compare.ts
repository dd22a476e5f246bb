import { Comparison, MATCH_OBJECT } from '@tellwhy/equality';
import { isObject } from '@tellwhy/equality/values';
import { token } from '@tellwhy/print';
import { followHost, takeHostsUpdate } from '../hosts/follow-host.ts';
import { withDeepStacks } from '../inline/call-site.ts';
import { inlineText } from '../inline/either-format.ts';
import { dedent } from '../inline/indentation.ts';
import type { MatchResult } from '../keeper.ts';
import { type Subject, textsOf } from '../text/buns-format.ts';
import { unframed } from '../text/literal.ts';
import { Trouble } from '../trouble.ts';
import { type Context, hostMatcher, PASS, type SnapshotResult } from './context.ts';
import {
  failure,
  mismatch,
  misuse,
  nameBlock,
  needsTest,
  negated,
  type Usage,
  wrongProperties,
} from './failures.ts';
import { withProperties } from './properties.ts';

/** A call of one of Jest's four snapshot matchers, with its arguments sorted out. */
export interface Question {
  readonly context: Context;
  readonly name: string;
  readonly isInline: boolean;
  readonly properties?: object;
  readonly hint?: string;
  readonly written?: string;
  readonly thrown?: unknown;
  /** Shows a mismatch in a better way than line by line, where it can. */
  readonly explain?: Usage['explain'];
}

/** The rules for a snapshot's properties. Jest does not use custom testers there. */
const PROPERTIES = MATCH_OBJECT.with({ testers: [] });

export function usageOf({ context, name, properties, hint, written, explain }: Question): Usage {
  const last = hint ? ['hint'] : written === undefined ? [] : ['snapshot'];
  return { context, name, explain, shows: properties ? ['properties', ...last] : last };
}

/** Compares a value with its snapshot, or writes the snapshot if that is allowed. */
export function compare(question: Question, received: unknown): SnapshotResult {
  const { context, isInline, properties, hint, written } = question;
  const own = hostMatcher(isInline ? 'toMatchInlineSnapshot' : 'toMatchSnapshot');
  const args = [properties, hint ?? written].filter((argument) => argument !== undefined);
  const usage = usageOf(question);
  if (own !== undefined) {
    if (usage.explain !== undefined) followHost(context.snapshotState);
    return reexplained(
      usage,
      withDeepStacks(() => own.call(context, question.thrown ?? received, ...args)),
    );
  }

  if (context.isNot) return negated(usage);
  if (properties !== undefined && !isObject(received))
    return misuse(
      usage,
      'received value must be an object when the matcher has properties',
      received,
    );
  return withoutTrouble(usage, () => judge(question, usage, received));
}

/** The result of a runner's own matcher, with our diff if the question has one. */
function reexplained(usage: Usage, result: SnapshotResult): SnapshotResult {
  const { actual, expected } = Object(result);
  const isMismatch = !result.pass && typeof actual === 'string' && typeof expected === 'string';
  return usage.explain !== undefined && isMismatch
    ? mismatch(usage, [], { actual, expected, update: takeHostsUpdate(actual) })
    : result;
}

/** Runs `judge`, and turns a snapshot that cannot be read or written into a failed assertion. */
export function withoutTrouble(usage: Usage, judge: () => SnapshotResult): SnapshotResult {
  const { context } = usage;
  // As in Jest, the test goes on, so that one run compares and writes all its snapshots.
  const keeper = context.snapshotState;
  if (keeper !== undefined && !keeper.isOutsideTest && !context.testFailing) context.dontThrow?.();
  try {
    return judge();
  } catch (error) {
    if (error instanceof Trouble) return failure(usage, [token(error.message)]);
    throw error;
  }
}

function judge(question: Question, usage: Usage, received: unknown): SnapshotResult {
  const { context, isInline, properties, hint, written, thrown } = question;
  const { snapshotState: keeper, error, testFailing, matcherName } = context;
  const title = context.currentConcurrentTestName?.() ?? context.currentTestName ?? '';
  const testName = title && hint ? `${title}: ${hint}` : title;
  const testIdentity = context.currentTestIdentity?.();

  const comparison = new Comparison(received, properties, PROPERTIES);
  if (properties !== undefined && !comparison.isEqual()) {
    const findings = comparison.differences();
    const key = keeper?.fail(testName, received, undefined, testIdentity);
    return wrongProperties(usage, key === undefined ? [] : [nameBlock(key)], findings);
  }
  const value = properties === undefined ? received : withProperties(received, properties);
  const subject = { received, properties, thrown };

  if (keeper === undefined) {
    if (written === undefined)
      return needsTest(usage, isInline ? 'Writing an inline snapshot' : 'A stored snapshot');
    const outcome = compareAlone(value, subject, written);
    return outcome.pass ? PASS : mismatch(usage, [], outcome);
  }
  const inlineSnapshot = written === undefined ? undefined : dedent(written);
  const ofTest = { testName, testIdentity, testFailing };
  const ofCall = { isInline, inlineSnapshot, written, hint, subject, error, matcherName };
  const outcome = withDeepStacks(() => keeper.match({ ...ofTest, ...ofCall, received: value }));
  if (outcome.pass) return PASS;
  const update = outcome.update ?? takeHostsUpdate(outcome.actual);
  return mismatch(usage, [nameBlock(outcome.key)], { ...outcome, update });
}

/** Compares a value with an existing inline snapshot, which needs no runner. */
function compareAlone(value: unknown, subject: Subject, written: string): Omit<MatchResult, 'key'> {
  const texts = textsOf(value, subject, () => false);
  const actual = inlineText(texts, written, false);
  const pass = [written, dedent(written)].includes(actual);
  return { pass, actual: unframed(actual), expected: unframed(dedent(written)) };
}
