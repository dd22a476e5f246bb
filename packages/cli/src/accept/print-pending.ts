import { count, joinTokens, type Token, tidyName, token } from '@tellwhy/print';
import { patternOf, sidesOf } from '@tellwhy/report';
import type { PendingGroup } from './pending.ts';

/** The most changes that are listed for a group, and the most groups that end a report. */
export const MOST_CHANGES = 8;
const MOST_GROUPS = 20;

const MAX_VALUE = 100;
const WIDEST_PATH = 30;

/** The table of the groups, and how to accept one. */
export function printPending(groups: readonly PendingGroup[], most = MOST_GROUPS): Token[][] {
  const table = printTable(groups.slice(0, most));
  if (groups.length > most) {
    const rest = count(groups.length - most, 'more group');
    table.push(token(`\n… ${rest}, which "npx tellwhy accept" shows`, 'muted'));
  }
  return [table, [token(`To accept a group: npx tellwhy accept ${groups[0].number}`, 'advice')]];
}

export function printTable(groups: readonly PendingGroup[]): Token[] {
  const widest = (texts: readonly string[]): number =>
    texts.reduce((width, { length }) => Math.max(width, length), 0);
  const numbers = widest(groups.map(({ number }) => String(number)));
  const sizes = widest(groups.map(({ snapshots }) => String(snapshots.length)));
  const paths = groups.flatMap(({ changes }) => changes.shown.map(patternOf));
  const pathWidth = Math.min(widest(paths), WIDEST_PATH);

  const lines = groups.flatMap(({ number, changes: { shown, left }, snapshots }) => {
    const size = `${String(snapshots.length).padStart(sizes)} snapshot${snapshots.length === 1 ? ' ' : 's'}`;
    const lead = `${String(number).padEnd(numbers)}  ${size}   `;
    const rows = shown.map((change) => {
      const [expected, received] = sidesOf(change, MAX_VALUE);
      return [
        token(pathWidth === 0 ? '' : `${patternOf(change).padEnd(pathWidth)}  `, 'path'),
        token(expected, 'expected'),
        token(' → '),
        token(received, 'received'),
      ];
    });
    if (left > 0) rows.push([token(`… and ${count(left, 'more change')}`, 'muted')]);
    if (snapshots.length === 1)
      rows.at(-1)?.push(token(`   ${tidyName(snapshots[0].test)}`, 'muted'));
    return rows.map((row, index) => [
      token(index === 0 ? lead : ' '.repeat(lead.length), 'heading'),
      ...row,
    ]);
  });
  return joinTokens(lines, '\n');
}
