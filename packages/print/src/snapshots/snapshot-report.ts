import type { Difference } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import type { Limits } from '../output/size.ts';
import { BRIEF } from '../output/size.ts';
import { joinTokens, type Token, token } from '../output/token.ts';
import { type Facts, factsOfLines } from '../report/facts.ts';
import { Report } from '../report/report.ts';
import { diffLines } from '../text/line-diff.ts';
import { causeOfTexts } from '../text/text-causes.ts';
import { Verbatim } from '../values/verbatim.ts';
import { readBack } from './read-back.ts';

/** What a failed snapshot says below its name, both as tokens and as data. */
export interface SnapshotReport {
  readonly tokens: readonly Token[];
  readonly differences: Difference[];
  facts(): Facts;
}

/** Explains two serialized texts as any other comparison, or else line by line. */
export function reportOnSnapshot(
  expected: string,
  received: string,
  limits: Limits,
): SnapshotReport {
  return attempt(() => byPath(expected, received, limits)) ?? byLine(expected, received, limits);
}

/** Finds the cause and the differences of two values that another library has already printed. */
export function factsOfTexts(expected: string, received: string): Facts {
  return expected === received ? {} : reportOnSnapshot(expected, received, BRIEF).facts();
}

function byPath(expected: string, received: string, limits: Limits): SnapshotReport | undefined {
  const comparison = readBack(expected, received)?.comparison;
  if (comparison === undefined) return undefined;
  // Text that could not be parsed is left to the line diff, which marks the characters that differ.
  if ([comparison.expected, comparison.received].some((side) => side instanceof Verbatim))
    return undefined;
  const report = new Report([{ type: 'comparison', comparison }], false, limits);
  const { differences } = report;
  return differences.some(isLongVerbatim)
    ? undefined
    : { tokens: report.tokens, differences, facts: () => report.facts() };
}

/**
 * True when a side is long unparsed text, which would be shown with nothing to mark where it
 * differs.
 */
function isLongVerbatim({ expected, received }: Difference): boolean {
  return [expected, received].some(
    (side) => side instanceof Verbatim && (side.length > 80 || side.includes('\n')),
  );
}

function byLine(expected: string, received: string, limits: Limits): SnapshotReport {
  const legend = [token('- snapshot', 'expected'), token(', '), token('+ received', 'received')];
  const cause = causeOfTexts(expected, received);
  const lead = cause === undefined ? legend : [...legend, token('  '), token(cause.text, 'cause')];
  return {
    tokens: joinTokens([lead, diffLines(expected, received, limits)], '\n\n'),
    differences: [{ path: [], kind: 'value', expected, received }],
    facts: () => factsOfLines(expected, received),
  };
}
