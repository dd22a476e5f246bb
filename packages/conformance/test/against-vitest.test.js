import { pathToFileURL } from 'node:url';
import { AssertionError, configure, expect as tellwhy } from '@tellwhy/expect';
import { fn } from '@tellwhy/mock';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { mayRereadGenerator } from './support/against-jest.js';
import { assertionFor, outcomeOf } from './support/assertions.js';
import { conformance, createProject } from './support/project.js';
import { createRandom } from './support/random.js';

const CASES = Number(process.env.TELLWHY_CASES ?? 8000);

const passes = (assertion) => {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
};

afterEach(() => {
  vi.useRealTimers();
  configure({ strict: undefined });
  tellwhy.extractExpectedAssertionsErrors();
});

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
  for (let seed = 0; seed < 300; seed++) {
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

test('strict mode turns no failure into a pass, and says so when it fails a pass', async () => {
  let falsePasses = 0;
  for (let seed = 0; seed < 5000; seed++) {
    const source = assertionFor(seed);
    const outcomes = [];
    for (const strict of [false, true]) {
      configure({ strict });
      outcomes.push(await outcomeOf(source, { expect: tellwhy, fn }));
    }
    const [plain, strict] = outcomes;
    if (plain.verdict !== 'pass') expect(strict.firstLine, source).toBe(plain.firstLine);
    else if (strict.verdict !== 'pass')
      expect([++falsePasses, strict.error.message], source).toEqual([
        falsePasses,
        expect.stringContaining('Strict mode'),
      ]);
  }
  expect(falsePasses).toBeGreaterThan(50);
});

describe('poll', () => {
  test('tries until the matcher passes, also under fake timers, and counts once', async () => {
    vi.useFakeTimers();
    let count = 0;
    await tellwhy
      .poll(async () => (++count < 2 ? expect.unreachable() : count), { interval: 1 })
      .not.toBeLessThan(4);
    expect([count, tellwhy.getState().assertionCalls]).toEqual([4, 1]);
  });

  test('fails with the last failure', async () => {
    const error = await tellwhy
      .poll(() => 1, { interval: 1, timeout: 10, message: 'the count' })
      .toBe(2)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AssertionError);
    expect([error.message.split(':')[0], error.cause.message]).toEqual([
      'the count',
      'The matcher did not pass within 10 ms.',
    ]);
    expect(error.stack.match(/^ +at .*/m)[0]).toContain('against-vitest.test.js');
  });

  test('gives up on a function that hangs', async () => {
    await expect(
      tellwhy.poll(() => new Promise(() => {}), { interval: 1, timeout: 5 }).toBe(1),
    ).rejects.toThrow('never gave a value');
  });

  test('fails its test when it is not awaited', () => {
    tellwhy.poll(() => 1).toBe(1);
    expect(tellwhy.extractExpectedAssertionsErrors()[0].error.message).toContain('was not awaited');
  });

  test('refuses what cannot be tried again', () => {
    expect(() => tellwhy.poll(() => 1).toThrow()).toThrow(
      'not supported in combination with .toThrow()',
    );
    expect(() => tellwhy.poll(() => 1).resolves.toBe(1)).toThrow(
      'not supported in combination with .resolves',
    );
    expect(() => tellwhy.poll(1)).toThrow('takes a function');
  });
});

test('with no runner to report it later, a soft failure is thrown at once', () => {
  expect(() => tellwhy.soft(1).toBe(2)).toThrow(AssertionError);
});

describe.each(['vitest-4', 'vitest-5'])(
  'generated assertions in a real %s',
  { timeout: 3_600_000 },
  (host) => {
    const options = { hasArrayOf: false };
    const support = (name) => pathToFileURL(`${conformance}/test/support/${name}.js`);

    /** Runs each assertion through the `expect` that `standIn` spells, without Tellwhy and with it. */
    async function runTwice(count, standIn) {
      const source = `
      import { writeFileSync } from 'node:fs';
      import { expect, test, vi } from 'vitest';
      import { assertionFor, outcomeOf } from '${support('assertions')}';
      import { microtasksUntil, recording, withBallast } from '${support('recording')}';
      const heavy = withBallast(expect);
      test('all', { timeout: 0 }, async ({ task }) => {
        const results = [];
        for (let seed = 0; seed < ${count}; seed++) {
          const source = assertionFor(seed, ${JSON.stringify(options)});
          const log = [];
          const outcome = outcomeOf(source, { expect: ${standIn}, fn: vi.fn });
          const microtasks = await microtasksUntil(outcome);
          const { verdict, error } = await outcome;
          // These two prepare their message before they know the verdict, and can crash on it.
          const isCrash = /[.](toBe|toHaveBeenCalledWith)[(]/.test(source) && error instanceof TypeError && !/spy|[pP]romise/.test(error.message);
          results.push(isCrash ? 'crash' : verdict === 'pass' ? ['pass', microtasks, ...log].join() : verdict);
          task.onFinished = [];
        }
        writeFileSync('results', results.map((result) => JSON.stringify(result)).join('\\n'));
      });`;
      const project = createProject(host, { 'all.test.js': source });
      const runs = [];
      for (const plugins of ['', 'tellwhy()']) {
        project.write({
          'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [${plugins}] };`,
        });
        expect((await project.test()).failed).toEqual([]);
        runs.push(
          project
            .read('results')
            .split('\n')
            .map((line) => JSON.parse(line)),
        );
      }

      const [stock, ours] = runs;
      const tally = (verdict) => stock.filter((result) => result.startsWith(verdict)).length;
      console.info(
        `${host}: ${tally('pass')} pass, ${tally('fail')} fail, ${tally('crash')} crash`,
      );
      expect(Math.min(tally('pass'), tally('fail'))).toBeGreaterThan(count / 4);
      const differing = stock.flatMap((result, seed) =>
        result === 'crash' || result === ours[seed]
          ? []
          : [`${result} → ${ours[seed]}: ${assertionFor(seed, options)}`],
      );
      return differing
        .filter((text) => !mayRereadGenerator(text))
        .sort((a, b) => a.length - b.length)
        .slice(0, 20);
    }

    test('get the same verdicts, and a pass takes as many microtasks', async () => {
      expect(await runTwice(CASES, 'expect')).toEqual([]);
    });

    test.each(['proxy', 'getters'])(
      'make the same reads and calls on their way to a pass, as seen by %s',
      async (kind) => {
        expect(await runTwice(CASES / 2, `recording(expect, log, '${kind}')`)).toEqual([]);
      },
    );

    test('get the same verdicts beside values that are too large for Vitest', async () => {
      expect(await runTwice(CASES / 2, 'heavy')).toEqual([]);
    });
  },
);
