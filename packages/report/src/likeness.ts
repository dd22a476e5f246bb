import type { Change } from '@tellwhy/journal';
import { fromAnsi, textOf } from '@tellwhy/print';
import type { Listed, ListedEvent } from './listed.ts';

// The ways in which two failures can be alike. Each gives a text, and equal texts mean alike.

export type Likeness = (failure: Listed) => string | undefined;

/** Values that unrelated assertions have in common all the time. */
const COMMONPLACE = /^(?:true|false|undefined|null|[012]|""|\[\]|\{\}|\(absent\))$/;

/** The causes that name one slip, whatever the values are. */
const SLIPS =
  /^(?:reversed|swapped|sorted|reordered|swapped-fields|key-case|as-string|json-text|wrapped|rounding|letter-case|line-endings|white-space|normalisation|colour-codes)$/;

/** The path with `[*]` for each index. One mistake may show at another index in each test. */
export function patternOf({ path }: Change): string {
  return path.replace(/\[\d+\]/g, '[*]');
}

/** The same error from the same line, or the same changes at the same paths. */
export const sameFailure: Likeness = (failure) => {
  const { error, message, statement = message, innermost } = failure;
  if (error !== undefined) return `${lineOfError(failure)} ${error.text}`;
  if (!hasDifferences(failure))
    return `${innermost.code || innermost.file} ${textOf(fromAnsi(statement))}`;
  // That `true` became `false` joins only assertions that are written alike.
  const code = isTelling(failure) ? '' : innermost.code || innermost.file;
  return code + eachChange(failure, exactly);
};

/** The same slip at the same paths, made to other values. */
export const sameSlip: Likeness = (failure) => {
  const { error } = failure;
  // Below its first paragraph, a library's error often has a dump of the whole state.
  if (error !== undefined) return `${lineOfError(failure)} ${error.text.split('\n\n', 1)[0]}`;
  if (!isTelling(failure)) return undefined;
  return eachChange(failure, (change) => {
    const { path, cause = '', expected, received } = change;
    const isKey = /\w$/.test(path);
    if (SLIPS.test(cause) && path !== '') return cause;
    if (isKey && expected === '(absent)') return 'unexpected';
    return isKey && /^(?:undefined|null|NaN|\(absent\))$/.test(received)
      ? received
      : exactly(change);
  });
};

/** The same line fails at the same paths, as it does for the rows of a table. */
export const sameAssertion: Likeness = (failure) => {
  const { places, error, matcher } = failure;
  if (places.length === 0) return undefined;
  const [{ path, line, column }] = places;
  const how =
    error === undefined
      ? `${matcher} ${eachChange(failure, () => '')}`
      : `${lineOfError(failure)} ${error.text.split(':', 1)[0]}`;
  return `${path}:${line}:${column} ${how}`;
};

/** The same error was the last to be caught on the way. It may have led to other failures in each test. */
export const sameCaughtError: Likeness = (failure) => {
  const caught = lastCaught(failure);
  // What one test catches may fail another, or belong to none.
  const [place, text] = caught
    ? [caught.place, caught.text.replace(/^caught /, '')]
    : [failure.places[0], failure.error?.text];
  return text && place && `${place.path}:${place.line} ${text}`;
};

/** An error that passing tests catch as often is no sign of a mistake. */
export function lastCaught({ events = [] }: Listed): ListedEvent | undefined {
  return events.findLast(({ kind, isNotable }) => kind === 'caught' && isNotable);
}

/** What one mistake may have done to most rows of a table. */
export const EFFECTS: readonly Likeness[] = [
  sameFailure,
  ofNumbers((expected, received) => received - expected),
  ofNumbers((expected, received) => received / expected),
  (failure) =>
    hasDifferences(failure) ? eachChange(failure, ({ received }) => received) : undefined,
];

/** What most rows of a table may share, so that the others stand out. */
export const TRAITS: readonly Likeness[] = [
  (failure) => eachChange(failure, (it) => `${typeOf(it.expected)} ${typeOf(it.received)}`),
  (failure) => eachChange(failure, ({ cause = '' }) => (SLIPS.test(cause) ? cause : '')),
];

export function hasDifferences({ differences = [] }: Listed): boolean {
  return differences.length > 0;
}

/** Whether the differences alone say enough to tell one mistake from another. */
export function isTelling({ differences = [] }: Listed): boolean {
  return differences.some(
    ({ path, expected, received }) =>
      !/^(?:(?:.*calls\.)?length|size|)$/.test(path) ||
      !COMMONPLACE.test(expected) ||
      !COMMONPLACE.test(received),
  );
}

function exactly({ expected, received }: Change): string {
  return `${expected}\0${received}`;
}

function eachChange(failure: Listed, describe: (change: Change) => string): string {
  const { differences = [], otherDifferences = '' } = failure;
  const distinct = new Set(differences.map((it) => `${patternOf(it)}\0${describe(it)}`));
  return [...distinct].sort().join('\n') + otherDifferences;
}

function ofNumbers(relate: (expected: number, received: number) => number): Likeness {
  return (failure) =>
    hasDifferences(failure)
      ? eachChange(failure, (change) => {
          const relation = relate(Number(change.expected), Number(change.received));
          return Number.isFinite(relation) ? relation.toPrecision(9) : exactly(change);
        })
      : undefined;
}

/** The type of a printed value. `null`, `NaN`, `true` and their kin each count as one. */
function typeOf(printed: string): string {
  if (/^-?\d/.test(printed)) return 'number';
  return /^["']/.test(printed) ? 'string' : (/^(?:\w+|\(absent\)|.)/.exec(printed)?.[0] ?? '');
}

function lineOfError({ error }: Listed): string {
  return `${error?.place?.path}:${error?.place?.line}`;
}
