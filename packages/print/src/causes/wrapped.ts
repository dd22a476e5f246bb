import type { Place } from '@tellwhy/equality';
import { isArray, isMatcher, isObject, tagOf } from '@tellwhy/equality/values';
import { spellPath } from '../differences/path.ts';
import { count } from '../output/size.ts';
import { hidesItsFields } from '../values/kinds.ts';
import {
  accountFor,
  type Cause,
  differAsWholes,
  directFindings,
  keysIn,
  recordIn,
  type Site,
  type Told,
} from './cause.ts';

const MAX_DEPTH = 3;
const MAX_PARTS = 100;
/** A list in a wrapper is still recognised with this many differences, if it is long enough. */
const MAX_IN_LIST = 20;

interface NestedValue {
  readonly path: readonly PropertyKey[];
  readonly value: unknown;
}

/** Detects `{ data: order }` in place of `order`, or the other way round. */
export const wrapped: Cause = (site) => {
  const { expected, received } = site.place;
  if (!isObject(expected) && !isObject(received)) return undefined;
  if (!differInShape(site)) return undefined;
  // Many values contain an empty list by chance, so one counts only when a list is compared with an
  // object.
  const isOfList = isListAgainstRecord(site.place);
  const tells = (value: unknown): boolean => isTelling(value) || (isOfList && isArray(value));
  const inReceived = tells(expected) ? partsOf(received) : [];
  const inExpected = tells(received) ? partsOf(expected).filter(({ value }) => tells(value)) : [];
  return (
    inside(site, inReceived, inExpected, false) ??
    inside(site, inReceived, inExpected, true) ??
    (isOfList && site.recheck.isSpent ? byLength(site) : undefined)
  );
};

function isListAgainstRecord({ expected, received }: Place): boolean {
  return isArray(expected)
    ? recordIn(received) !== undefined
    : isArray(received) && recordIn(expected) !== undefined;
}

/**
 * Guesses the wrapper from the length of the list alone, for lists that are too large to compare
 * again.
 */
function byLength(site: Site): Told[] | undefined {
  const { expected, received } = site.place;
  const [list, record] = isArray(expected) ? [expected, received] : [received, expected];
  if (!isArray(list)) return undefined;
  const part = partsOf(record).find(({ value }) => isArray(value) && value.length === list.length);
  if (part === undefined) return undefined;
  const bare = `a list of ${count(list.length, 'item')}`;
  const inWrapper = `an object with a list of that length at ${spellPath(part.path)}`;
  const text =
    list === expected
      ? `expected ${bare}, received ${inWrapper}`
      : `received ${bare}, expected ${inWrapper}`;
  return accountFor(site, { id: 'wrapped', text, isOutlined: true });
}

/**
 * False when the values have the same keys and differ only in their leaves, so no wrapper is worth
 * looking for.
 */
function differInShape(site: Site): boolean {
  if (differAsWholes(site)) return site.found[0].kind !== 'value';
  const direct = directFindings(site);
  return (
    direct.some(({ kind }) => kind !== 'value') &&
    2 * direct.length >= keysIn(site.place.expected).length
  );
}

function inside(
  site: Site,
  inReceived: readonly NestedValue[],
  inExpected: readonly NestedValue[],
  mayBeNear: boolean,
): Told[] | undefined {
  const { place, rules, recheck, found } = site;
  const isOfList = isListAgainstRecord(place);
  const mostNear = isOfList ? MAX_IN_LIST : Math.max(found.length / 3, 1);
  const check = (
    pair: Place,
    inner: string,
    outer: string,
    path: NestedValue['path'],
  ): Told[] | undefined => {
    if (!isMatcher(pair.expected) && tagOf(pair.expected) !== tagOf(pair.received))
      return undefined;
    const shared = sharedKeys(pair);
    // A near match counts only if it is much closer than the two values already are.
    const most = mayBeNear ? Math.floor(Math.min(shared / 3, mostNear)) : 0;
    if (mayBeNear && (most === 0 || shared <= sharedKeys(place))) return undefined;
    const rest = recheck.differences(pair, rules, most);
    if (rest === undefined) return undefined;
    const text = `${rest.length > 0 ? `a value much like the ${inner} one` : `the ${inner} value`} is inside the ${outer} one, at ${spellPath(path)}`;
    return accountFor(site, { id: 'wrapped', text, isOutlined: isOfList }, rest);
  };

  for (const { path, value } of inReceived) {
    const told = check(placeOf(place, path, value), 'expected', 'received', path);
    if (told !== undefined) return told;
  }
  for (const { path, value } of inExpected) {
    const told = check({ ...place, expected: value }, 'received', 'expected', path);
    if (told !== undefined) return told;
  }
  return undefined;
}

/** Makes the place that pairs the whole expected value with the received value's part at `path`. */
function placeOf(outer: Place, path: NestedValue['path'], received: unknown): Place {
  const parent = path
    .slice(0, -1)
    .reduce<Place>(
      (above, step) => ({ parent: above, step, expected: undefined, received: undefined }),
      outer,
    );
  return { parent, step: path.at(-1), expected: outer.expected, received };
}

/**
 * Lists the values nested in `root`, breadth first so that the shortest path is found. It runs no
 * getter.
 */
function partsOf(root: unknown): NestedValue[] {
  const parts: NestedValue[] = [{ path: [], value: root }];
  for (const { path, value } of parts) {
    if (path.length === MAX_DEPTH) break;
    if (hidesItsFields(value)) continue;
    const owner = isArray(value) ? value : (recordIn(value) ?? {});
    for (const key of keysIn(value, MAX_PARTS - parts.length)) {
      const part: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
      // Deep inside a value, an equal number or string is likely to be a coincidence.
      if (isObject(part) || path.length < 2) parts.push({ path: [...path, key], value: part });
    }
  }
  return parts.slice(1);
}

function sharedKeys({ expected, received }: Place): number {
  if (!isObject(received) || isArray(expected) !== isArray(received)) return 0;
  return keysIn(expected).filter((key) => key in received).length;
}

/**
 * False for values such as `true`, `{}` or `anything()`, which turn up inside other values by
 * chance.
 */
function isTelling(value: unknown): boolean {
  if (isArray(value) || recordIn(value) !== undefined) return keysIn(value, 1).length > 0;
  return Boolean(value) && value !== true && !isMatcher(value);
}
