import { whileLocked } from '../storage/lock.ts';
import { readFile } from '../storage/read.ts';
import { SnapFile } from '../storage/snap-file.ts';
import { shown } from '../storage/world.ts';
import { writeFile } from '../storage/write.ts';
import { withLineFeeds } from '../text/serialize.ts';
import { Trouble } from '../trouble.ts';
import type { FileUpdate, PlacedInline, PlacedUpdate, Refusals, StoredUpdate } from '../update.ts';
import { storeInline } from './store-inline.ts';

/**
 * Stores snapshots without running a test, as an update by their runner would have. Each file is
 * written once, under its lock. A snapshot that has changed since it was compared is refused.
 */
export function storeUpdates(updates: readonly PlacedUpdate[]): Refusals {
  const refusals: Refusals = new Map();
  const byFile = new Map<string, PlacedUpdate[]>();
  for (const update of updates) {
    const id = `${update.kind} ${update.keeper} ${update.path}`;
    if (!byFile.get(id)?.push(update)) byFile.set(id, [update]);
  }
  for (const ofFile of byFile.values()) {
    try {
      storeInOneFile(ofFile, refusals);
    } catch (error) {
      if (!(error instanceof Trouble)) throw error;
      for (const update of ofFile) if (!refusals.has(update)) refusals.set(update, error.message);
    }
  }
  return refusals;
}

/** The updates are all of one kind, which the casts rely on. */
function storeInOneFile(updates: readonly PlacedUpdate[], refusals: Refusals): void {
  const [{ kind, path }] = updates;
  if (readFile(path) === undefined) throw new Trouble(`${shown(path)} is gone.`);
  if (kind === 'inline') storeInline(updates as PlacedInline[], refusals);
  else if (kind === 'file') whileLocked(path, () => storeFile(updates[0] as FileUpdate));
  else whileLocked(path, () => storeEntries(updates as StoredUpdate[], refusals));
}

function storeEntries(updates: readonly StoredUpdate[], refusals: Refusals): void {
  const [{ path, header }] = updates;
  const file = new SnapFile(path);
  file.check('', '');
  const open = updates.filter((update) => {
    const stored = file.entries.get(update.key);
    if (stored !== update.before && stored !== update.after)
      refusals.set(update, `Its entry in ${shown(path)} has changed since the run.`);
    return stored === update.before;
  });
  for (const { key, after } of open) file.entries.set(key, after);
  if (open.length > 0) file.write(header);
}

function storeFile({ path, before, after }: FileUpdate): void {
  const bare = (text: string): string => withLineFeeds(text).replace(/^\ufeff/, '');
  const stored = bare(readFile(path)?.text ?? '');
  if (stored !== bare(before) && stored !== bare(after))
    throw new Trouble(`${shown(path)} has changed since the run.`);
  writeFile(path, after);
}
