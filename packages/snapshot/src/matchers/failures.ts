import { type Difference, type Findings, toDifference } from '@tellwhy/equality';
import { host } from '@tellwhy/equality/runtime';
import {
  BRIEF,
  clip,
  EXPANDED,
  type Facts,
  type Failure,
  firstLine,
  glance,
  hasLines,
  joinTokens,
  type Limits,
  printFindings,
  printLines,
  renderFailure,
  reportOnSnapshot,
  type SnapshotReport,
  type Token,
  token,
  type Use,
} from '@tellwhy/print';
import type { MatchResult } from '../keeper.ts';
import { templateOf } from '../text/literal.ts';
import type { Update } from '../update.ts';
import type { Context, SnapshotResult } from './context.ts';

/** One call of a snapshot matcher. `shows` are the words for its arguments in the first line. */
export interface Usage {
  readonly context: Context;
  readonly name: string;
  readonly shows: readonly string[];
  readonly explain?: (stored: string, actual: string) => SnapshotReport | undefined;
}

type Block = readonly Token[];

/** What `expect` takes from the result of one of our matchers, besides its failure. */
export interface ExplainedMismatch {
  readonly differences?: Difference[];
  facts?(): Facts;
}

/** The key under which `expect` looks for an `ExplainedMismatch`. */
const EXPLAIN = Symbol.for('tellwhy.explain');

/** A result that fails with `.not` and without. */
export function failure(usage: Usage, ...blocks: Block[]): SnapshotResult {
  return resultOf(usage, blocks, {});
}

function resultOf(usage: Usage, blocks: Block[], more: ExplainedMismatch): SnapshotResult {
  const { context, name, shows } = usage;
  const { isNot = false, promise = '' } = context;
  // The chain sets `promise` to one of these.
  const heading = firstLine(
    { name, isNot, promise: promise as Use['promise'] },
    { expected: shows },
  );
  const failure: Failure = { heading, explanation: joinTokens(blocks, '\n\n') };
  const result = { pass: isNot, message: () => renderFailure(failure, limitsOf(usage)) };
  return Object.defineProperty(result, EXPLAIN, { value: () => ({ ...more, failure }) });
}

export function misuse(usage: Usage, sentence: string, ...given: [unknown?]): SnapshotResult {
  const values = given.map((value) => [token('It was '), ...glance(value), token('.')]);
  return failure(usage, [token('Matcher error', 'heading'), token(`: ${sentence}`)], ...values);
}

export function negated(usage: Usage): SnapshotResult {
  return misuse(usage, 'Snapshot matchers cannot be used with not');
}

export function needsTest(usage: Usage, what: string): SnapshotResult {
  return failure(usage, [token(`${what} needs a running test. ${host.whyNoTest()}`)]);
}

export function nameBlock(key: string): Block {
  return [token(`Snapshot name: ${templateOf(key)}`)];
}

export function wrongProperties(usage: Usage, title: Block[], findings: Findings): SnapshotResult {
  const lead = [token('The value does not have the expected properties.')];
  const blocks = [...title, lead, printFindings(findings, limitsOf(usage))];
  return resultOf(usage, blocks, { differences: findings.found.map(toDifference) });
}

/** Makes the result for a snapshot that differs, or that is missing and may not be written. */
export function mismatch(
  usage: Usage,
  title: Block[],
  { actual, expected, update }: Omit<MatchResult, 'key' | 'pass'>,
): SnapshotResult {
  const how = howToUpdate(usage);
  if (expected === undefined) {
    const why = usage.context.testFailing ? 'for a test that is meant to fail' : 'under CI';
    return failure(
      usage,
      ...title,
      [token(`The snapshot is missing, and was not written ${why}.`)],
      [token('Received: '), ...printReceived(actual, limitsOf(usage))],
      [token(`To write it, run the tests outside CI, or ${how}.`, 'advice')],
    );
  }
  const advice = [token(`If the change is meant, update the snapshot: ${how}.`, 'advice')];
  const report =
    usage.explain?.(expected, actual) ?? reportOnSnapshot(expected, actual, limitsOf(usage));
  const result = resultOf(usage, [...title, report.tokens, advice], {
    differences: report.differences,
    facts: () => factsOfMismatch(report, { expected, actual }, update),
  });
  return Object.assign(result, { actual, expected, name: usage.name });
}

export function factsOfMismatch(
  report: SnapshotReport,
  { expected, actual }: { expected: string; actual: string },
  update: Update | undefined,
): Facts {
  return { ...report.facts(), snapshot: { expected, received: actual, update } };
}

function printReceived(actual: string, limits: Limits): readonly Token[] {
  return hasLines(actual)
    ? printLines(actual, 'received', limits)
    : clip([token(actual, 'received')], limits.value);
}

function howToUpdate({ context: { snapshotState: keeper }, name }: Usage): string {
  // A keeper without `howToUpdate` is Jest's or Vitest's, and both take `-u`.
  if (keeper !== undefined || host.snapshotMatchers !== undefined)
    return keeper?.howToUpdate ?? 'run with -u';
  const where = name === 'toMatchFileSnapshot' ? '' : ' in a test runner';
  return `run with TELLWHY_UPDATE=1${where}`;
}

function limitsOf({ context }: Usage): Limits {
  return context.expand ? EXPANDED : BRIEF;
}
