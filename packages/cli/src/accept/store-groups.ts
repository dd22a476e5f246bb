import { relative } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import { count, escapeInvisible, type Token, tidyName, token } from '@tellwhy/print';
import { storeUpdates } from '@tellwhy/snapshot';
import { printBlocks } from '../output/streams.ts';
import { sourcesOf } from './keep-pending.ts';
import {
  digestOfFile,
  type Pending,
  type PendingGroup,
  type PendingSnapshot,
  writePending,
} from './pending.ts';

/** Stores the snapshots of `groups`, and says how that went. Returns false if any was refused. */
export function storeGroups(pending: Pending, groups: readonly PendingGroup[]): boolean {
  const { sources } = pending;
  const snapshots = groups.flatMap((group) => group.snapshots);
  const paths = [...new Set(snapshots.flatMap(sourcesOf))];
  const changed = new Set(paths.filter((path) => (digestOfFile(path) ?? '') !== sources[path]));
  const plans = snapshots.map((snapshot) => {
    const source = sourcesOf(snapshot).find((path) => changed.has(path));
    return source === undefined
      ? snapshot.update
      : `${relative('', source)} has changed since the run began.`;
  });
  const updates = plans.filter((plan) => typeof plan === 'object');
  const refusals = storeUpdates(updates);
  const reasons = new Map(
    plans.flatMap((plan, index) => {
      const reason = typeof plan === 'string' ? plan : refusals.get(plan);
      return reason === undefined ? [] : [[snapshots[index], reason] as const];
    }),
  );

  // Another group may have snapshots in the sources that were just written.
  const written = updates.filter((update) => update.kind === 'inline' && !refusals.has(update));
  for (const path of new Set(written.map((it) => it.path)))
    sources[path] = digestOfFile(path) ?? '';
  for (const group of groups) group.snapshots = group.snapshots.filter((it) => reasons.has(it));
  // If this fails, those sources count as changed, which is safe.
  attempt(() => writePending(pending));

  printBlocks([
    ...Array.from(reasons, printRefusal),
    [token(outcomeOf(snapshots.length - reasons.size, reasons.size), 'heading')],
  ]);
  return reasons.size === 0;
}

function printRefusal([{ test, place, byHand }, reason]: [PendingSnapshot, string]): Token[] {
  return [
    token(`Refused: ${tidyName(test, 200)}`, 'heading'),
    token(`  ${tidyName(place, 500)}\n`, 'muted'),
    token(`  ${escapeInvisible(reason.replaceAll('\n', ' '))}\n`),
    token(`  ${escapeInvisible(byHand)}`, 'advice'),
  ];
}

function outcomeOf(stored: number, refused: number): string {
  if (stored + refused === 0) return 'Those snapshots are accepted already.';
  return `Accepted ${count(stored, 'snapshot')}${refused > 0 ? `, and refused ${refused}` : ''}.`;
}
