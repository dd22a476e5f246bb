import { count, fromAnsi, indentRest, joinTokens, type Token, textOf, token } from '@tellwhy/print';
import { printExample } from './example.ts';
import type { Group } from './groups.ts';
import { type Listed, nameOf, placeOf } from './listed.ts';
import { changesOf, gistOf, isUniform, summaryOf } from './summary.ts';
import { type Suspect, sentenceOn } from './suspects.ts';

/** This many groups are printed in full, then some in a line each, and the rest are counted. */
const MOST_IN_FULL = 20;
const MOST_IN_A_LINE = 50;
/** With its headings and empty lines, a report of one group then takes at most 40 lines. */
const LINES_OF_EXAMPLE = 31;
const MOST_OTHERS = 3;
const MARGIN = token('  ');

/** The blocks of a report: a headline, and then each group. */
export function printGroups(
  groups: readonly Group[],
  suspects?: ReadonlyMap<Group, readonly Suspect[]>,
): Token[][] {
  const inLines = groups.slice(MOST_IN_FULL, MOST_IN_FULL + MOST_IN_A_LINE).map((group, index) => {
    const place = token(`  ${placeOf(group[0].inTest)}`, 'muted');
    return [...headingOf(group, MOST_IN_FULL + index), place];
  });
  const left = groups.length - MOST_IN_FULL - MOST_IN_A_LINE;
  if (left > 0) inLines.push([token(`… ${count(left, 'more group')} left out`, 'muted')]);
  return [
    [token(headlineOf(groups), 'heading')],
    ...groups
      .slice(0, MOST_IN_FULL)
      .map((group, index) => printGroup(group, index, suspects?.get(group) ?? [])),
    ...(inLines.length > 0 ? [joinTokens(inLines, '\n')] : []),
  ];
}

export function headlineOf(groups: readonly Group[]): string {
  return `Tellwhy: ${tallyOf(groups.flat())} failed, in ${count(groups.length, 'group')}.`;
}

export function plainMessage({ message }: Listed): string {
  return textOf(fromAnsi(message));
}

function printGroup(group: Group, index: number, suspects: readonly Suspect[]): Token[] {
  const [example, ...others] = group;
  const below = [printSuspects(suspects), printOthers(others, isUniform(group))].filter(
    ({ length }) => length > 0,
  );
  const room = LINES_OF_EXAMPLE - below.reduce((sum, { length }) => sum + length + 1, 0);
  const [first, ...rest] = printExample(example, room, summaryOf(group));
  const name = [token(nameOf(example), 'heading')];
  const blocks = [[headingOf(group, index)], [name, ...first], ...rest, ...below];
  return indentRest(
    joinTokens(
      blocks.map((lines) => joinTokens(lines, '\n')),
      '\n\n',
    ),
    MARGIN,
  );
}

function printSuspects(suspects: readonly Suspect[]): Token[][] {
  const lines = suspects.map((it) => [
    token(`  ${placeOf(it)}`),
    token(`  ${sentenceOn(it)}`, 'muted'),
  ]);
  return lines.length > 0 ? [[token('Where to look', 'heading')], ...lines] : [];
}

function headingOf(group: Group, index: number): Token[] {
  return [token(`${index + 1}. ${tallyOf(group)}  `, 'heading'), token(summaryOf(group), 'cause')];
}

/**
 * Counts what has failed, as in `30 tests`. A test may fail several times, and a file may fail
 * outside its tests.
 */
export function tallyOf(failures: readonly Listed[]): string {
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

function printOthers(others: Group, areEqual: boolean): Token[][] {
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
  return lines;
}
