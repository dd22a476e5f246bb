import {
  count,
  fromAnsi,
  indentRest,
  joinTokens,
  linesOf,
  type Token,
  textOf,
  tidyName,
  token,
} from '@tellwhy/print';
import type { Group } from './groups.ts';
import type { Listed, SourceLine } from './listed.ts';
import { changesOf, gistOf, isUniform, summaryOf } from './summary.ts';

/** So many groups are printed in full, then some in a line each, and the rest are counted. */
const MOST_IN_FULL = 20;
const MOST_IN_A_LINE = 50;
/** With these, a report of one group takes at most 40 lines. */
const MOST_LINES_OF_MESSAGE = 22;
const MOST_OTHERS = 4;
const MARGIN = token('  ');

/** The blocks of a report: a headline, and then each group. */
export function printGroups(groups: readonly Group[]): Token[][] {
  const inLines = groups.slice(MOST_IN_FULL, MOST_IN_FULL + MOST_IN_A_LINE).map((group, index) => {
    const place = token(`  ${placeOf(group[0].inTest)}`, 'muted');
    return [...headingOf(group, MOST_IN_FULL + index), place];
  });
  const left = groups.length - MOST_IN_FULL - MOST_IN_A_LINE;
  if (left > 0) inLines.push([token(`… ${count(left, 'more group')} left out`, 'muted')]);
  const headline = `Tellwhy: ${tally(groups.flat())} failed, in ${count(groups.length, 'group')}.`;
  return [
    [token(headline, 'heading')],
    ...groups.slice(0, MOST_IN_FULL).map(printGroup),
    ...(inLines.length > 0 ? [joinTokens(inLines, '\n')] : []),
  ];
}

export function plainMessage({ message }: Listed): string {
  return textOf(fromAnsi(message));
}

function printGroup(group: Group, index: number): Token[] {
  const [example, ...others] = group;
  const { inTest, innermost } = example;
  const places = placeOf(inTest) === placeOf(innermost) ? [inTest] : [innermost, inTest];
  const blocks = [
    headingOf(group, index),
    joinTokens([[token(nameOf(example), 'heading')], ...places.map(printLine)], '\n'),
    printMessage(example),
    ...(others.length > 0 ? [printOthers(others, isUniform(group))] : []),
  ];
  return indentRest(joinTokens(blocks, '\n\n'), MARGIN);
}

function headingOf(group: Group, index: number): Token[] {
  return [token(`${index + 1}. ${tally(group)}  `, 'heading'), token(summaryOf(group), 'cause')];
}

/** Such as `30 tests`. A test may fail several times, and a file may fail outside its tests. */
function tally(failures: readonly Listed[]): string {
  const [tests, files] = [failures.filter(hasTest), failures.filter((it) => !hasTest(it))];
  const counts = [
    count(new Set(tests.map(({ testId }) => testId)).size, 'test'),
    count(new Set(files.map(({ file }) => file)).size, 'file'),
  ];
  return counts.filter((text) => !text.startsWith('0 ')).join(' and ');
}

function hasTest({ test }: Listed): boolean {
  return test !== undefined;
}

function printLine(source: SourceLine): Token[] {
  return [token(placeOf(source), 'muted'), token(`  ${source.code}`.trimEnd())];
}

function printMessage({ message }: Listed): Token[] {
  const lines = linesOf(fromAnsi(message.trim()));
  if (lines.length <= MOST_LINES_OF_MESSAGE) return joinTokens(lines, '\n');
  // The values behind an assertion come last, so the cut is in the middle.
  const [head, tail] = [MOST_LINES_OF_MESSAGE - 7, 6];
  const gap = token(`… ${count(lines.length - head - tail, 'line')} left out`, 'muted');
  return joinTokens([...lines.slice(0, head), [gap], ...lines.slice(-tail)], '\n');
}

function printOthers(others: Group, areEqual: boolean): Token[] {
  const lines = others.slice(0, MOST_OTHERS).map((other) => {
    const own = other.error === undefined ? changesOf(other) : gistOf(other);
    return [
      token(`Also: ${nameOf(other)}`),
      token(`  ${placeOf(other.inTest)}`, 'muted'),
      token(areEqual ? '' : `  ${own}`.trimEnd()),
    ];
  });
  if (others.length > MOST_OTHERS)
    lines.push([token(`… and ${count(others.length - MOST_OTHERS, 'more failure')}`, 'muted')]);
  return joinTokens(lines, '\n');
}

function nameOf({ test }: Listed): string {
  return test === undefined ? 'Outside any test' : tidyName(test, 200);
}

function placeOf({ file, line }: SourceLine): string {
  return `${tidyName(file, 500) || 'an unknown file'}${line > 0 ? `:${line}` : ''}`;
}
