import { describe, expect, test } from 'vitest';
import { run } from '../../conformance/test/support/project.js';
import { watchedProject } from './support/explained.js';

const SHOP = {
  'cart.cjs': `exports.total = (lines, catalog) =>
  lines.reduce((sum, sku) => sum + catalog[sku].price, 0);`,
  'a.test.js': `// imports
for (const sku of ['TEA', 'MILK', 'JAM'])
  it('buys ' + sku, () => {
    require('./cart.cjs').total([sku], {});
  });
it('has a name \\u001b[2J\\n::error::x', () => {
  expect({ note: 'a\\n::warning::b, 100%' }).toEqual({ note: 'a' });
});`,
};

test('the report has each group with one example, and users’ text stays text', async () => {
  const { output, code } = await watchedProject('Bun', SHOP).explain({
    env: { GITHUB_ACTIONS: 'true' },
  });
  expect(code).toBe(1);
  await expect(output).toMatchFileSnapshot('__snapshots__/explain-report.txt');
});

test('without --quiet the output of the runner comes first', async () => {
  const { tellwhy, command } = watchedProject('Mocha', SHOP);
  const { stdout, code } = await tellwhy(['explain', '--', ...command]);
  expect([code, stdout]).toEqual([4, expect.stringMatching(/4 failing.*Tellwhy: 4 tests failed/s)]);
});

describe('a command that is no test run', () => {
  const { tellwhy, has } = watchedProject('Mocha', {});
  const node = (code) => ['--', process.execPath, '-e', code];

  test('shows its output after all if it fails, and keeps its exit code', async () => {
    const result = await tellwhy([
      'explain',
      '--quiet',
      ...node('console.error("oh"); process.exit(7)'),
    ]);
    expect(result).toMatchObject({ code: 7, stdout: expect.stringMatching(/^oh\n.*switched on/s) });
  });

  test('gives 2 if it passes', async () => {
    const result = await tellwhy(['explain', '--quiet', ...node('console.log("all well")')]);
    expect(result).toMatchObject({ code: 2, stdout: expect.not.stringContaining('all well') });
  });

  test('is not started if --json cannot be written, or with an option of the audit', async () => {
    const start = node('require("fs").writeFileSync("started", "")');
    const results = await Promise.all([
      tellwhy(['explain', '--json', 'package.json/report.json', ...start]),
      tellwhy(['explain', '--baseline', 'x', ...start]),
    ]);
    expect(results).toMatchObject([
      { code: 2, stderr: expect.stringContaining('package.json/report.json') },
      { code: 2, stderr: expect.stringContaining('tellwhy explain has no option --baseline.') },
    ]);
    expect(has('started')).toBe(false);
  });
});

test('two runs at once do not mix', async () => {
  const failing = '// imports\nit(process.env.WHO, () => { expect(1).toBe(2); });';
  const { tellwhy, command } = watchedProject('Bun', { 'a.test.js': failing });
  const [ann, bob] = await Promise.all(
    ['ann', 'bob'].map((WHO) => tellwhy(['explain', '--quiet', '--', ...command], { WHO })),
  );
  expect([ann, bob].map(({ stdout }) => stdout.match(/\bann\b|\bbob\b/g))).toEqual([
    ['ann'],
    ['bob'],
  ]);
});

describe.each(['jest-30', 'vitest-4'])('tellwhy/reporter in %s', (runner) => {
  const reporters = "reporters: ['default', 'tellwhy/reporter']";
  const {
    folder,
    command: [node, ...args],
    explain,
  } = watchedProject(runner, {
    ...SHOP,
    'jest.config.js': `module.exports = { preset: 'tellwhy', ${reporters} };`,
    'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest';
      export default { plugins: [tellwhy()], test: { globals: true, ${reporters} } };`,
  });

  test('ends an ordinary run with the groups', async () => {
    const { code, stderr } = await run(node, args, { cwd: folder });
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /4 tests failed, in 2 groups.*1\. 3 tests +TypeError.*2\. 1 test +note:/s,
    );
  });

  test('prints nothing for one failure', async () => {
    const { output } = await run(node, [...args, '-t', 'TEA'], { cwd: folder });
    expect(output).toMatch(/1 failed/);
    expect(output).not.toContain('Tellwhy:');
  });

  test('leaves the report to tellwhy explain', async () => {
    expect((await explain()).failures).toHaveLength(4);
  });
});
