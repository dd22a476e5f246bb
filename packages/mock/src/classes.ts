import { isObject } from '@tellwhy/equality/values';
import type { AnyFunction } from './types.ts';

/** The instances that a mock made from classes other than its original. */
const adopted = new WeakMap<object, WeakSet<object>>();

/**
 * True for classes and built-in constructors, which cannot be run on an object that already exists.
 */
export function needsNew(implementation: AnyFunction): boolean {
  return Object.getOwnPropertyDescriptor(implementation, 'prototype')?.writable === false;
}

/** Makes a true instance of the class, which is an `instanceof` the mock as well. */
export function construct(
  type: AnyFunction,
  args: unknown[],
  mock: AnyFunction,
  target: object,
): object {
  // `new.target` is a constructor: the mock, or a class that extends it.
  const instance: object = Reflect.construct(
    type,
    args,
    target === mock ? type : (target as AnyFunction),
  );
  if (!(instance instanceof mock)) instancesOf(mock).add(instance);
  return instance;
}

function instancesOf(mock: AnyFunction): WeakSet<object> {
  const known = adopted.get(mock);
  if (known !== undefined) return known;
  const instances = new WeakSet<object>();
  adopted.set(mock, instances);
  Object.defineProperty(mock, Symbol.hasInstance, {
    configurable: true,
    value(this: AnyFunction, value: unknown): boolean {
      const isAdopted = this === mock && isObject(value) && instances.has(value);
      return isAdopted || Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
  return instances;
}
