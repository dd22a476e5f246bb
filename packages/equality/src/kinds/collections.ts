import { type Fields, isObject, isPrimitive, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { arrayFrom } from '../runtime/intrinsics.ts';
import { MapKey } from '../steps.ts';
import type { Walk } from '../walk.ts';
import { firstSide, inJestsOrder } from './order.ts';

type AnyMap = ReadonlyMap<unknown, unknown>;

/** The native methods, to recognise a subclass or a stub that looks keys up in a way of its own. */
const { get, has } = Map.prototype;

/** A key of a Map with its value, so that the two can be searched for as one. */
export class Entry {
  readonly key: unknown;
  readonly value: unknown;
  /** The entry that the other Map's own `get` finds for this key, by its own idea of equal keys. */
  twin: Entry | undefined = undefined;
  readonly #isEntry = true;

  constructor([key, value]: readonly [unknown, unknown]) {
    this.key = key;
    this.value = value;
  }

  /**
   * The tag keeps the fast path from treating an entry as a plain object, and comparing its `twin`.
   */
  get [Symbol.toStringTag](): string {
    return 'Entry';
  }

  /** Unlike `instanceof`, this runs none of a Proxy's traps. */
  static is(value: unknown): value is Entry {
    return isObject(value) && #isEntry in value;
  }
}

/**
 * Compares two Sets: each member of the side that Jest passes first must equal some member of the
 * other. As in Jest, one member may be matched twice, unless `isPairing` is set.
 */
export function compareSets(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
  isPairing: boolean,
): boolean {
  // The caller recognised them by tag, or by the marks of Immutable.js.
  const [first, second] = inJestsOrder<unknown>(
    received,
    expected,
    rules,
  ) as ReadonlySet<unknown>[];
  const holds = (member: unknown): boolean => second.has(member);
  const needleSide = firstSide(rules);
  return walk.search(
    { haystack: 'set', needles: [...first], candidates: [...second], needleSide, holds, isPairing },
    rules,
  );
}

/**
 * Compares two Maps: each entry of the side that Jest passes first must equal some entry of the
 * other.
 */
export function compareMaps(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
  isPairing: boolean,
): boolean {
  // The caller recognised them by tag, or by the marks of Immutable.js.
  const maps = [received, expected] as unknown[] as AnyMap[];
  if (rules.testers.length === 0 && hasPlainKeys(maps[0]) && hasPlainKeys(maps[1]))
    return compareByKey(maps[0], maps[1], rules, walk);

  const [first, second] = inJestsOrder(maps[0], maps[1], rules);
  const needles = arrayFrom(first, (pair) => new Entry(pair));
  for (const entry of needles) {
    if (second.has(entry.key)) entry.twin = new Entry([entry.key, second.get(entry.key)]);
  }
  const candidates = arrayFrom(second, (pair) => new Entry(pair));
  const needleSide = firstSide(rules);
  return walk.search(
    { haystack: 'map', needles, candidates, needleSide, twinOf, isPairing },
    rules,
  );
}

export function compareEntries(
  received: Entry,
  expected: Entry,
  rules: Rules,
  walk: Walk,
): boolean {
  const areTwins = received.twin === expected || expected.twin === received;
  return (
    (areTwins || walk.part(received.key, expected.key, rules)) &&
    walk.part(received.value, expected.value, rules)
  );
}

function twinOf(needle: unknown): Entry | undefined {
  return Entry.is(needle) ? needle.twin : undefined;
}

/**
 * True for a native Map with only primitive keys. Such a key equals only itself, so a lookup can
 * replace the search.
 */
function hasPlainKeys(map: AnyMap): boolean {
  if (tagOf(map) !== '[object Map]' || map.get !== get || map.has !== has) return false;
  for (const [key] of map) {
    if (!isPrimitive(key)) return false;
  }
  return true;
}

function compareByKey(received: AnyMap, expected: AnyMap, rules: Rules, walk: Walk): boolean {
  const [first, second] = inJestsOrder(received, expected, rules);
  let shared = 0;
  for (const [key] of first) {
    const isShared = second.has(key);
    if (isShared) shared++;
    const goOn = isShared
      ? walk.part(received.get(key), expected.get(key), rules, new MapKey(key))
      : mismatchOfEntry(received, expected, key, rules, walk);
    if (!goOn) return false;
  }
  if (shared === received.size && shared === expected.size) return true;
  return [...second].every(
    ([key]) => first.has(key) || mismatchOfEntry(received, expected, key, rules, walk),
  );
}

/** Reports a key that only one of the Maps has. */
function mismatchOfEntry(
  received: AnyMap,
  expected: AnyMap,
  key: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  const kind = received.has(key) ? 'unexpected' : 'missing';
  return walk.mismatch(kind, received.get(key), expected.get(key), rules, new MapKey(key));
}
