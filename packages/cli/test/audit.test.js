import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createLightProject, LIGHT_RUNNERS } from '../../conformance/test/support/light-runners.js';
import { createProject, linkHost, run } from '../../conformance/test/support/project.js';

const TELLWHY = 'node_modules/tellwhy/dist/tellwhy.cjs';
const JEST = [process.execPath, 'node_modules/jest/bin/jest.js'];
const VITEST = [process.execPath, 'node_modules/vitest/vitest.mjs', 'run', '--globals'];

const audit = ({ folder }, flags, command, env) =>
  run(process.execPath, [TELLWHY, 'audit', ...flags, '--', ...command], { cwd: folder, env });

const preset = { 'jest.config.js': "module.exports = { preset: 'tellwhy' };" };
const plugin = (options = '') => ({
  'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy(${options})] };`,
});

const SUITE = {
  'helper.cjs': 'exports.isNull = (expect, value) => { expect(value).toBeNull; };',
  'a.test.js': `// imports
it('first', () => { helper.isNull(expect, 1); expect(null).toBeDefined(); });
it('about a chain', () => { expect(expect(1)).toBeTruthy(); });`,
  'b.test.js': `// imports
it('second', () => {
  helper.isNull(expect, 2);
  expect(['a']).toContain('a', 'b');
  // tellwhy-allow empty-text, surplus-arguments -- a reason
  expect(
    ['a'],
  ).toContain('a', 'b');
});`,
};
const suiteWith = (head) =>
  Object.fromEntries(
    Object.entries(SUITE).map(([name, text]) => [name, text.replace('// imports', head)]),
  );
const IMPORT = "import helper from './helper.cjs';";
const jestSuite = (more = preset) =>
  createProject('jest-30', { ...suiteWith("const helper = require('./helper.cjs');"), ...more });

const SETUPS = {
  Jest: () => [jestSuite(), [...JEST, '-w', '2']],
  Vitest: () => [
    createProject('vitest-4', { ...suiteWith(IMPORT), ...plugin('{ strict: true }') }),
    VITEST,
  ],
  ...Object.fromEntries(
    ['node:test on Node 20', 'Mocha in parallel', 'Bun'].map((name) => [
      name,
      () => [
        createLightProject(name, suiteWith(`// imports ${IMPORT}`)),
        LIGHT_RUNNERS[name].command([], ['a.test.js', 'b.test.js']),
      ],
    ]),
  ),
};

test.each(Object.keys(SETUPS))(
  'the audit gathers the findings of all workers of %s',
  async (name) => {
    const [project, command] = SETUPS[name]();
    const { code, stdout, output } = await audit(project, ['--json', 'out/audit.json'], command);
    expect(code, output).toBe(1);
    const { findings, doubtful } = JSON.parse(project.read('out/audit.json'));
    const brief = ({ rule, file, line, tests }) => `${file}:${line} ${rule} ${tests}`;
    expect([findings.map(brief), doubtful.map(brief)]).toEqual([
      ['b.test.js:4 surplus-arguments second', 'helper.cjs:1 no-matcher first,second'],
      ['a.test.js:2 defined-null first'],
    ]);
    expect(stdout).toContain('Tellwhy audit: 2 false passes in 7 assertions.\n\n');
    expect(stdout).toMatch(/\nThe audit saw 2 test files\.\n$/);
  },
);

test.each([
  ['jest-30', preset, JEST, "const { JSDOM } = require('jsdom'), tree = require('tellwhy/tree');"],
  [
    'vitest-4',
    plugin(),
    VITEST,
    "import { JSDOM } from 'jsdom'; import * as tree from 'tellwhy/tree';",
  ],
])('in %s, the audit lists skipped text as doubtful', async (host, config, command, head) => {
  const project = createProject(host, {
    ...config,
    'a.test.js': `${head} expect.extend(tree.domMatchers);
      const node = JSDOM.fragment('<p><b>Not</b> saved</p>');
      it('now', () => { expect(node).toMatchMarkup('<p>saved</p>'); });
      it('excused', () => {
        // tellwhy-allow skipped-text
        expect(node).toMatchMarkup('<p>saved</p>');
      });
      it('later', async () => { await expect.poll(() => node).toContainMarkup('<p>saved</p>'); });`,
  });
  linkHost(project.folder, 'react-19');
  const { code, output } = await audit(project, ['--json', 'audit.json'], command);
  expect(code, output).toBe(0);
  const { doubtful } = JSON.parse(project.read('audit.json'));
  expect(doubtful.map(({ file, line, rule }) => `${file}:${line} ${rule}`)).toEqual([
    'a.test.js:3 skipped-text',
    'a.test.js:8 skipped-text',
  ]);
});

describe('under Jest', () => {
  // Tellwhy 0.1.0 wrote this file. It must never be written anew.
  const RELEASED_BASELINE = readFileSync(
    join(import.meta.dirname, '../fixtures/baseline-0.1.0.txt'),
  );

  test('the report, and the file of version 1', async () => {
    const project = jestSuite();
    const { stdout } = await audit(project, ['--json', 'audit.json'], JEST, {
      GITHUB_ACTIONS: 'true',
    });
    await expect(stdout).toMatchFileSnapshot('__snapshots__/audit-report.txt');
    expect(JSON.parse(project.read('audit.json'))).toEqual({
      ...JSON.parse(RELEASED_BASELINE),
      root: '.',
      rules: expect.arrayContaining(['no-matcher', 'defined-null']),
    });
  });

  test('an entry of 0.1.0 matches under any rule about comparisons, and a later one does not', async () => {
    const renamed = JSON.parse(
      String(RELEASED_BASELINE).replace('surplus-arguments', 'error-fields'),
    );
    const project = jestSuite({
      ...preset,
      'old.json': JSON.stringify(renamed),
      'new.json': JSON.stringify({ ...renamed, rules: [] }),
    });
    const codeWith = async (file) => (await audit(project, ['--baseline', file], JEST)).code;
    expect([await codeWith('old.json'), await codeWith('new.json')]).toEqual([0, 1]);
  });

  test('a misspelt rule is refused before the tests run', async () => {
    const { code, output } = await audit(jestSuite(), ['--rules', 'no-matchr'], JEST);
    expect([code, output]).toEqual([
      2,
      expect.stringMatching(
        /^There is no rule "no-matchr"\. --rules takes "all", or some of these/,
      ),
    ]);
  });

  test('a baseline knows lines that have moved, but not their copies', async () => {
    const project = jestSuite({ ...preset, 'audit.json': RELEASED_BASELINE });
    const line = '  expect(["a"]).toContain("a", "b")\n';
    const moved = `\n\n${project.read('b.test.js').replace(/ {2}expect\(\['a'\]\).*\n/, line)}`;
    project.write({ 'b.test.js': moved });
    const same = await audit(project, ['--baseline', 'audit.json'], JEST);
    expect([same.code, same.stdout]).toEqual([
      0,
      '\nTellwhy audit: no new false pass in 7 assertions.\nThe baseline has 3 other findings.\n\nThe audit saw 2 test files.\n',
    ]);

    project.write({ 'b.test.js': `it('copy', () => {\n${line}});${moved}` });
    const more = await audit(project, ['--baseline', 'audit.json'], JEST);
    expect([more.code, more.stdout.match(/^\S+:\d+/gm)]).toEqual([1, ['b.test.js:2']]);
  });

  test('failed tests are told, and are no finding', async () => {
    const project = createProject('jest-30', {
      ...preset,
      'a.test.js': "it('a', () => expect(1).toBe(2));",
    });
    const { code, stdout } = await audit(project, [], JEST);
    expect([code, stdout]).toEqual([
      3,
      '\nTellwhy audit: no false pass in 1 assertion.\nThe tests themselves failed, with exit code 1. Some assertions may not have run.\n\nThe audit saw 1 test file.\n',
    ]);
  });

  test.each([
    ["{ preset: 'tellwhy', projects: [{ displayName: 'a' }, { displayName: 'b' }] }", ''],
    ["{ setupFilesAfterEnv: ['tellwhy/jest'] }", 'tellwhy/jest does nothing in setupFilesAfterEnv'],
  ])('a suite with %s is not called clean', async (config, warning) => {
    const { code, stderr } = await audit(
      jestSuite({ 'jest.config.js': `module.exports = ${config};` }),
      [],
      JEST,
    );
    expect(code).toBe(2);
    expect(stderr).toContain(warning);
    expect(stderr).toContain(
      "was not switched on in any test.\n\nIn Jest's configuration, and in each of its projects, write:\n  preset: 'tellwhy'\n",
    );
  });
});
