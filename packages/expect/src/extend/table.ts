import { host } from '@tellwhy/equality/runtime';
import { addBuiltIn } from '../chain/built-in.ts';
import { Chain } from '../chain/chain.ts';
import { aliases, builtIns } from '../matchers/built-ins.ts';
import type { MatchersObject } from '../types/extend.ts';
import { customForm } from './built-in-custom.ts';
import { addCustomAssertion } from './custom-assertion.ts';

// Jest makes each chain from a table of matchers that libraries read, wrap and add to. Our chains
// share a prototype, so the table tells it of each change.

/** Marks the built-in matchers of any copy of Jest's `expect`. */
const INTERNAL = Symbol.for('$$jest-internal-matcher');

/** Only Jest's names, as a library may add a matcher that it finds missing. */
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

/** Gives `table` back as one whose changes reach the chain. */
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

/** A copy of Jest's `expect` writes its own matchers over ours as it loads. The chain keeps ours. */
function putOnChain(name: string, table: MatchersObject): void {
  const matcher = table[name];
  if (Object.hasOwn(builtIns, name) && Object(matcher)[INTERNAL] === true)
    addBuiltIn(name, builtIns[name]);
  else addCustomAssertion(name, matcher);
}
