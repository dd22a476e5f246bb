import { gettersOf } from './getters.ts';
import { isTypedArray } from './kinds/bytes.ts';
import { type Fields, isArray, isObject, isSame, prototypeOf, tagOf } from './recognise.ts';
import { attempt } from './runtime/attempt.ts';
import { globalState } from './runtime/global-state.ts';
import { hasTraps, isHarmlessToRead, sourceOfGetter } from './strict/harmless-code.ts';
import { usesPrivateField } from './strict/reads-in-source.ts';

/**
 * At most this many values are saved, nearest the root first, as an argument may refer to a whole
 * program.
 */
const MAX_VALUES = 20_000;
const MAX_BYTES = 1_000_000;

/** Copying this many bytes of a typed array takes about as long as saving one value. */
const BYTES_PER_VALUE = 500;

interface Options {
  /** A lower limit than `MAX_VALUES` on how many values to save. */
  readonly room?: number;
  /**
   * Set when the user has not asked for a copy, so none of their code may run. A Proxy is then not
   * saved.
   */
  readonly isQuiet?: boolean;
}

/** The object that each copy was made from. */
export const originals: WeakMap<object, object> = globalState('originals', () => new WeakMap());

/** The saved state of one object, one level deep. */
interface State {
  readonly properties: [PropertyKey, PropertyDescriptor][];
  /**
   * The members of a Set, the alternating keys and values of a Map, a Date's time, or a typed
   * array's items.
   */
  readonly contents: ArrayLike<unknown>;
}

/** A record of what a value held at one moment. Making one runs no getter. */
export class SavedValue {
  /** The work that saving took, counted in values. */
  readonly cost: number;
  readonly #root: unknown;
  readonly #isQuiet: boolean;
  readonly #states = new Map<Fields, State>();

  constructor(root: unknown, { room: wanted = MAX_VALUES, isQuiet = false }: Options = {}) {
    this.#root = root;
    this.#isQuiet = isQuiet;
    const queue = new Set([root]);
    let room = Math.min(wanted, MAX_VALUES);
    let cost = 0;
    for (const value of queue) {
      if (room <= 0) break;
      if (!isObject(value) || (isQuiet && !isSafeToSave(value))) continue;
      const state = stateOf(value, room);
      cost += costOf(value, state);
      if (state === undefined) continue;
      this.#states.set(value, state);
      const parts = partsOf(state);
      room -= parts.length + 1;
      for (const part of parts) if (isObject(part)) queue.add(part);
    }
    this.cost = cost;
  }

  hasChanged(): boolean {
    return [...this.#states].some(([object, state]) => differs(state, stateOf(object, MAX_VALUES)));
  }

  /** A copy of the value as it was. What cannot be copied, such as private fields, is shared. */
  copy(): unknown {
    const copies = new Map<unknown, Fields>();
    for (const [object, state] of this.#states) {
      const copy = worksAsCopy(object, state, this.#isQuiet) ? shellOf(object, state) : undefined;
      if (copy === undefined) continue;
      copies.set(object, copy);
      originals.set(copy, object);
    }
    const past = (value: unknown): unknown => copies.get(value) ?? value;
    for (const [object, state] of this.#states) {
      const copy = copies.get(object);
      if (copy !== undefined) fill(copy, state, past);
    }
    return past(this.#root);
  }
}

function isSafeToSave(object: Fields): boolean {
  if (hasTraps(object) || !isHarmlessToRead(object, Symbol.toStringTag)) return false;
  return !(Symbol.iterator in object) || isHarmlessToRead(object, 'size');
}

function costOf(object: Fields, state: State | undefined): number {
  // An object that was too large to save still cost the listing of its keys.
  if (state === undefined)
    return attempt(() => (isRecord(object) ? Reflect.ownKeys(object).length : 1)) ?? 1;
  const { properties, contents } = state;
  return (
    1 +
    properties.length +
    (isTypedArray(object) ? object.byteLength / BYTES_PER_VALUE : contents.length)
  );
}

function isRecord(object: Fields): boolean {
  return tagOf(object) === '[object Object]' && !(Symbol.iterator in object);
}

function stateOf(object: Fields, room: number): State | undefined {
  try {
    if (isTypedArray(object))
      return object.byteLength > MAX_BYTES
        ? undefined
        : { properties: [], contents: copyOfView(object) };
    if (Number(isArray(object) ? object.length : 0) > room) return undefined;
    const contents = contentsOf(object, room);
    const keys = Reflect.ownKeys(object);
    if (contents === undefined || keys.length > room) return undefined;
    return {
      properties: keys.map((key) => [key, Object.getOwnPropertyDescriptor(object, key) ?? {}]),
      contents,
    };
  } catch {
    // The object is a revoked Proxy, or only claims to be a Set.
    return undefined;
  }
}

function contentsOf(object: Fields, room: number): unknown[] | undefined {
  const tag = tagOf(object);
  if (tag === '[object Date]') return [Date.prototype.getTime.call(object)];
  if (tag === '[object Set]')
    return Number(object.size) > room ? undefined : [...Set.prototype.values.call(object)];
  if (tag === '[object Map]')
    return Number(object.size) > room ? undefined : [...Map.prototype.entries.call(object)].flat();
  return isArray(object) || isRecord(object) ? [] : undefined;
}

/** Copies a typed array with the base `slice`, because a Buffer's own `slice` shares its memory. */
function copyOfView(view: ArrayLike<unknown>): ArrayLike<unknown> {
  return Uint8Array.prototype.slice.call(view);
}

function partsOf({ properties, contents }: State): unknown[] {
  return [
    ...properties.map(([, descriptor]) => descriptor.value),
    ...(isArray(contents) ? contents : []),
  ];
}

function differs(before: State, now: State | undefined): boolean {
  if (now === undefined) return false;
  const same = (items: ArrayLike<unknown>, others: ArrayLike<unknown>): boolean =>
    items.length === others.length &&
    Array.prototype.every.call(items, (item, index) => isSame(item, others[index]));
  const [was, is] = [before, now].map(({ properties }) =>
    properties.flatMap(([key, { value }]) => [key, value]),
  );
  return !same(was, is) || !same(before.contents, now.contents);
}

/**
 * False when a getter of the object would throw on a copy, as one that reads a private field does.
 */
function worksAsCopy(object: Fields, { properties }: State, isQuiet: boolean): boolean {
  try {
    if (tagOf(object) !== '[object Object]') return true;
    const trial: Fields = Object.create(prototypeOf(object), Object.fromEntries(properties));
    for (const key of gettersOf(object)) {
      if (!isQuiet || isHarmlessToRead(object, key)) trial[key];
      else if (usesPrivateField(sourceOfGetter(object, key))) return false;
    }
    return true;
  } catch {
    return false;
  }
}

function shellOf(object: Fields, { contents }: State): Fields | undefined {
  try {
    const makers: Record<string, () => object> = {
      '[object Date]': () => new Date(Number(contents[0])),
      '[object Set]': () => new Set(),
      '[object Map]': () => new Map(),
    };
    const bare = isTypedArray(object)
      ? copyOfView(contents)
      : isArray(object)
        ? []
        : (makers[tagOf(object)]?.() ?? {});
    return Object.setPrototypeOf(bare, prototypeOf(object));
  } catch {
    return undefined;
  }
}

function fill(
  copy: Fields,
  { properties, contents }: State,
  past: (value: unknown) => unknown,
): void {
  for (const [key, descriptor] of properties) {
    Reflect.defineProperty(
      copy,
      key,
      'value' in descriptor ? { ...descriptor, value: past(descriptor.value) } : descriptor,
    );
  }
  const tag = tagOf(copy);
  for (
    let index = 0;
    index < contents.length && (tag === '[object Set]' || tag === '[object Map]');
    index++
  ) {
    if (tag === '[object Set]') Set.prototype.add.call(copy, past(contents[index]));
    else Map.prototype.set.call(copy, past(contents[index]), past(contents[++index]));
  }
}
