import type { Expectation } from './calls.ts';

/** It holds when all expectations of one group do. */
export type Groups = readonly (readonly Expectation[])[];

/** The key under which an `expect.it` keeps what it was made of. */
export const INSIDE: unique symbol = Symbol.for('tellwhy.expectIt');

export function groupsOf(it: object): Groups {
  return Reflect.get(it, INSIDE).groups;
}
