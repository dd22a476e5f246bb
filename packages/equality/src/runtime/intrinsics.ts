// The built-ins that a verdict needs, as they were at load. A test may stub any of them, and must
// still get the verdict that Jest gives. An explanation uses the stubs, which at worst makes it
// plainer.

const { bind, call } = Function.prototype;

/**
 * Turns a method into a function that takes its `this` first. Each use below declares its own type.
 */
const detach: (method: unknown) => never = bind.bind(call) as never;

const list = Array.prototype;
type Visit<T, Result> = (item: T, index: number) => Result;

export const every: <T>(items: readonly T[], holds: Visit<T, unknown>) => boolean = detach(
  list.every,
);
export const filter: <T>(items: readonly T[], holds: Visit<T, unknown>) => T[] = detach(
  list.filter,
);
export const findIndex: <T>(items: readonly T[], holds: Visit<T, unknown>) => number = detach(
  list.findIndex,
);
export const includes: <T>(items: readonly T[], item: T) => boolean = detach(list.includes);
export const indexOf: <T>(items: readonly T[], item: T) => number = detach(list.indexOf);
export const map: <T, U>(items: readonly T[], change: Visit<T, U>) => U[] = detach(list.map);
export const push: <T>(items: T[], item: T) => number = detach(list.push);
export const slice: <T>(items: readonly T[], start: number, end?: number) => T[] = detach(
  list.slice,
);

export const indexOfText: (text: string, part: string) => number = detach(String.prototype.indexOf);
export const split: (text: string, separator: string) => string[] = detach(String.prototype.split);
export const exec: (pattern: RegExp, text: string) => RegExpExecArray | null = detach(
  RegExp.prototype.exec,
);

export const apply: typeof Reflect.apply = Reflect.apply;
export const arrayFrom: typeof Array.from = Array.from.bind(Array);
export const max: typeof Math.max = Math.max;
export const min: typeof Math.min = Math.min;
export const toNumber: (value: unknown) => number = Number;
export const Bytes: Uint8ArrayConstructor = Uint8Array;

/**
 * A Map for the engine's own data. It has copies of the methods, so a stub on `Map.prototype` does
 * not affect it.
 */
export class OwnMap<Key, Value> extends Map<Key, Value> {}
Object.defineProperties(OwnMap.prototype, Object.getOwnPropertyDescriptors(Map.prototype));
