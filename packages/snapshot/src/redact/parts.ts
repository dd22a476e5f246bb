import { MapKey, Position, type Step } from '@tellwhy/equality';
import {
  type Fields,
  isArray,
  isDomNode,
  isError,
  isImmutable,
  isMatcher,
  isObject,
  keysOf,
  prototypeOf,
  tagOf,
} from '@tellwhy/equality/values';

/** The parts of a value that a snapshot shows, and an empty value of its class to put them in. */
export interface Opened {
  readonly parts: readonly [step: Step, part: unknown][];
  readonly copy: object;
  put(step: Step, part: unknown): void;
}

/** Returns undefined for a value that is written whole, or by a serializer of its own. */
export function open(value: unknown): Opened | undefined {
  if (!isObject(value) || isWhole(value)) return undefined;
  const tag = tagOf(value);
  if (tag === '[object Map]') return openMap(value as unknown as Map<unknown, unknown>);
  if (tag === '[object Set]') return openSet(value as unknown as Set<unknown>);
  const json = typeof value.toJSON === 'function' ? value.toJSON() : value;
  if (!isObject(json)) return undefined;
  return openFields(json);
}

function isWhole(value: Fields): boolean {
  return (
    isError(value) ||
    isDomNode(value) ||
    isMatcher(value) ||
    isImmutable(value, 'ITERABLE') ||
    isImmutable(value, 'RECORD') ||
    ArrayBuffer.isView(value) ||
    /^\[object (?:Date|RegExp|String|Window)\]$/.test(tagOf(value))
  );
}

function openFields(value: Fields): Opened {
  const copy = Object.setPrototypeOf(isArray(value) ? Array(value.length) : {}, prototypeOf(value));
  const shown = new Set<PropertyKey>(keysOf(value));
  // Hidden fields are kept too, as a serializer may read them.
  for (const key of Reflect.ownKeys(value)) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    if (!shown.has(key) && descriptor) Reflect.defineProperty(copy, key, descriptor);
  }
  return {
    parts: Array.from(shown, (key) => [
      isArray(value) && /^\d+$/.test(String(key)) ? Number(key) : key,
      Reflect.get(value, key),
    ]),
    copy,
    put(key, part): void {
      const field = { value: part, enumerable: true, writable: true, configurable: true };
      Object.defineProperty(copy, key as PropertyKey, field);
    },
  };
}

function openMap(map: Map<unknown, unknown>): Opened {
  const copy = Object.setPrototypeOf(new Map(), prototypeOf(map));
  return {
    parts: Array.from(map, ([key, part]) => [new MapKey(key), part]),
    copy,
    put: (step, part) => void Map.prototype.set.call(copy, (step as MapKey).key, part),
  };
}

function openSet(set: Set<unknown>): Opened {
  const copy = Object.setPrototypeOf(new Set(), prototypeOf(set));
  return {
    parts: Array.from(set, (part, index) => [new Position(index), part]),
    copy,
    put: (_, part) => void Set.prototype.add.call(copy, part),
  };
}
