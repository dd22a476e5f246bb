import { isObject } from '@tellwhy/equality/values';
import { type Auditor, type Entry, framesOf } from '@tellwhy/expect';
import { type CodePlace, note } from '@tellwhy/journal';
import {
  type CallSite,
  type Frame,
  laterFrames,
  ownerOf,
  sitesBelow,
  spellSpot,
} from '@tellwhy/stack';
import { placeOf } from '../describe.ts';
import { currentTest, runningTests } from '../tests.ts';
import { takeEmptyEvery } from './empty-every.ts';
import { currentNotes, notesOf, type Visit } from './notes.ts';

/** Up to four of Vitest's frames and ours lie above the user's. */
const DEPTH = 5;
/** This many reach a test through its helpers. */
const STRAY_DEPTH = 12;

/** By the frames as they run. Going through the source maps is slow, so it is done once for each place. */
const places = new Map<string, CodePlace[]>();
const strays = new Set<string>();

/** The assertion that began last, until it passes. */
let latest: { received: unknown; visit: Visit | undefined; isEmptyEvery: boolean } | undefined;

/** Notes where assertions begin, and the clues with which they pass. */
export const auditor: Auditor = {
  onBegin(received, entry) {
    const isEmptyEvery = takeEmptyEvery() && received === true;
    const visit = visitAt(usersPlaces(entry, currentNotes() === undefined));
    latest = { received, visit, isEmptyEvery };
    markChecked(received);
  },
  onPass({ received, thrown, clue, isSettled, locate }) {
    markChecked(received);
    markChecked(thrown);
    if (isSettled && clue.error === undefined) return;
    const begun = latest !== undefined && Object.is(latest.received, received) ? latest : undefined;
    latest = undefined;
    // Others may have begun since, and Vitest does not tell of one that begins while it has no test.
    const visit = begun ? begun.visit : visitAt(usersAmong(framesOf(locate())), false);
    const seen = begun?.isEmptyEvery ? { kind: 'empty-every' as const } : clue;
    if (!visit?.clues.some(({ kind }) => kind === seen.kind)) visit?.clues.push(seen);
  },
};

/** Returns undefined if no running test owns the assertion. It is then noted at once. */
function visitAt(frames: readonly CodePlace[], isNewTurn = true): Visit | undefined {
  const notes = currentNotes();
  if (notes === undefined) return noteStray(frames);
  if (isNewTurn) notes.turns++;
  const [place] = frames;
  if (place === undefined) return undefined;
  const key = spellSpot(place);
  const visit = notes.visits.get(key) ?? { place, clues: [], turn: 0 };
  notes.visits.set(key, visit);
  if (isNewTurn) visit.turn = notes.turns;
  return visit;
}

export function usersAmong(frames: readonly Frame[]): CodePlace[] {
  return frames.filter((frame) => ownerOf(frame) === 'user').map(placeOf);
}

function usersPlaces(entry: Entry, isStray: boolean): CodePlace[] {
  const sites = sitesBelow(entry, isStray ? STRAY_DEPTH : DEPTH);
  const isUsers = (site: CallSite): boolean =>
    ownerOf({ path: site.getFileName() ?? '' }) === 'user';
  // Mapping a runner's frame reads its file, which a test that spies on `fs` would notice.
  const depth = (isStray ? sites.findLastIndex(isUsers) : sites.findIndex(isUsers)) + 1;
  const key = sites
    .slice(0, depth)
    .map((site) => `${site.getFileName()}:${site.getLineNumber()}:${site.getColumnNumber()}`)
    .join();
  const known = places.get(key) ?? usersAmong(laterFrames(entry, depth)());
  places.set(key, known);
  return known;
}

function noteStray(frames: readonly CodePlace[]): undefined {
  const running = runningTests();
  // It may be a hook's, or the callback of a server that an earlier test has started.
  for (const test of running ?? []) notesOf(test).turns++;
  const during = running?.map(({ name = '' }) => name);
  const starter = currentTest()?.name;
  const key = `${frames.map(spellSpot)} ${starter} ${during}`;
  if (frames.length > 0 && !strays.has(key)) note({ type: 'stray', frames, starter, during });
  strays.add(key);
  return undefined;
}

function markChecked(value: unknown): void {
  const notes = currentNotes();
  if (typeof value === 'string') notes?.checkedTexts?.push(value);
  else if (isObject(value) || typeof value === 'function') notes?.checked.add(value);
}
