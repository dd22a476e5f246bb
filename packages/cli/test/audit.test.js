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

  test('a newer rule is always listed, and counts only if it is named or the baseline knew it', async () => {
    const project = createProject('jest-30', {
      ...preset,
      'a.test.js': `it('hushed', () => { try { expect(1).toBe(2); } catch {} });
it('changed', () => {
  const [save, order] = [jest.fn(), { id: 1 }];
  save(order);
  order.id = 2;
  expect(save).toHaveBeenCalledWith({ id: 2 });
});`,
      'old.json': '{ "version": 1, "findings": [] }',
      'new.json': '{ "version": 1, "rules": ["swallowed-failure"], "findings": [] }',
    });
    const plain = await audit(project, ['--baseline', 'old.json'], JEST);
    expect([plain.code, plain.stdout.split('\n').at(-2)]).toEqual([
      0,
      '2 findings of newer rules did not change the exit code. To count them, add --rules all.',
    ]);
    const codeWith = async (...flags) => (await audit(project, flags, JEST)).code;
    expect(await codeWith('--baseline', 'new.json')).toBe(1);
    expect(await codeWith('--rules', 'never-ran,changed-arguments')).toBe(1);
  });

  test('a test that is meant to fail is not blamed, nor one whose rule is off', async () => {
    const project = createProject('jest-30', {
      ...preset,
      'a.test.js': "it.failing('known', () => { expect(1).toBe(2); expect(3).toBe(3); });",
      'b.test.js': `require('tellwhy').configure({ rules: { 'no-assertion': false } });
it('empty', () => {});`,
    });
    const { code, stdout } = await audit(project, ['--rules', 'all'], JEST);
    expect([code, stdout]).toEqual([
      0,
      '\nTellwhy audit: no false pass in 1 assertion.\n\nThe audit saw 2 test files.\n',
    ]);
  });

  test('a file that cannot be parsed is named, and the rules that need no source still run', async () => {
    const project = createProject('jest-30', {
      'jest.config.js':
        "module.exports = { preset: 'tellwhy', transform: { test: '<rootDir>/dialect.js' } };",
      'dialect.js': "exports.process = (text) => ({ code: text.replace('@@@', '') });",
      'a.test.js':
        "it('a', () => { try { expect(1).toBe(2); } catch {} expect(1).toBeNull; }); @@@",
    });
    const { stdout } = await audit(project, [], JEST);
    expect(stdout).toContain('\na.test.js could not be parsed');
    expect(stdout.match(/^a\.test\.js:1 .*/gm)).toEqual([
      'a.test.js:1  no-matcher',
      'a.test.js:1  swallowed-failure',
    ]);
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

test.each([
  ['jest-30', preset, JEST, "const { configure } = require('tellwhy');"],
  ['vitest-4', plugin(), VITEST, "import { configure } from 'tellwhy';"],
])(
  'in %s, strict mode has the written rules once they are named',
  async (host, config, command, head) => {
    const slips = (title) => `
    it('${title} 1', () => { expect(order).toEqual(order); });
    it('${title} 2', () => { expect(order.totl).toBe(copy.totl); });
    it('${title} 3', () => { expect(order.rows.filter(Boolean)).toBeTruthy(); });
    it('${title} 4', () => { expect(() => order.cancle()).toThrow(); });`;
    const project = createProject(host, {
      ...config,
      'a.test.js': `${head} const order = { rows: [] }, copy = order;
      configure({ strict: true }); ${slips('by default')}
      it('sound', () => { configure({ rules: 'all' }); expect(order).toBe(copy); }); ${slips('named')}`,
    });
    const { output } = await run(command[0], command.slice(1), {
      cwd: project.folder,
      env: { NO_COLOR: '1' },
    });
    expect(output).toMatch(/4 failed(?:,| \|) 5 passed/);
    expect([...new Set(output.match(/(?<=^ *Rule: )[\w-]+/gm))]).toEqual([
      'compared-with-itself',
      'both-undefined',
      'always-true',
      'accidental-error',
    ]);
  },
);
