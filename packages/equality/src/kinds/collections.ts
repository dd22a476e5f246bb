import { arrayFrom } from '../intrinsics.ts';
import { type Fields, isObject, isPrimitive, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { MapKey, type Walk } from '../walk.ts';

/** A subclass or a stub may look keys up in a way of its own. */
const { get, has } = Map.prototype;

/** A key of a Map with its value, so that the two can be searched for as one. */
export class Entry {
  readonly key: unknown;
  readonly value: unknown;
  /** What the other Map holds under this key. It may have its own idea of which keys are equal. */
  twin: Entry | undefined = undefined;
  readonly #isEntry = true;

  constructor([key, value]: readonly [unknown, unknown]) {
    this.key = key;
    this.value = value;
  }

  /** So that no short cut takes it for a record, and compares its `twin`. */
  get [Symbol.toStringTag](): string {
    return 'Entry';
  }

  /** Unlike `instanceof`, this runs none of a Proxy's traps. */
  static is(value: unknown): value is Entry {
    return isObject(value) && #isEntry in value;
  }
}

/** Each member of `a` must equal some member of `b`. As in Jest, one may be matched twice. */
export function compareSets(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  // The caller recognised them by tag, or by the marks of Immutable.js.
  const [first, second] = [a, b] as unknown as ReadonlySet<unknown>[];
  const holds = (member: unknown): boolean => second.has(member);
  return walk.search(
    {
      haystack: 'set',
      needles: [...first],
      candidates: [...second],
      holds,
      isPairing: mustPair(a, rules),
    },
    rules,
  );
}

/** Each entry of `a` must equal some entry of `b`. */
export function compareMaps(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  // As for Sets.
  const [first, second] = [a, b] as unknown as ReadonlyMap<unknown, unknown>[];
  if (rules.testers.length === 0 && hasPlainKeys(first) && hasPlainKeys(second)) {
    return compareByKey(first, second, rules, walk);
  }
  const needles = arrayFrom(first, (pair) => new Entry(pair));
  for (const entry of needles) {
    if (second.has(entry.key)) entry.twin = new Entry([entry.key, second.get(entry.key)]);
  }
  const candidates = arrayFrom(second, (pair) => new Entry(pair));
  return walk.search(
    { haystack: 'map', needles, candidates, twinOf, isPairing: mustPair(a, rules) },
    rules,
  );
}

/** Other collections have their own idea of which members are the same, and it is left to them. */
function mustPair(collection: Fields, rules: Rules): boolean {
  return (
    (rules.strict || rules.specs || rules.rulebook !== undefined) && isNativeCollection(collection)
  );
}

/** A true Set or Map, or an instance of a subclass. Observable ones only carry the tag. */
export function isNativeCollection(value: Fields): boolean {
  try {
    (tagOf(value) === '[object Set]' ? Set : Map).prototype.has.call(value, undefined);
    return true;
  } catch {
    return false;
  }
}

export function compareEntries(a: Entry, b: Entry, rules: Rules, walk: Walk): boolean {
  return (a.twin === b || walk.part(a.key, b.key, rules)) && walk.part(a.value, b.value, rules);
}

function twinOf(needle: unknown): Entry | undefined {
  return Entry.is(needle) ? needle.twin : undefined;
}

/** A primitive key can equal no other key than itself, so a lookup replaces the search. */
function hasPlainKeys(map: ReadonlyMap<unknown, unknown>): boolean {
  if (tagOf(map) !== '[object Map]' || map.get !== get || map.has !== has) return false;
  for (const [key] of map) {
    if (!isPrimitive(key)) return false;
  }
  return true;
}

function compareByKey(
  a: ReadonlyMap<unknown, unknown>,
  b: ReadonlyMap<unknown, unknown>,
  rules: Rules,
  walk: Walk,
): boolean {
  let shared = 0;
  for (const [key, value] of a) {
    const isShared = b.has(key);
    if (isShared) shared++;
    const goOn = isShared
      ? walk.part(value, b.get(key), rules, new MapKey(key))
      : walk.mismatch('only-in-a', value, undefined, rules, new MapKey(key));
    if (!goOn) return false;
  }
  if (shared === a.size && shared === b.size) return true;
  return [...b].every(
    ([key, value]) =>
      a.has(key) || walk.mismatch('only-in-b', undefined, value, rules, new MapKey(key)),
  );
}
