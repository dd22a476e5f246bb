import { people, person, shuffled, times } from './data.ts';
import { mixed } from './mixed.ts';
import { smallFailure } from './small-failures.ts';
import type { Workload } from './workload.ts';

/** Operations on single values cycle through this many values. It must be a power of two. */
const ROUND = 64;
const LAST = ROUND - 1;

type Pair = (isEqual: boolean) => [received: unknown, expected: unknown];

/** Two large values, for a matcher and for `deepStrictEqual`. */
function comparing(name: string, matcher: string, pair: Pair, isFailure = false): Workload {
  return {
    name,
    isFailure,
    withExpect({ expect }, isEqual) {
      const [received, expected] = pair(isEqual);
      return () => expect(received)[matcher](expected);
    },
    withAssert({ deepStrictEqual }, isEqual) {
      const [received, expected] = pair(isEqual);
      const assert: (received: unknown, expected: unknown) => void = deepStrictEqual;
      return () => assert(received, expected);
    },
  };
}

function nearly(count: number, isEqual: boolean): unknown[] {
  return times(count, (id) => (isEqual || id !== count >> 1 ? person(id) : person(id, 0)));
}

function records(isEqual: boolean): unknown[] {
  return times(ROUND, (id) => (isEqual ? person(id) : person(id, 0)));
}

function numbers(isEqual: boolean): number[] {
  return times(ROUND, (index) => (isEqual ? index : -1));
}

const thousand: Pair = (isEqual) => [nearly(1000, isEqual), people(1000)];

export const WORKLOADS: readonly Workload[] = [
  {
    name: '`toBe`',
    hasFloor: true,
    withExpect({ expect }, isEqual) {
      const [received, expected] = [numbers(isEqual), numbers(true)];
      return (turn) => expect(received[turn & LAST]).toBe(expected[turn & LAST]);
    },
    withAssert({ strictEqual }, isEqual) {
      const [received, expected] = [numbers(isEqual), numbers(true)];
      const assert: (received: unknown, expected: unknown) => void = strictEqual;
      return (turn) => assert(received[turn & LAST], expected[turn & LAST]);
    },
  },
  {
    name: '`toEqual`, one record',
    hasFloor: true,
    withExpect({ expect }, isEqual) {
      const [received, expected] = [records(isEqual), records(true)];
      return (turn) => expect(received[turn & LAST]).toEqual(expected[turn & LAST]);
    },
    withAssert({ deepStrictEqual }, isEqual) {
      const [received, expected] = [records(isEqual), records(true)];
      const assert: (received: unknown, expected: unknown) => void = deepStrictEqual;
      return (turn) => assert(received[turn & LAST], expected[turn & LAST]);
    },
  },
  { ...comparing('`toEqual`, 1,000 records', 'toEqual', thousand), hasFloor: true },
  { ...comparing('`toStrictEqual`, 1,000 records', 'toStrictEqual', thousand), hasFloor: true },
  {
    name: '`toMatchObject`, one record',
    hasFloor: true,
    withExpect({ expect }, isEqual) {
      const received = records(isEqual);
      const patterns = people(ROUND).map(({ id, name, home }) => ({
        id,
        name,
        home: { zip: home.zip },
      }));
      return (turn) => expect(received[turn & LAST]).toMatchObject(patterns[turn & LAST]);
    },
  },
  {
    name: '`objectContaining` with `any` and `arrayContaining`',
    hasFloor: true,
    withExpect({ expect }, isEqual) {
      const received = records(true);
      const role = isEqual ? 'writer' : 'owner';
      return (turn) =>
        expect(received[turn & LAST]).toEqual(
          expect.objectContaining({
            id: expect.any(Number),
            roles: expect.arrayContaining([role]),
          }),
        );
    },
  },
  comparing('Sets of 500 records, shuffled', 'toEqual', (isEqual) => [
    new Set(nearly(500, isEqual)),
    new Set(shuffled(people(500))),
  ]),
  comparing('Buffers of 256 kB', 'toEqual', (isEqual) => [
    Buffer.alloc(2 ** 18, 7).fill(isEqual ? 7 : 8, 2 ** 18 - 1),
    Buffer.alloc(2 ** 18, 7),
  ]),
  {
    name: 'a new mock, ten calls, `toHaveBeenCalledWith`',
    withExpect({ expect, fn }, isEqual) {
      const wanted = isEqual ? 7 : 10;
      return (turn) => {
        const mock = fn();
        for (let call = 0; call < 10; call++) mock(call, turn);
        expect(mock).toHaveBeenCalledWith(wanted, turn);
      };
    },
  },
  {
    name: '`await ….resolves.toBe`',
    isAsync: true,
    withExpect:
      ({ expect }, isEqual) =>
      (turn) =>
        expect(Promise.resolve(turn)).resolves.toBe(isEqual ? turn : -1),
  },
  mixed,
  comparing('failure, one field in 1,000 records', 'toEqual', thousand, true),
  comparing(
    'failure, all of 500 records',
    'toEqual',
    (isEqual) => [times(500, (id) => person(isEqual ? id : id + 500)), people(500)],
    true,
  ),
  smallFailure,
];
