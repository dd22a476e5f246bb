import type { Fields } from '@tellwhy/equality/values';

const { getOwnPropertyDescriptor, getOwnPropertyNames } = Object;
const fs = globalThis.process?.getBuiltinModule?.('fs');

const OWNERS = [
  ...[Object, Array, String, Number, Map, Set, WeakMap, RegExp, Function].flatMap((type) => [
    type,
    type.prototype,
  ]),
  JSON,
  Math,
  Reflect,
];

/** The built-in functions that the watchers call, as they were before any test ran. */
const MEMBERS = [
  ...OWNERS.flatMap((owner) => getOwnPropertyNames(owner).map((key) => ({ owner, key }))),
  ...['readFileSync', 'statSync', 'openSync', 'readSync'].map((key) => ({ owner: fs ?? {}, key })),
  { owner: Error, key: 'captureStackTrace' },
]
  .map(({ owner, key }) => ({ owner, key, value: getOwnPropertyDescriptor(owner, key)?.value }))
  .filter(({ key, value }) => typeof value === 'function' && key !== 'random');

/**
 * Returns the name of a built-in function that a test has replaced, if there is one. Watching has to
 * stop then: it would add to the calls of a spy, and use up the values that are queued for it.
 */
export function replacedBuiltIn(): string | undefined {
  // The loop uses an index, because a test may have replaced any method of arrays.
  for (let index = 0; index < MEMBERS.length; index++) {
    const { owner, key, value } = MEMBERS[index];
    if ((owner as Fields)[key] !== value) return key;
  }
  return undefined;
}
