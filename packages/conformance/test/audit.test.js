import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { createLightProject, LIGHT_RUNNERS } from './support/light-runners.js';
import { createProject, linkHost, run } from './support/project.js';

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
  test('the report, and the file of version 1', async () => {
    const project = jestSuite();
    const { stdout } = await audit(project, ['--json', 'audit.json'], JEST, {
      GITHUB_ACTIONS: 'true',
    });
    await expect(stdout).toMatchFileSnapshot('__snapshots__/audit-report.txt');
    await expect(project.read('audit.json')).toMatchFileSnapshot(
      '__snapshots__/audit-baseline-1.txt',
    );
  });

  test('a baseline knows lines that have moved, but not their copies', async () => {
    const project = jestSuite();
    await audit(project, ['--json', 'audit.json'], JEST);
    const line = '  expect(["a"]).toContain("a", "b")\n';
    const moved = `\n\n${project.read('b.test.js').replace(/ {2}expect\(\['a'\]\).*\n/, line)}`;
    project.write({ 'b.test.js': moved });
    const same = await audit(project, ['--baseline', 'audit.json'], JEST);
    expect([same.code, same.stdout]).toEqual([
      0,
      '\nTellwhy audit: no new false pass in 7 assertions.\nThe baseline has 3 other findings.\n',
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
      0,
      '\nTellwhy audit: no false pass in 1 assertion.\nThe tests themselves failed, with exit code 1. Some assertions may not have run.\n',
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

describe('the command', () => {
  const project = () =>
    createProject('jest-30', { 'v2.json': '{ "version": 2 }', 'cut.json': '{ "findings": [{}] }' });

  test.each([
    [['--help'], 0, 'Usage: tellwhy audit [options] -- <test command>'],
    [['audit', 'npm', 'test'], 2, 'Put the test command after "--".'],
    [['audit', '--jsn', '--', 'node'], 2, "Unknown option '--jsn'."],
    [['audit', '--', 'no-such-runner'], 2, 'Cannot run no-such-runner: there is no such program.'],
    [
      ['audit', '--baseline', 'no.json', '--', 'node'],
      2,
      'Cannot use the baseline no.json: there is no such file. Write it with --json.',
    ],
    [
      ['audit', '--baseline', 'v2.json', '--', 'node'],
      2,
      'Cannot use the baseline v2.json: it has version 2, and this Tellwhy reads version 1.',
    ],
    [
      ['audit', '--baseline', 'cut.json', '--', 'node'],
      2,
      'Cannot use the baseline cut.json: finding 1 has no rule or no file.',
    ],
    [
      ['audit', '--', 'node', '-p', 'process.argv.slice(1).join("|")', '--', '--help', 'a $b'],
      2,
      '--help|a $b',
    ],
  ])('%j exits with %d', async (args, code, firstLine) => {
    const result = await run(process.execPath, [TELLWHY, ...args], { cwd: project().folder });
    expect([result.code, result.output.split('\n')[0]]).toEqual([code, firstLine]);
  });

  test('passes a signal on', async () => {
    const waits =
      "process.on('SIGTERM', () => { console.log('got it'); process.exit(); }); console.log('ready'); setTimeout(() => {}, 60_000);";
    const child = spawn(process.execPath, [TELLWHY, 'audit', '--', process.execPath, '-e', waits], {
      cwd: project().folder,
    });
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    const [[said], [code]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
    expect([`${said}`, code]).toEqual(['got it\n', 143]);
  });
});

const KEEPING = `
  const captor = () => ({ seen: [], asymmetricMatch(value) { return this.seen.push(value) > 0; } });
  class Price { #cents = 1; get cents() { return this.#cents; } }
  let asked = 0;
  it('counts', () => {
    const [send, all] = [(globalThis.vi ?? jest).fn(), [captor(), captor(), captor(), captor()]];
    for (const n of [1, 2, 3]) send(n);
    expect(send).toHaveBeenCalledWith(all[0]);
    expect(new Set([1, 2])).toEqual(new Set([all[1], 2]));
    expect({ a: null, b: 1 }).toEqual({ a: expect.any(Object), b: all[2] });
    expect([{ a: 1 }]).toContainEqual(expect.objectContaining({ a: all[3] }));
    expect([1]).toSatisfy(() => ++asked);
    expect.addEqualityTesters([(a) => (a instanceof Price ? ++asked > 0 : undefined)]);
    expect([new Price()]).toEqual([new Price()]);
    throw new Error(JSON.stringify([asked, all.map(({ seen }) => seen)]));
  });`;

test.each([
  ['jest-30', preset, []],
  ['vitest-4', plugin(), ['--globals']],
])(
  'in %s, warn asks no matcher, tester or predicate a second time',
  async (host, config, flags) => {
    const project = createProject(host, { ...config, 'a.test.js': KEEPING });
    const [plain, warned] = [
      await project.test(flags),
      await project.test(flags, { TELLWHY_STRICT: 'warn' }),
    ];
    const counts = ({ messages }) => messages.counts.split('\n')[0];
    expect([counts(warned), counts(plain)]).toEqual([
      counts(plain),
      expect.stringMatching(/^Error: \[2,\[\[1/),
    ]);
    expect(warned.text).toContain('Rule: not-an-object');
  },
);

test("the Vitest plugin's option turns rules on and off, and a deep mock is found there", async () => {
  const project = createProject('vitest-4', {
    ...plugin("{ strict: true, rules: { 'no-matcher': false, 'defined-null': true } }"),
    'a.test.js': `it('off', () => { expect(1); }); it('on', () => expect(null).toBeDefined());
      const service = new Proxy({}, { has: (_, key) => key === 'asymmetricMatch', get: (_, key) => (key === 'asymmetricMatch' ? () => service : undefined) });
      it('deep', () => expect([service]).toEqual(['other']));`,
  });
  const { statuses, messages } = await project.test(['--globals']);
  expect(statuses).toEqual({ off: 'passed', on: 'failed', deep: 'failed' });
  expect(messages.deep).toContain('Rule: deep-mock');
});

describe('TELLWHY', () => {
  const source =
    "it('a', () => { expect.assertions(1); expect({ cart: [1] }).toEqual({ cart: [2] }); }); it('b', () => expect(1).toMatchInlineSnapshot(`1`));";
  const mapper = {
    'jest.config.js':
      "module.exports = { moduleNameMapper: { '^expect$': 'tellwhy/jest' }, modulePaths: ['<rootDir>/node_modules'] };",
  };

  test.each([
    ['jest-30', preset, []],
    ['jest-30', mapper, []],
    ['jest-28', mapper, []],
    ['vitest-4', plugin(), ['--globals']],
  ])(
    '=off gives %s its own expect, and a wrong value is refused (%#)',
    async (host, config, flags) => {
      const project = createProject(host, { ...config, 'a.test.js': source });
      const { statuses, messages } = await project.test(flags, { TELLWHY: 'off' });
      expect(statuses).toEqual({ a: 'failed', b: 'passed' });
      expect(messages.a).toMatch(/deeply equal|- Expected {2}- 1/);
      const wrong = await project
        .test(flags, { TELLWHY: 'no' })
        .catch(({ message }) => ({ text: message }));
      expect(wrong.text).toContain('TELLWHY cannot be "no". Its values are: on, off.');
    },
  );

  test('=off gives Bun its own expect', async () => {
    const { text } = await createLightProject('Bun', { 'a.test.js': source }).test({
      env: { TELLWHY: 'off' },
    });
    expect(text).toContain('- Expected  - 1');
  });
});
