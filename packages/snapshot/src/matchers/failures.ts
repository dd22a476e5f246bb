import type { Findings } from '@tellwhy/equality';
import { host } from '@tellwhy/equality/runtime';
import {
  BRIEF,
  causeOfTexts,
  clip,
  diffLines,
  EXPANDED,
  firstLine,
  glance,
  hasLines,
  joinTokens,
  type Limits,
  printFindings,
  printLines,
  render,
  type Token,
  token,
  type Use,
} from '@tellwhy/print';
import type { Outcome } from '../keeper.ts';
import { templateOf } from '../text/literal.ts';
import type { Context, SnapshotResult } from './context.ts';

/** One call of a snapshot matcher. `shows` are the words for its arguments in the first line. */
export interface Usage {
  readonly context: Context;
  readonly name: string;
  readonly shows: readonly string[];
  readonly explain?: (stored: string, actual: string) => Token[] | undefined;
}

type Block = readonly Token[];

/** A result that fails with `.not` and without. */
export function failure(usage: Usage, ...blocks: Block[]): SnapshotResult {
  const { context, name, shows } = usage;
  const { isNot = false, promise = '' } = context;
  // The chain sets `promise` to one of these.
  const heading = firstLine(
    { name, isNot, promise: promise as Use['promise'] },
    { expected: shows },
  );
  const tokens = clip(joinTokens([heading, ...blocks], '\n\n'), limitsOf(usage).bytes);
  return { pass: isNot, message: () => render(tokens) };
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
  return failure(usage, ...title, lead, printFindings(findings, limitsOf(usage)));
}

/** The snapshot differs, or is missing where none may be written. */
export function mismatch(
  usage: Usage,
  title: Block[],
  { actual, expected }: Omit<Outcome, 'key' | 'pass'>,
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
  const advice = `If the change is meant, update the snapshot: ${how}.`;
  const explanation = usage.explain?.(expected, actual);
  if (explanation !== undefined)
    return failure(usage, ...title, explanation, [token(advice, 'advice')]);
  const legend = [token('- snapshot', 'expected'), token(', '), token('+ received', 'received')];
  const cause = causeOfTexts(expected, actual)?.text;
  const lead = cause === undefined ? legend : [...legend, token('  '), token(cause, 'cause')];

  const diff = diffLines(expected, actual, limitsOf(usage));
  const result = failure(usage, ...title, lead, diff, [token(advice, 'advice')]);
  return Object.assign(result, { actual, expected, name: usage.name });
}

function printReceived(actual: string, limits: Limits): readonly Token[] {
  return hasLines(actual)
    ? printLines(actual, 'received', limits)
    : clip([token(actual, 'received')], limits.value);
}

function howToUpdate({ context: { snapshotState: keeper }, name }: Usage): string {
  // Only Jest's and Vitest's keepers do not say.
  if (keeper !== undefined || host.snapshotMatchers !== undefined)
    return keeper?.howToUpdate ?? 'run with -u';
  const where = name === 'toMatchFileSnapshot' ? '' : ' in a test runner';
  return `run with TELLWHY_UPDATE=1${where}`;
}

function limitsOf({ context }: Usage): Limits {
  return context.expand ? EXPANDED : BRIEF;
}
