import { host } from '@tellwhy/equality/runtime';
import { addBuiltIn } from '../chain/built-in.ts';
import { Chain } from '../chain/chain.ts';
import { aliases, builtIns } from '../matchers/built-ins.ts';
import type { MatchersObject } from '../types/extend.ts';
import { customForm } from './built-in-custom.ts';
import { addCustomAssertion } from './custom-assertion.ts';

// Jest builds each chain from a table of matchers, which libraries read, wrap and add to. Our
// chains share a prototype instead, so each change to the table is copied to that prototype.

/** Marks the built-in matchers of any copy of Jest's `expect`. */
const INTERNAL = Symbol.for('$$jest-internal-matcher');

/** The table has only Jest's names, as a library may add a matcher only if it finds it missing. */
const NAMES = `toBe toBeCloseTo toBeDefined toBeFalsy toBeGreaterThan toBeGreaterThanOrEqual
  toBeInstanceOf toBeLessThan toBeLessThanOrEqual toBeNaN toBeNull toBeTruthy toBeUndefined toContain
  toContainEqual toEqual toHaveLength toHaveProperty toMatch toMatchObject toStrictEqual
  toHaveBeenCalled toHaveBeenCalledTimes toHaveBeenCalledWith toHaveBeenLastCalledWith
  toHaveBeenNthCalledWith toHaveLastReturnedWith toHaveNthReturnedWith toHaveReturned
  toHaveReturnedTimes toHaveReturnedWith toThrow`.split(/\s+/);

/** The built-in matchers of the Jest that runs, in the form that its table has them. */
export function builtInTable(): MatchersObject {
  const table: MatchersObject = Object.create(null);
  for (const name of host.jestMajor < 30 ? [...NAMES, ...Object.keys(aliases)] : NAMES)
    table[name] = Object.defineProperty(customForm(name), INTERNAL, { value: true });
  return table;
}

/** Wraps `table` in a Proxy that copies each change to the chain. */
export function followTable(table: MatchersObject): MatchersObject {
  return new Proxy(table, {
    defineProperty(_, name, descriptor): boolean {
      const isDone = Reflect.defineProperty(table, name, descriptor);
      if (typeof name === 'string') putOnChain(name, table);
      return isDone;
    },
    deleteProperty(_, name): boolean {
      if (name in table) Reflect.deleteProperty(Chain.prototype, name);
      return Reflect.deleteProperty(table, name);
    },
  });
}

/**
 * Copies one matcher to the chain. The chain keeps our built-in ones when a copy of Jest's `expect`
 * overwrites them as it loads.
 */
function putOnChain(name: string, table: MatchersObject): void {
  const matcher = table[name];
  if (Object.hasOwn(builtIns, name) && Object(matcher)[INTERNAL] === true)
    addBuiltIn(name, builtIns[name]);
  else addCustomAssertion(name, matcher);
}
