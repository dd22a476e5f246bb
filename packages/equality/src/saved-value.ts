import { gettersOf } from './getters.ts';
import { isTypedArray } from './kinds/bytes.ts';
import { type Fields, isArray, isObject, isSame, prototypeOf, tagOf } from './recognise.ts';
import { globalState } from './runtime/global-state.ts';

/** How many values are saved, nearest the root first. An argument may reach a whole program. */
const MAX_VALUES = 20_000;
const MAX_BYTES = 1_000_000;

/** The object that each copy was made from. */
export const originals: WeakMap<object, object> = globalState('originals', () => new WeakMap());

/** One object, one level deep. */
interface State {
  readonly properties: [PropertyKey, PropertyDescriptor][];
  /** The members of a Set, the keys and values of a Map in turn, a time, or the items of a view. */
  readonly contents: ArrayLike<unknown>;
}

/** What a value held at one moment. Making one runs no getter. */
export class SavedValue {
  readonly #root: unknown;
  readonly #states = new Map<Fields, State>();

  constructor(root: unknown) {
    this.#root = root;
    const queue = new Set([root]);
    let room = MAX_VALUES;
    for (const value of queue) {
      const state = isObject(value) && room > 0 ? stateOf(value, room) : undefined;
      if (state === undefined || !isObject(value)) continue;
      this.#states.set(value, state);
      const parts = partsOf(state);
      room -= parts.length + 1;
      for (const part of parts) if (isObject(part)) queue.add(part);
    }
  }

  hasChanged(): boolean {
    return [...this.#states].some(([object, state]) => differs(state, stateOf(object, MAX_VALUES)));
  }

  /** A copy of the value as it was. What cannot be copied, such as private fields, is shared. */
  copy(): unknown {
    const copies = new Map<unknown, Fields>();
    for (const [object, state] of this.#states) {
      const copy = shellOf(object, state);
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
    // A revoked Proxy, or an object that only claims to be a Set.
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
  return isArray(object) || (tag === '[object Object]' && !(Symbol.iterator in object))
    ? []
    : undefined;
}

/** A Buffer's own `slice` shares its memory. */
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

function shellOf(object: Fields, { contents, properties }: State): Fields | undefined {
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
    const shell: Fields = Object.setPrototypeOf(bare, prototypeOf(object));
    // A getter that reads a private field throws on a copy.
    const trial: Fields = Object.create(prototypeOf(object), Object.fromEntries(properties));
    if (tagOf(object) === '[object Object]') for (const key of gettersOf(object)) trial[key];
    return shell;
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
