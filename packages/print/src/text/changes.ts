import { align, type Gap } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { jestDiff } from '../libraries.ts';
import { boundaryAt, commonStart } from './characters.ts';

/** jest-diff takes quadratic time on texts that have little in common, so it gets no more than this. */
const MAX_COMPARED = 1500;
/** Up to this length, words are aligned first. Beyond it, all is one change. */
const MAX_ALIGNED = 200_000;

/** Finds the ranges in which two strings differ, with boundaries where a reader would put them. */
export function changesBetween(a: string, b: string): Gap[] {
  if (a === b) return [];
  const whole = trimmed(a, b, { aStart: 0, aEnd: a.length, bStart: 0, bEnd: b.length });
  if (lengthOf(whole) > MAX_ALIGNED) return [whole];
  let budget = 2 * MAX_COMPARED;
  return (lengthOf(whole) > MAX_COMPARED ? changedWords(a, b, whole) : [whole]).flatMap((gap) => {
    const isPlain = gap.aEnd - gap.aStart < 3 || gap.bEnd - gap.bStart < 3;
    if (isPlain || lengthOf(gap) > Math.min(budget, MAX_COMPARED)) return [gap];
    budget -= lengthOf(gap);
    // A test may have mocked what jest-diff needs, or the file system that it is loaded from.
    return attempt(() => changedCharacters(a, b, gap)) ?? [gap];
  });
}

function lengthOf({ aStart, aEnd, bStart, bEnd }: Gap): number {
  return Math.max(aEnd - aStart, bEnd - bStart);
}

/** Narrows a gap by the prefix and suffix that both sides share. */
function trimmed(a: string, b: string, { aStart, aEnd, bStart, bEnd }: Gap): Gap {
  const start = commonStart(a.slice(aStart, aEnd), b.slice(bStart, bEnd));
  const most = Math.min(aEnd - aStart, bEnd - bStart) - start;
  let end = 0;
  while (end < most && a.charCodeAt(aEnd - 1 - end) === b.charCodeAt(bEnd - 1 - end)) end++;
  if (end > 0 && boundaryAt(a, aEnd - end) !== aEnd - end) end--;
  return { aStart: aStart + start, aEnd: aEnd - end, bStart: bStart + start, bEnd: bEnd - end };
}

function changedCharacters(a: string, b: string, within: Gap): Gap[] {
  // Reading `jestDiff` loads it, so only a failure on text pays for that.
  const { diffStringsRaw, DIFF_DELETE, DIFF_INSERT } = jestDiff;
  let { aStart, bStart } = within;
  const pieces = diffStringsRaw(a.slice(aStart, within.aEnd), b.slice(bStart, within.bEnd), true);
  const changes: Gap[] = [];
  for (const { 0: operation, 1: text } of pieces) {
    const aEnd = aStart + (operation === DIFF_INSERT ? 0 : text.length);
    const bEnd = bStart + (operation === DIFF_DELETE ? 0 : text.length);
    if (operation === DIFF_INSERT || operation === DIFF_DELETE)
      add(changes, withWholeCharacters(a, b, { aStart, aEnd, bStart, bEnd }));
    [aStart, bStart] = [aEnd, bEnd];
  }
  return changes;
}

/**
 * Widens a gap to whole characters, because jest-diff compares code units and may cut an emoji in
 * two.
 */
function withWholeCharacters(a: string, b: string, { aStart, aEnd, bStart, bEnd }: Gap): Gap {
  const cuts = (i: number, j: number): number =>
    Number(boundaryAt(a, i) !== i || boundaryAt(b, j) !== j);
  const [before, after] = [cuts(aStart, bStart), cuts(aEnd, bEnd)];
  return {
    aStart: aStart - before,
    aEnd: Math.min(a.length, aEnd + after),
    bStart: bStart - before,
    bEnd: Math.min(b.length, bEnd + after),
  };
}

function changedWords(a: string, b: string, within: Gap): Gap[] {
  const [aWords, aOffsets] = wordsOf(a, within.aStart, within.aEnd);
  const [bWords, bOffsets] = wordsOf(b, within.bStart, within.bEnd);
  const changes: Gap[] = [];
  for (const gap of align(aWords.length, bWords.length, (i, j) => aWords[i] === bWords[j])) {
    add(changes, {
      aStart: aOffsets[gap.aStart],
      aEnd: aOffsets[gap.aEnd],
      bStart: bOffsets[gap.bStart],
      bEnd: bOffsets[gap.bEnd],
    });
  }
  return changes.map((gap) => trimmed(a, b, gap));
}

function wordsOf(text: string, start: number, end: number): [words: string[], offsets: number[]] {
  const words = text.slice(start, end).match(/\w{1,20}|./gsu) ?? [];
  const offsets = [start];
  for (const word of words) offsets.push(offsets[offsets.length - 1] + word.length);
  return [words, offsets];
}

/**
 * Appends a change, or merges it with the last one if at most one matching character lies between
 * them.
 */
function add(changes: Gap[], change: Gap): void {
  const last = changes.at(-1);
  if (last === undefined || Math.min(change.aStart - last.aEnd, change.bStart - last.bEnd) > 1)
    changes.push(change);
  else changes[changes.length - 1] = { ...change, aStart: last.aStart, bStart: last.bStart };
}
