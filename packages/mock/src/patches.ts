import { globalState } from '@tellwhy/equality/runtime';
import { type Fields, isPrimitive } from '@tellwhy/equality/values';
import { adviceOnExport, refusalToReplace } from './refusals.ts';
import { registry } from './registry.ts';

/** A property that has been replaced, perhaps more than once. */
interface Patched {
  /** Its own descriptor before the first replacement, unless it was inherited. */
  readonly original: PropertyDescriptor | undefined;
  readonly restorers: Set<() => void>;
}

const patched = globalState('patches', () => new WeakMap<object, Map<PropertyKey, Patched>>());

/**
 * Runs `apply` to replace a property, and returns the function that restores it. `undo` reverses
 * this one replacement. Once all are restored, in any order, the property is the original again.
 */
export function patch(
  object: Fields,
  key: PropertyKey,
  apply: () => void,
  undo: () => void,
): () => void {
  const properties = patched.get(object) ?? new Map<PropertyKey, Patched>();
  const property = properties.get(key) ?? {
    original: Object.getOwnPropertyDescriptor(object, key),
    restorers: new Set(),
  };
  try {
    apply();
  } catch (thrown) {
    throw refusalToReplace(object, key, thrown);
  }

  const restore = (): void => {
    registry.restorers.delete(restore);
    property.restorers.delete(restore);
    if (property.restorers.size > 0) {
      undo();
      return;
    }
    if (properties.get(key) === property) properties.delete(key);
    put(object, key, property.original);
  };
  patched.set(object, properties.set(key, property));
  property.restorers.add(restore);
  registry.restorers.add(restore);
  const isInPlace = (): boolean => property.restorers.has(restore);
  registry.runner?.watchForRestore({ object, key, isInPlace, restore });
  return restore;
}

/** Makes `descriptor` the own property, or removes the own property if there is no descriptor. */
export function put(
  object: Fields,
  key: PropertyKey,
  descriptor: PropertyDescriptor | undefined,
): void {
  if (descriptor === undefined) {
    delete object[key];
  } else if (descriptor.writable && Object.getOwnPropertyDescriptor(object, key)?.writable) {
    // The property was replaced by assignment, and some proxies notice only assignments.
    object[key] = descriptor.value;
  } else {
    Object.defineProperty(object, key, descriptor);
  }
}

export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner: object | null = object; owner !== null; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor !== undefined) return descriptor;
  }
  return undefined;
}

export function checkTarget(
  caller: string,
  object: unknown,
  key: unknown,
): asserts object is Fields {
  if (isPrimitive(object)) {
    throw new TypeError(
      `Cannot use ${caller} on a primitive value; ${object === null ? 'null' : typeof object} given`,
    );
  }
  if (key === undefined || key === null) throw new TypeError('No property name supplied');
}

export function missingProperty(key: PropertyKey): Error {
  return new Error(`Property \`${String(key)}\` does not exist in the provided object`);
}

export function configurableDescriptor(object: Fields, key: PropertyKey): PropertyDescriptor {
  const descriptor = findDescriptor(object, key);
  if (descriptor === undefined) throw missingProperty(key);
  if (descriptor.configurable) return descriptor;
  const advice = adviceOnExport(object, key);
  const refusal = `Property \`${String(key)}\` is not declared configurable`;
  throw new Error(advice === undefined ? refusal : `${refusal}\n\n${advice}`);
}
