import { fn } from '@tellwhy/mock';
import { expect, test, vi } from 'vitest';
import { createRandom } from '../../../conformance/test/support/random.js';
import { casesOf } from '../../../conformance/test/support/this-run.js';
import { expect as tellwhy } from '../../src/index.ts';

const CASES = casesOf({ quick: 60, long: 300 });

const passes = (assertion) => {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
};

/** Calls two mocks in a random order. Each call returns, throws, resolves, rejects or hangs. */
async function mocksFor(seed, make) {
  const { pick, times } = createRandom(seed);
  const mocks = [make(), make()];
  times(4, () => {
    const mock = pick(mocks);
    const value = pick([1, 2]);
    pick([
      () => mock.mockReturnValueOnce(value),
      () => mock.mockThrowOnce(value),
      () => mock.mockResolvedValueOnce(value),
      () => mock.mockRejectedValueOnce(value),
      () => mock.mockReturnValueOnce(new Promise(() => {})),
    ])();
    passes(() => mock(pick([1, 2])));
  });
  await new Promise((resolve) => setImmediate(resolve));
  return mocks;
}

test("the matchers and records that come from Vitest give Vitest's verdicts", async () => {
  for (let seed = 0; seed < CASES; seed++) {
    const verdicts = [];
    for (const [library, make] of [
      [expect, vi.fn],
      [tellwhy, fn],
    ]) {
      const [mock, other] = await mocksFor(seed, make);
      const value = [null, undefined, 0, 'a', [1], () => {}][seed % 6];
      const uses = [
        [mock, 'toHaveBeenCalledOnce'],
        [mock, 'toHaveBeenCalledExactlyOnceWith', 1],
        [mock, 'toHaveBeenCalledBefore', other],
        [mock, 'toHaveBeenCalledBefore', other, false],
        [mock, 'toHaveBeenCalledAfter', other],
        [mock, 'toHaveBeenCalledAfter', other, false],
        [mock, 'toHaveResolved'],
        [mock, 'toHaveResolvedTimes', 1],
        [mock, 'toHaveResolvedWith', 2],
        [mock, 'toHaveLastResolvedWith', 1],
        [mock, 'toHaveNthResolvedWith', 2, 1],
        [value, 'toBeNullable'],
        [value, 'toBeTypeOf', 'object'],
        [value, 'toBeOneOf', [0, [1], library.any(String)]],
        [value, 'toBeOneOf', new Set()],
        [value, 'toSatisfy', (it) => it],
      ];
      verdicts.push([
        mock.mock.settledResults,
        uses.map(([received, name, ...args]) => [
          name,
          passes(() => library(received)[name](...args)),
        ]),
      ]);
    }
    expect(verdicts[1], `seed ${seed}`).toEqual(verdicts[0]);
  }
});
