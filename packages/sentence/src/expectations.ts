import type { Expectation } from './calls.ts';

/** The alternatives of an `expect.it`, which passes when all expectations of any one group pass. */
export type Groups = readonly (readonly Expectation[])[];

/** The key under which an `expect.it` keeps what it was made of. */
export const INSIDE: unique symbol = Symbol.for('tellwhy.expectIt');

export function groupsOf(it: object): Groups {
  return Reflect.get(it, INSIDE).groups;
}
