import { count, joinTokens, render, token } from '@tellwhy/print';
import type { Tally } from './snapshot-run.ts';

/** How many obsolete snapshots are named. */
const NAMED = 10;

/** The lines that end one run or several. There are none when every snapshot stayed as it was. */
export function summaryOf(tallies: readonly Tally[]): string {
  const sum = (key: 'written' | 'updated'): number =>
    tallies.reduce((total, tally) => total + tally[key], 0);
  const all = (key: 'obsolete' | 'removed'): string[] => tallies.flatMap((tally) => tally[key]);
  const [obsolete, removed] = [all('obsolete'), all('removed')];
  const unchecked = tallies.flatMap((tally) => tally.unchecked);
  const parts = Object.entries({
    written: sum('written'),
    updated: sum('updated'),
    obsolete: obsolete.length,
    'obsolete removed': removed.length,
    'kept that could not be checked': unchecked.reduce((total, { count }) => total + count, 0),
  }).flatMap(([word, number]) => (number === 0 ? [] : [`${number} ${word}`]));
  // If saving failed, there is no summary, as the counts would be false.
  if (parts.length === 0 || tallies.some(({ troubles }) => troubles.length > 0)) return '';

  const names = [
    ...obsolete,
    ...removed,
    ...unchecked.map(({ path, doubt }) => `${path}: ${doubt}.`),
  ];
  const lines = [
    [token('Snapshots: ', 'heading'), token(`${parts.join(', ')}.`)],
    ...names.slice(0, NAMED).map((name) => [token(`  ${name}`, 'muted')]),
  ];
  if (names.length > NAMED)
    lines.push([token(`  … ${count(names.length - NAMED, 'more line')}`, 'muted')]);
  if (obsolete.length > 0)
    lines.push([token('To remove the obsolete ones, run with TELLWHY_UPDATE=1.', 'advice')]);
  return `${render(joinTokens(lines, '\n'))}\n`;
}
