import { expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { createProject } from '../../conformance/test/support/project.js';
import { SNAP, snapOf, stores, UPDATE } from './snap-files.js';

test.each([
  ['node:test on Node 24', ['--test-update-snapshots']],
  ['Bun', ['-u']],
  ['Bun', ['--update-snapshots', '--parallel=2']],
])('%s updates with its own switch %s', async (runner, flags) => {
  const project = createLightProject(runner, {
    'a.test.js': `// imports\n${stores('a', 1)}`,
    'b.test.js': `// imports\n${stores('b', 1)}`,
    [SNAP]: snapOf({ 'a 1': 0 }),
  });
  expect((await project.test({ flags })).code).toBe(0);
  expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 1 }));
});

test('Mocha in parallel ends with one count for all its workers', async () => {
  const files = ['a', 'b', 'c'].map((name) => [
    `${name}.test.js`,
    `// imports\n${stores(name, 1)}`,
  ]);
  const { text } = await createLightProject('Mocha in parallel', Object.fromEntries(files)).test();
  expect(text.match(/Snapshots:.*/g)).toEqual(['Snapshots: 3 written.']);
});

test('under Bun, rows that were filtered out keep their snapshots', async () => {
  const stored = snapOf({ 'row 1 1': 1, 'row 2 1': 0 });
  const project = createLightProject('Bun', {
    'a.test.js':
      "// imports\nit.each([1, 2])('row %i', (row) => { expect(row).toMatchSnapshot(); });",
    [SNAP]: stored,
  });
  await project.test({ ...UPDATE, flags: ['-t', 'row 1'] });
  expect(project.read(SNAP)).toBe(stored);
});

test("a file that Vitest wrote is read, and is extended with Vitest's bytes", async () => {
  const suite = (more) => `// imports
    describe('shop', () => {
      it('sells', () => {
        expect({ text: 'a \`b\`\\n"c"', at: new Date(0), any: expect.any(Number) }).toMatchSnapshot();
        expect(1).toMatchSnapshot('hint');
        expect(() => { throw new TypeError('No'); }).toThrowErrorMatchingSnapshot();
      });
      ${more}
    });`;
  const [before, after] = await Promise.all(
    ['', stores('buys', '[2]')].map(async (more) => {
      const stock = createProject('vitest-4', { 'a.test.js': suite(more) });
      await stock.test(['--globals', '--update']);
      return stock.read(SNAP);
    }),
  );
  const project = createLightProject('Mocha', {
    'a.test.js': suite(stores('buys', '[2]')),
    [SNAP]: before,
  });
  expect((await project.test()).statuses).toEqual({ sells: 'passed', buys: 'passed' });
  expect(project.read(SNAP)).toBe(after);
});
