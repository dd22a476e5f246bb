import { beforeAll, describe, expect, test } from 'vitest';
import { createLightProject, LIGHT_RUNNERS } from '../support/light-runners.js';
import { createProject, fixture, surprises } from '../support/project.js';
import { ofThisRun } from '../support/this-run.js';

const SUITE = fixture('conformance', 'leaving-jest');
const FILES = Object.keys(SUITE).flatMap((name) => [name, `__snapshots__/${name}.snap`]);

/** Jest indents an inline snapshot only with Prettier, which also lays the code out anew. */
const templatesIn = (source) => source.match(/(?<=Snapshot\([^`;]*)`(?:[^`\\]|\\.)*`/gs);

const CONFIG = 'module.exports = { prettierPath: require.resolve("prettier-3") };';

let stock;

beforeAll(async () => {
  const project = createProject('jest-30', {
    ...SUITE,
    'jest.config.js': CONFIG,
    '.prettierrc': '{ "tabWidth": 2 }',
  });
  const report = await project.test(['--ci=false']);
  expect(surprises(report)).toEqual([]);
  stock = { ...report, files: Object.fromEntries(FILES.map((name) => [name, project.read(name)])) };
});

describe.each(ofThisRun(Object.keys(LIGHT_RUNNERS)))(
  'a suite that leaves Jest for %s',
  (runner) => {
    test('ends test for test the same, and writes the same snapshots', async () => {
      const project = createLightProject(runner, SUITE);
      const { statuses, text, code } = await project.test();
      expect(statuses, text).toEqual(stock.statuses);
      expect(code).toBeGreaterThan(0);
      for (const name of FILES) {
        if (name.endsWith('.snap')) expect(project.read(name)).toBe(stock.files[name]);
        else expect(templatesIn(project.read(name))).toEqual(templatesIn(stock.files[name]));
      }

      const withoutSnapshots = (source) =>
        source.replace(/(?<=Snapshot\([^`;]*)(?:, )?`(?:[^`\\]|\\.)*`/gs, '');
      expect(withoutSnapshots(project.read('orders.test.js'))).toBe(
        withoutSnapshots(SUITE['orders.test.js']),
      );
    });

    test('takes what Jest wrote as it is', async () => {
      const project = createLightProject(runner, stock.files);
      const { statuses, text } = await project.test({ env: { CI: 'true' } });
      expect(statuses, text).toEqual(stock.statuses);
      for (const name of FILES) expect(project.read(name)).toBe(stock.files[name]);
    });
  },
);
