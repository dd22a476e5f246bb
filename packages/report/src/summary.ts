import type { Change } from '@tellwhy/journal';
import { boundaryAt, commonStart, count, fromAnsi, textOf, tidyName } from '@tellwhy/print';
import type { Group } from './groups.ts';
import { isTelling, lastCaught, patternOf, sameCaughtError, sameFailure } from './likeness.ts';
import type { Listed } from './listed.ts';
import { someChanges } from './snapshot-changes.ts';

const MOST_CHANGES = 3;
const MAX_VALUE = 40;
const MAX_LINE = 160;

/** What the failures of a group have in common, in one line. */
export function summaryOf(group: Group): string {
  const [example] = group;
  if (example.snapshot !== undefined) return changesOfGroup(example);
  if (isUniform(group)) return `${subjectOf(group)}${gistOf(example)}`;
  const caught = sameCaughtError(example);
  const event = group.map(lastCaught).find((it) => it !== undefined);
  if (event !== undefined && group.every((other) => sameCaughtError(other) === caught))
    return firstLineOf(event.text);
  if (example.error !== undefined) {
    const isOneLine = group.every((other) => gistOf(other) === gistOf(example));
    return `${gistOf(example)}${isOneLine ? '' : ', and others from this line'}`;
  }
  const changes = distinctChanges(example).filter(({ path }) => path !== '');
  if (changes.length === 0) return codeOf(example);
  return listOf(changes, (change) => `${patternOf(change)} ${sharedFate(change, group)}`);
}

/** Two bare values say little, so they are led by what `expect` was given, if that is the same in all. */
function subjectOf(group: Group): string {
  const [example] = group;
  const isBare = example.differences?.every(({ path }) => path === '') && isTelling(example);
  const subjects = new Set(
    group.map(({ innermost }) => /\bexpect\((.{1,60}?)\)\.(?:to|not\.)/.exec(innermost.code)?.[1]),
  );
  const [subject] = subjects;
  return isBare && !example.error && subjects.size === 1 && subject ? `${tidyName(subject)}: ` : '';
}

export function isUniform(group: Group): boolean {
  if (group[0].snapshot !== undefined) return true;
  const text = sameFailure(group[0]);
  return group.every((failure) => sameFailure(failure) === text);
}

/** What went wrong in one failure, in one line. */
export function gistOf(failure: Listed): string {
  if (failure.error !== undefined) return firstLineOf(failure.error.text);
  return isTelling(failure) ? changesOf(failure) : codeOf(failure);
}

/** The differences of one failure, in one line. It is empty if there are none. */
export function changesOf(failure: Listed): string {
  return listOf(distinctChanges(failure), spellChange);
}

/** Two changes at one path both count here, as either may be the mistake. */
function changesOfGroup(snapshot: Listed): string {
  const { shown, left } = someChanges(snapshot, MOST_CHANGES);
  return listOf(shown, spellChange) + (left > 0 ? `, ${count(left, 'more change')}` : '');
}

/** Each side of a change on one line of up to `width` characters. Long ones start just before they part. */
export function sidesOf(change: Change, width: number): string[] {
  const sides = [change.expected, change.received].map((it) => it.replace(/\s*\n\s*/g, ' '));
  const start = Math.max(0, commonStart(sides[0], sides[1]) - width / 4);
  const isCut = start > 0 && sides.some(({ length }) => length > width);
  return sides.map((side) =>
    tidyName(isCut ? `…${side.slice(boundaryAt(side, start))}` : side, width),
  );
}

function spellChange(change: Change): string {
  const [expected, received] = sidesOf(change, MAX_VALUE);
  const path = change.path === '' ? '' : `${patternOf(change)}: `;
  return path === ''
    ? `expected ${expected}, received ${received}`
    : `${path}${expected} → ${received}`;
}

/** What happened at one path in all failures of a group, although their values differ. */
function sharedFate(change: Change, group: Group): string {
  const all = group.flatMap(({ differences = [] }) =>
    differences.filter((other) => patternOf(other) === patternOf(change)),
  );
  const isShared = (key: keyof Change): boolean => all.every((it) => it[key] === change[key]);
  if (isShared('expected') && change.expected === '(absent)') return 'is not expected';
  if (isShared('received'))
    return change.received === '(absent)' ? 'is missing' : `is ${firstLineOf(change.received)}`;
  return isShared('cause') && change.cause !== undefined ? `differs: ${change.cause}` : 'differs';
}

function distinctChanges({ differences = [] }: Listed): Change[] {
  const patterns = differences.map(patternOf);
  return differences.filter((_, index) => patterns.indexOf(patterns[index]) === index);
}

function listOf(changes: readonly Change[], spell: (change: Change) => string): string {
  const parts = changes.slice(0, MOST_CHANGES).map(spell);
  if (changes.length > MOST_CHANGES) parts.push(count(changes.length - MOST_CHANGES, 'more path'));
  return tidyName(parts.join(', '), 2 * MAX_LINE);
}

function codeOf({ innermost, message }: Listed): string {
  return /\w/.test(innermost.code) ? tidyName(innermost.code, MAX_LINE) : firstLineOf(message);
}

function firstLineOf(text: string): string {
  return tidyName(textOf(fromAnsi(text)).trimStart().split('\n', 1)[0], MAX_LINE);
}
