import { expect, test } from 'vitest';
import { expect as say } from '../../src/index.ts';
import { thrownBy } from '../message-of.ts';

const records = (count, make = (id) => id) =>
  Array.from({ length: count }, (_, id) => ({ id, zip: make(id) }));
const nested = (depth, leaf, wrap) => Array.from({ length: depth }).reduce(wrap, { leaf });

test.each([
  [
    'one of 20,000 records',
    (n) => records(20_000, (id) => (id === 17_000 ? -n : id)),
    'zip: -1 // should equal -2',
  ],
  ['all of 20,000 records', (n) => records(20_000, () => n), 'more items, with'],
  ['a list 5,000 deep', (n) => nested(5000, n, (next) => ({ next })), 'leaf'],
  ['60 shared levels', (n) => nested(60, n, (part) => ({ a: part, b: part })), 'leaf'],
  [
    'a Set',
    (n) => new Set(records(5000, (id) => (id === 4000 ? -n : id))),
    'missing { id: 4000, zip: -2 }',
  ],
  ['a text', (n) => `${'é\n'.repeat(50_000)}${n}`, '-1\n+2'],
  ['a Buffer', (n) => Buffer.alloc(1e6).fill(n, 9e5), '000dbba0'],
])('the message on %s is short, and reaches a cause', (_, make, cause) => {
  for (const phrase of ['to equal', 'to satisfy']) {
    const error = thrownBy(() => say(make(1), phrase, make(2)));
    expect(Buffer.byteLength(error.getErrorMessage('ansi').toString())).toBeLessThan(20_000);
    expect(error.getErrorMessage().toString()).toContain(cause);
  }
});
