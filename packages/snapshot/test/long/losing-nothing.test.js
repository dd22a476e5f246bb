import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  createLightProject,
  LIGHT_RUNNERS,
} from '../../../conformance/test/support/light-runners.js';
import { conformance, repository, run } from '../../../conformance/test/support/project.js';
import { SNAP, snapOf, stores, UPDATE } from '../snap-files.js';

const NODES = ['node:test on Node 20', 'node:test on Node 24'];
const WAIT = 'const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));';

const projectOf = (runner, source, stored, more = {}) =>
  createLightProject(runner, {
    'a.test.js': `// imports\n${source}`,
    ...(stored && { [SNAP]: snapOf(stored) }),
    ...more,
  });

/** Runs a program under the adapter, with no runner around it. */
const node = ({ folder, runner }, args, env) =>
  run(runner.command([], [])[0], ['--import', 'tellwhy/node-test', ...args], { cwd: folder, env });

const STUBS = {
  'functions of fs': `import fs from 'node:fs';
    const stub = () => {
      for (const name of ['readFileSync', 'writeFileSync', 'appendFileSync', 'openSync', 'statSync', 'renameSync', 'rmSync'])
        fs[name] = (path, ...rest) => {
          if (path === 'report') return real[name](path, ...rest);
          throw Object.assign(new Error('ENOENT'), { code: 'ENOENT' });
        };
    };
    const real = { ...fs };`,
  'mock-fs': `import mock from '${fs.realpathSync(join(conformance, 'node_modules/mock-fs'))}/lib/index.js';
    const stub = () => mock({});`,
  'the process': `const stub = () => {
      process.argv = ['node', 'cli'];
      process.cwd = () => '/nowhere';
      process.env = { CI: '1', TELLWHY_UPDATE: '1' };
    };`,
};

describe.each(['node:test on Node 20', 'Mocha', 'Bun'])('under %s', (runner) => {
  const stubs = Object.keys(STUBS).filter((name) => name !== 'mock-fs' || runner !== 'Bun');

  test.each(stubs)('storage does not see a stub of %s, even one that stays', async (name) => {
    const source = `${STUBS[name]}
      describe('s', () => {
        beforeAll(() => { stub(); });
        ${stores('wrong', 9)} ${stores('new', 1)}
        it('file', () => { expect('wrong').toMatchFileSnapshot('golden.txt'); });
        it('inline', () => { expect([1].length).toMatchInlineSnapshot(); });
        it.skip('skipped', () => {});
      });`;
    const stored = { 's skipped 1': 0, 's wrong 1': 0 };
    const project = projectOf(runner, source, stored, { 'golden.txt': 'right' });
    const { code, text } = await project.test();
    expect(code).not.toBe(0);
    expect(text).toContain('Snapshots: 2 written.');
    expect(project.read(SNAP)).toBe(snapOf({ 's new 1': 1, ...stored }));
    expect(project.read('golden.txt')).toBe('right');
    expect(project.read('a.test.js')).toContain('toMatchInlineSnapshot(`1`)');
  });
});

describe.each(Object.keys(LIGHT_RUNNERS))('under %s', (runner) => {
  test('the late snapshot of a test that timed out is not taken for one of the next', async () => {
    const body = 'async () => { await wait(150); expect(1).toMatchSnapshot(); }';
    const slow = runner.startsWith('node')
      ? `it('slow', { timeout: 20 }, ${body});`
      : runner === 'Bun'
        ? `it('slow', ${body}, 20);`
        : `it('slow', ${body}).timeout(20);`;
    const next = "it('next', async () => { await wait(400); expect(2).toMatchSnapshot(); });";
    const stored = { 'next 1': 2, 'slow 1': 1 };
    const project = projectOf(runner, `${WAIT} ${slow} ${next}`, stored);
    const { statuses, text } = await project.test(UPDATE);
    expect(statuses, text).toMatchObject({ slow: 'failed', next: 'passed' });
    expect(project.read(SNAP)).toBe(snapOf(stored));
  });

  test('a top-level afterEach is a part of its test', async () => {
    const source = "afterEach(() => { expect(1).toMatchSnapshot(); }); it('a', () => {});";
    const project = projectOf(runner, source);
    expect((await project.test()).code).toBe(0);
    expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 1 }));
  });

  test('an update keeps what a broken afterEach never came to', async () => {
    const source = `describe('s', () => { afterEach(() => { throw new Error('x'); }); it('a', () => {}); });`;
    const project = projectOf(runner, source, { 's a 1': 1 });
    await project.test(UPDATE);
    expect(project.read(SNAP)).toBe(snapOf({ 's a 1': 1 }));
  });
});

describe.each(NODES)('%s', (runner) => {
  const first = `${WAIT} ${stores('first', 1)}`;
  const second = stores('second', 2);
  const stored = { 'first 1': 1, 'second 1': 2 };

  test.each([
    ['waits for ever', `${first} await new Promise(() => {}); ${second}`],
    [
      'fails, and waits for ever',
      `${first} it('x', () => { throw 1; }); await new Promise(() => {}); ${second}`,
    ],
    ['rejects', `${first} wait(50).then(() => { JSON.parse(''); ${second} });`],
    ['is made to exit', `${first} await wait(500); ${second}`, ['--test-force-exit']],
  ])('keeps all when a file %s, and says so', async (_, source, flags) => {
    const project = projectOf(runner, source, stored);
    const { text } = await project.test({ ...UPDATE, flags });
    expect(project.read(SNAP)).toBe(snapOf(stored));
    expect(text).toContain(`Snapshots: 1 kept that could not be checked.\n  ${SNAP}: the `);
  });

  test('a test that skips itself has no count to keep, and no soft failure', async () => {
    const source = "it('a', (t) => { expect.assertions(2); expect.soft(1).toBe(2); t.skip(); });";
    const { code, statuses } = await projectOf(runner, source).test();
    expect([code, statuses]).toEqual([0, { a: 'pending' }]);
  });

  test('a test with no file has no stored snapshots', async () => {
    const project = projectOf(runner, '');
    const code = `const { expect } = require('tellwhy'), { it } = require('node:test'); ${stores('a', 1)}`;
    const { output } = await node(project, ['-e', code, 'a.test.js']);
    expect(output).toContain('The runner does not tell for sure which file this test is in');
    expect(project.has('__snapshots__')).toBe(false);
  });

  test('processes that save one file at once keep what the others wrote', async () => {
    const titles = ['a', 'b', 'c', 'd'];
    const meet = `import * as fs from 'node:fs'; ${WAIT}
      afterEach(async (t) => { fs.writeFileSync('met/' + t.name, ''); while (fs.readdirSync('met').length < 5) await wait(1); });`;
    const tests = titles.map(
      (title) =>
        `it('${title}', () => { expect(1).toMatchSnapshot(); expect(2).toMatchInlineSnapshot(); });`,
    );
    const source = [meet, ...tests].join('\n');
    const project = projectOf(runner, source, undefined, { 'met/here': '' });
    const runs = await Promise.all(
      titles.map((title) => node(project, [`--test-name-pattern=^${title}$`, 'a.test.js'])),
    );
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
    expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 1, 'b 1': 1, 'c 1': 1, 'd 1': 1 }));
    expect(project.read('a.test.js')).toBe(
      `// imports\n${source.replaceAll('InlineSnapshot()', 'InlineSnapshot(`2`)')}`,
    );
  });

  test('saves under the permission model', async () => {
    const project = projectOf(runner, stores('a', 1), { 'a 1': 0 });
    const flag = runner.endsWith('20') ? '--experimental-permission' : '--permission';
    const args = [flag, '--allow-fs-read=*', `--allow-fs-write=${project.folder}/*`, 'a.test.js'];
    const { code, output } = await node(project, args, UPDATE.env);
    expect(code, output).toBe(0);
    expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 1 }));
  });

  test('a stale build writes nothing, also when Node maps the stack', async () => {
    const call = (title) =>
      `it('${title}', () => { expect('${title}').toMatchInlineSnapshot(); });\n`;
    const project = createLightProject(runner, { 'a.ts': `// imports\n${call('a')}` });
    const esbuild = join(repository, 'node_modules/.bin/esbuild');
    await run(esbuild, ['a.ts', '--sourcemap', '--outfile=a.test.js'], { cwd: project.folder });
    const edited = `// imports\n${call('b')}${call('a')}`;
    project.write({ 'a.ts': edited });
    const { text } = await project.test({ only: ['a.test.js'], flags: ['--enable-source-maps'] });
    expect(text).toContain('a.ts: it has changed since it was compiled. Build it, and run');
    expect(project.read('a.ts')).toBe(edited);
  });
});

test('node --test --watch still sees a file that has been given an inline snapshot', async () => {
  const project = projectOf(NODES[0], "it('a', () => { expect(1).toMatchInlineSnapshot(); });");
  const args = ['--import', 'tellwhy/node-test', '--test', '--watch', 'a.test.js'];
  const env = { PATH: process.env.PATH };
  const child = spawn(process.execPath, args, { cwd: project.folder, env, detached: true });
  onTestFinished(() => process.kill(-child.pid, 'SIGKILL'));
  let output = '';
  child.stdout.on('data', (data) => {
    output += data;
  });
  await vi.waitFor(() => expect(project.read('a.test.js')).toContain('(`1`)'), 30_000);
  // Again and again, as the watcher may not have started yet.
  const edit = () => {
    fs.appendFileSync(join(project.folder, 'a.test.js'), "it('added', () => {});\n");
    expect(output).toContain('added');
  };
  await vi.waitFor(edit, { timeout: 30_000, interval: 1500 });
});

describe(NODES[1], () => {
  test('a test that must fail may fail softly, and keeps its snapshots', async () => {
    const source = `
      it('soft', { expectFailure: true }, () => { expect.soft(1).toBe(2); });
      it('count', { expectFailure: true }, (_, done) => { expect.assertions(1); setTimeout(done); });
      it('early', { expectFailure: true }, () => { throw new Error('before its snapshot'); });`;
    const project = projectOf(NODES[1], source, { 'early 1': 1 });
    const { code, text } = await project.test(UPDATE);
    expect(code, text).toBe(0);
    expect(project.read(SNAP)).toBe(snapOf({ 'early 1': 1 }));
  });

  test('without isolation, a file that throws after its first test loses nothing', async () => {
    const stored = { 'a 1': 1, 'b 1': 1 };
    const project = projectOf(
      NODES[1],
      `${stores('a', 1)} JSON.parse(''); ${stores('b', 1)}`,
      stored,
    );
    await project.test({ ...UPDATE, flags: ['--test-isolation=none'] });
    expect(project.read(SNAP)).toBe(snapOf(stored));
  });
});

describe('Mocha', () => {
  test('a worker does not write into a helper that it has in its cache', async () => {
    const helper = `import { expect } from 'tellwhy';
      export const first = () => expect([1]).toMatchInlineSnapshot(\`0\`);
      export const other = () => expect(2).toMatchInlineSnapshot(\`0\`);\n\n\n
      export const last = () => expect(3).toMatchInlineSnapshot(\`0\`);`;
    const file = (
      body,
    ) => `import * as fs from 'node:fs'; import * as helper from './helper.js'; ${WAIT}
      it('t', async () => { ${body} }).timeout(0);`;
    const project = createLightProject('Mocha in parallel', {
      'helper.js': helper,
      'a.test.js': file('helper.first();'),
      // It keeps the second worker busy, so that the first gets the last file too.
      'b.test.js': file("while (!fs.existsSync('ran')) await wait(20);"),
      'c.test.js': file("fs.writeFileSync('ran', ''); helper.last();"),
    });
    const { text } = await project.test(UPDATE);
    expect(text).toContain(
      'helper.js: the file has changed since it was loaded. Run the tests again',
    );
    expect(project.read('helper.js')).toContain(helper.slice(helper.indexOf('export const other')));
  });

  test('an update keeps the snapshots of tests that a filtered hook would have added', async () => {
    const source = `import Mocha from 'mocha'; ${stores('chosen', 1)}
      describe('rows', function () {
        before(() => { this.addTest(new Mocha.Test('one', () => expect(1).toMatchSnapshot())); });
        it('exist', () => {});
      });`;
    const stored = { 'chosen 1': 1, 'rows one 1': 1 };
    const project = projectOf('Mocha', source, stored);
    expect((await project.test({ ...UPDATE, flags: ['--grep', 'chosen'] })).code).toBe(0);
    expect(project.read(SNAP)).toBe(snapOf(stored));
  });
});

describe('Bun', () => {
  test.each([
    ["const { it, expect } = require('bun:test');", '1 obsolete removed'],
    [
      "import { it } from 'node:test'; import { expect } from 'tellwhy';",
      '4 kept that could not be checked',
    ],
    [
      "import { it } from 'vitest'; import { expect } from 'tellwhy';",
      '4 kept that could not be checked',
    ],
    [
      "import { it } from './other.js'; import { expect } from 'tellwhy';",
      '4 kept that could not be checked',
    ],
  ])('loses nothing of a file that starts with %s', async (head, summary) => {
    const needed = { 'a 1': 1, 'fails 1': 1, 'filtered 1': 1, 'skipped 1': 1 };
    const project = createLightProject('Bun', {
      'other.js': "export { it } from 'vitest';",
      'a.test.js': `${head} ${stores('a', 1)} ${stores('filtered', 1)}
        it.skip('skipped', () => {}); it('fails', () => { throw new Error('x'); });`,
      [SNAP]: snapOf({ ...needed, 'zombie 1': 1 }),
    });
    const { text } = await project.test({ ...UPDATE, flags: ['-t', '^(a|fails|skipped)$'] });
    expect(text).toContain(`Snapshots: ${summary}.`);
    expect(project.read(SNAP)).toContain(snapOf(needed));
  });

  test('ends each test as it does without Tellwhy', async () => {
    const project = createLightProject('Bun', {
      'a.test.js': `import { expect, it } from 'bun:test'; ${WAIT}
        it('not awaited, and wrong', () => { expect(wait(50)).rejects.toThrow(); });
        it('not awaited, and right', () => { expect(wait(50)).resolves.toBeUndefined(); });
        it('not awaited, with done', (done) => { expect(wait(50)).resolves.toBe(1); done(); });
        it('never settles', () => { expect(new Promise(() => {})).resolves.toBe(1); }, 50);
        it('next', () => wait(100));
        it.failing('must fail, and is not awaited', () => { expect(wait(10)).resolves.toBe(1); });
        it.failing.each([1])('must fail in row %d', (row) => { expect(row).toMatchInlineSnapshot('2'); });
        it.failing('must fail, and does not', () => {});
        it.each([[wait]])('gets a function from its row', (row) => { expect(row).toBe(wait); });`,
    });
    const ours = await project.test();
    const [bun, ...args] = project.runner.command([], ['a.test.js']);
    await run(
      bun,
      args.filter((arg) => !/preload|tellwhy/.test(arg)),
      { cwd: project.folder },
    );
    expect(ours.statuses, ours.text).toEqual(project.runner.statusesIn(project.read('report')));
    expect(Object.values(ours.statuses).filter((status) => status === 'failed')).toHaveLength(4);
  });

  test('a test that must fail may fail softly, or by its count', async () => {
    const source = `
      it.failing('soft', () => { expect.soft(1).toBe(2); });
      it.failing('count', (done) => { expect.assertions(1); setTimeout(done); });`;
    expect((await projectOf('Bun', source).test()).statuses).toEqual({
      soft: 'passed',
      count: 'passed',
    });
  });
});
