import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { mayRereadGenerator } from '../support/against-jest.js';
import { assertionFor } from '../support/assertions.js';
import { conformance, createProject } from '../support/project.js';

const CASES = Number(process.env.TELLWHY_CASES ?? 8000);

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
