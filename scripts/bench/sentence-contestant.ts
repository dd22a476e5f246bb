import assert from 'node:assert';
import { people, person, times } from './data.ts';
import { loopOf, timeOf } from './timing.ts';
import type { Loose, Operation } from './workload.ts';

// This runs in a process of its own for each library of sentences, and writes the times as JSON.

const expect: Loose = (await import(process.argv[2])).default.clone();

expect.addAssertion(
  '<number> [not] to be a multiple of <number>',
  (inner: Loose, subject: number, divisor: number) => {
    inner(subject % divisor, '[not] to be', 0);
  },
);

/** Each must fail when `off` is 1. */
const SENTENCES: Record<string, (off: number) => Operation> = {
  '`to be`': (off) => (turn) => expect(turn, 'to be', turn + off),
  '`to be a string`': (off) => (turn) => expect(off ? turn : 'text', 'to be a string'),
  '`to contain`, a text': (off) => () => expect('a cup of tea', 'to contain', off ? 'milk' : 'tea'),
  '`to have property` with a value': (off) => (turn) =>
    expect({ id: turn }, 'to have property', 'id', turn + off),
  '`to equal`, one record'(off) {
    const [actual, expected] = [person(7), person(7, 1007 + off)];
    return () => expect(actual, 'to equal', expected);
  },
  '`to equal`, 1,000 records'(off) {
    const [actual, expected] = [people(1000), people(1000).with(617, person(617, 1617 + off))];
    return () => expect(actual, 'to equal', expected);
  },
  '`to satisfy` with `expect.it`'(off) {
    const ada = person(7);
    return () =>
      expect(ada, 'to satisfy', {
        id: expect.it('to be a number').and('to be above', 6 + off),
        name: /^P/,
        home: { zip: 1007 },
      });
  },
  '`to have items satisfying`, 100 numbers'(off) {
    const numbers = times(100, (index) => index + 1);
    return () => expect(numbers, 'to have items satisfying', 'to be above', off);
  },
  '`to throw` with a message'(off) {
    const error = new Error('out of tea');
    const raise = (): never => {
      throw error;
    };
    return () => expect(raise, 'to throw', off ? 'out of milk' : 'out of tea');
  },
  'an added assertion': (off) => (turn) => expect(3 * turn + off, 'to be a multiple of', 3),
};

for (const make of Object.values(SENTENCES)) {
  make(0)(1);
  assert.throws(() => make(1)(1), { isUnexpected: true });
}
const results: [string, number][] = [];
for (const [name, make] of Object.entries(SENTENCES))
  results.push([name, await timeOf(loopOf(make(0), false))]);
console.log(JSON.stringify(results));
