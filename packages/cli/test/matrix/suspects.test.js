import { expect, test } from 'vitest';
import { run } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { isHosted, RUNNERS, watchedProject } from '../support/explained.js';

const price = (discount) => `// Cents for a line of an order.

export function price(cents, quantity) {
  const total = cents * quantity;

  const discount = quantity >= 10 ? total / ${discount} : 0;
  return Math.round(total - discount);
}`;

function shop(runner) {
  const isJest = runner.startsWith('jest');
  const spell = (code) =>
    isJest ? code.replace('export function', 'exports.price = function') : code;
  const project = watchedProject(runner, {
    '.gitignore': 'node_modules',
    'price.js': spell(price(100)),
    'a.test.js': `// imports
${isJest ? "const { price } = require('./price.js');" : "import { price } from './price.js';"}
for (const n of [1, 2, 3, 9, 10, 20, 30])
  it('buys ' + n, () => { expect(price(100, n)).toBe(n * (n < 10 ? 100 : 90)); });`,
  });
  return { ...project, spell };
}

test.each(ofThisRun(RUNNERS.filter((runner) => runner !== 'Bun')))(
  'in %s, the branch that only the failing tests take is named, and marked as changed',
  async (runner) => {
    const { explain, folder, write, spell } = shop(runner);
    write({ 'price.js': spell(price(10)) });
    const commit = ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m.'];
    for (const args of [['init'], ['add', '.'], commit]) await run('git', args, { cwd: folder });
    write({ 'price.js': spell(price(100)) });

    const { groups, output } = await explain({ flags: ['--suspects'] });
    expect(groups.map(({ suspects }) => suspects)).toEqual([
      [{ file: 'price.js', line: 6, failing: 3, passing: 0, changed: true }],
    ]);
    expect(output).toContain(
      'price.js:6  run by 3 of 3 failing tests, and 0 of 4 passing; changed since the last commit',
    );
  },
);

test.runIf(ofThisRun(['jest-30'], []).some(isHosted))(
  "the user's own coverage is not spoilt",
  async () => {
    const { explain } = shop('jest-30');
    const withCoverage = async (provider) => {
      const runnerFlags = ['--coverage', `--coverageProvider=${provider}`];
      return explain({ flags: ['--suspects'], runnerFlags });
    };
    expect((await withCoverage('babel')).groups[0].suspects).toMatchObject([{ line: 6 }]);
    const { groups, output } = await withCoverage('v8');
    expect(groups[0].suspects).toEqual([]);
    expect(output).toContain("--suspects was left out: it would spoil V8's own coverage.");
  },
);
