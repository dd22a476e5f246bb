import { isObject } from '@tellwhy/equality/values';
import { type FailedMatcher, framesOf } from '@tellwhy/expect';
import type { CodePlace, Suspicion } from '@tellwhy/journal';
import { fromAnsi, glance, textOf, tidyName } from '@tellwhy/print';
import { firstInFile, ownerOf } from '@tellwhy/stack';
import { placeOf } from '../describe.ts';
import { currentNotes, type TestNotes } from './notes.ts';

/** Reading a stack is slow, and a test that retries may fail thousands of times. */
const MOST_FAILURES = 200;

/** Notes a failed matcher. If its test passes all the same, the failure may have been swallowed. */
export function noteFailure(failed: FailedMatcher, error: Error): void {
  const notes = currentNotes();
  if (notes === undefined || notes.suspects.length >= MOST_FAILURES) return;
  const turn = notes.turns;
  notes.checkedTexts ??= [];
  notes.suspects.push((): Suspicion | undefined => {
    const heading = headingOf(error);
    const frames = framesOf(error).filter((frame) => ownerOf(frame) !== 'runtime');
    const first = firstInFile(frames);
    // Libraries try assertions out, to see which of several fits.
    if (first === undefined || ownerOf(first) !== 'user') return undefined;
    if (wasTriedAgain(placeOf(first), turn, notes)) return undefined;
    const detail = sidesOf(failed) ?? tidyName(heading, 120);
    return {
      rule: 'swallowed-failure',
      frames: frames.map(placeOf),
      detail,
      isChecked: isChecked(error, heading, notes),
    };
  });
}

function isChecked(error: Error, heading: string, { checked, checkedTexts }: TestNotes): boolean {
  const { matcherResult } = Object(error);
  if (checked.has(error) || (isObject(matcherResult) && checked.has(matcherResult))) return true;
  return checkedTexts?.some((text) => plain(text).includes(heading)) === true;
}

/**
 * Whether the assertion that failed at `place` ran again later. `place` is that of the matcher, so
 * the assertion began at the nearest visited place before it.
 */
function wasTriedAgain(place: CodePlace, turn: number, { visits }: TestNotes): boolean {
  const order = (a: CodePlace, b: CodePlace): number => a.line - b.line || a.column - b.column;
  const before = [...visits.values()]
    .filter((it) => it.turn > 0 && it.place.path === place.path && order(it.place, place) <= 0)
    .sort((a, b) => order(b.place, a.place));
  return before[0] === undefined || before[0].turn > turn;
}

function sidesOf({ name, isNot, received, args: [expected] }: FailedMatcher): string | undefined {
  const arePrimitives = Object(received) !== received && Object(expected) !== expected;
  if (isNot || !arePrimitives || !/^to(?:Be|Equal|StrictEqual)$/.test(name)) return undefined;
  return `expected ${textOf(glance(expected))}, received ${textOf(glance(received))}`;
}

function headingOf({ message }: Error): string {
  return plain(message)
    .trim()
    .split('\n', 1)[0]
    .replace(/ \/\/ .*/, '');
}

function plain(text: string): string {
  return text.includes('\x1b') ? textOf(fromAnsi(text)) : text;
}
