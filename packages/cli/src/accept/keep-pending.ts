import { type Token, token } from '@tellwhy/print';
import { type Group, type Listed, someChanges } from '@tellwhy/report';
import {
  hasChangedSince,
  type PlacedUpdate,
  Sources,
  Trouble,
  type Update,
} from '@tellwhy/snapshot';
import { byHand } from './by-hand.ts';
import {
  digestOfFile,
  type PendingGroup,
  type PendingSnapshot,
  removePending,
  writePending,
} from './pending.ts';
import { MOST_CHANGES, printPending } from './print-pending.ts';

/** The run of the user's command that the groups come from. */
interface Origin {
  readonly command: readonly string[];
  readonly startedAt: number;
}

/** Keeps the snapshots of a run for `tellwhy accept`, in place of the last run's. Returns the blocks that end its report. */
export function keepPending(groups: readonly Group[], origin: Origin): Token[][] {
  try {
    // The old groups are removed first, so that a number in this report can never name one of them.
    removePending();
    const pending = pendingGroups(groups, origin);
    if (pending.length === 0) return [];
    const paths = pending.flatMap(({ snapshots }) => snapshots.flatMap(sourcesOf));
    const digests = [...new Set(paths)].flatMap((path) =>
      hasChangedSince(path, origin.startedAt) ? [] : [[path, digestOfFile(path)]],
    );
    writePending({ groups: pending, sources: Object.fromEntries(digests) });
    return printPending(pending);
  } catch (error) {
    return [
      [token(`The snapshots cannot be kept for tellwhy accept: ${(error as Error).message}`)],
    ];
  }
}

/** Returns the source files that must be unchanged for the snapshot to be stored. */
export function sourcesOf({ testFile, update }: PendingSnapshot): string[] {
  const paths = typeof update === 'object' && update.kind === 'inline' ? [update.path] : [];
  return testFile === '' ? paths : [testFile, ...paths];
}

function pendingGroups(groups: readonly Group[], { command, startedAt }: Origin): PendingGroup[] {
  const sources = new Sources(startedAt);
  const failures = groups.flat().filter(({ snapshot }) => snapshot !== undefined);
  const updates = new Map(failures.map((failure) => [failure, placed(failure, sources)]));
  const contested = contestedPlaces([...updates.values()]);
  const snapshotOf = (failure: Listed): PendingSnapshot => {
    const update = updates.get(failure) ?? '';
    const isContested = typeof update === 'object' && contested.has(placeOf(update));
    return {
      test: failure.test ?? '',
      place: `${failure.inTest.file}:${failure.inTest.line}`,
      testFile: failure.file,
      update: isContested ? 'It was compared with several different values.' : update,
      byHand: byHand(failure, updateOf(failure)?.keeper, command),
    };
  };
  return groups.flatMap((group, index) => {
    const [example] = group;
    if (example.snapshot === undefined) return [];
    const changes = someChanges(example, MOST_CHANGES);
    return {
      number: index + 1,
      changes,
      example: example.message,
      snapshots: group.map(snapshotOf),
    };
  });
}

function updateOf({ snapshot }: Listed): Update | undefined {
  // The journal does not know the type of what the snapshot matchers put there.
  return snapshot?.update as Update | undefined;
}

/** Returns the update with its place in the source, or the reason why it cannot be stored. */
function placed(failure: Listed, sources: Sources): PlacedUpdate | string {
  const update = updateOf(failure);
  const { places, matcher: matcherName, file } = failure;
  if (update === undefined) return 'The runner does not tell where it is kept.';
  // A runner would write U+FFFD where Tellwhy writes an escape.
  if (update.keeper !== 'Tellwhy' && /\p{Cs}/u.test(update.after))
    return 'It holds half of a surrogate pair.';
  if (update.kind !== 'inline') return update;
  if (places.length === 0) return 'The stack does not show its call.';
  try {
    const inline = { snapshot: update.after, given: update.before, matcherName };
    return { ...update, ...sources.find(places[0], inline, [file]) };
  } catch (error) {
    if (error instanceof Trouble) return error.message;
    throw error;
  }
}

/** The places for which the run has more than one new text, as in a loop around an inline snapshot. */
function contestedPlaces(updates: readonly (PlacedUpdate | string)[]): Set<string> {
  const known = updates.filter((update) => typeof update === 'object');
  const texts = new Map(known.map((update) => [placeOf(update), update.after]));
  return new Set(known.filter((it) => texts.get(placeOf(it)) !== it.after).map(placeOf));
}

function placeOf(update: PlacedUpdate): string {
  const inFile =
    update.kind === 'stored' ? update.key : update.kind === 'inline' ? update.call : '';
  return `${update.path}\0${inFile}`;
}
