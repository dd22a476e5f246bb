import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  createLightProject,
  LIGHT_RUNNERS,
} from '../../../conformance/test/support/light-runners.js';
import { createProject, repository, run } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { SNAP, snapOf, stores, UPDATE } from '../snap-files.js';

const RUNNERS = Object.keys(LIGHT_RUNNERS);

const projectOf = (runner, source, stored) =>
  createLightProject(runner, {
    'a.test.js': `// imports\n${source}`,
    ...(stored && { [SNAP]: stored }),
  });

describe.each(ofThisRun(RUNNERS))('under %s', (runner) => {
  test('TELLWHY_OBSOLETE=fail fails only a run that is sure of an obsolete snapshot', async () => {
    const stored = snapOf({ 'a 1': 1, 'b 1': 2 });
    const project = projectOf(runner, stores('a', 1), stored);
    const env = { TELLWHY_OBSOLETE: 'fail' };
    const { code, text } = await project.test({ env });
    expect(code).toBe(1);
    expect(text).toContain('TELLWHY_OBSOLETE=fail, and the run has 1 obsolete snapshot.');
    expect(text).toContain(`${SNAP}: b 1`);
    expect(project.read(SNAP)).toBe(stored);

    project.write({ 'a.test.js': `// imports\n${stores('a', 1)}\n${stores('b', 2)}` });
    expect((await project.test({ env, flags: project.runner.filter('a$') })).code).toBe(0);
  });

  test('a run writes what is new, shows what differs, and an update mends all', async () => {
    const source = `${stores('new', 1)}\n${stores('changed', 2)}
      it('inline', () => { expect(3).toMatchInlineSnapshot(\`0\`); });
      it('file', () => { expect('<p>').toMatchFileSnapshot('pages/home.html'); });`;
    const project = projectOf(runner, source, snapOf({ 'changed 1': 0, 'gone 1': 0 }));

    const first = await project.test();
    expect(first.statuses).toEqual({
      new: 'passed',
      changed: 'failed',
      inline: 'failed',
      file: 'passed',
    });
    expect(first.text).toMatch(
      /Snapshot name: `changed 1`[\s\S]*Expected: 0\n\s*Received: 2[\s\S]*run with TELLWHY_UPDATE=1/,
    );
    expect(first.text).toContain(`Snapshots: 2 written, 1 obsolete.\n  ${SNAP}: gone 1`);
    expect(project.read(SNAP)).toBe(snapOf({ 'changed 1': 0, 'gone 1': 0, 'new 1': 1 }));
    expect(project.read('pages/home.html')).toBe('<p>');

    const second = await project.test(UPDATE);
    expect(second.text).toContain('Snapshots: 2 updated, 1 obsolete removed.');
    expect(project.read(SNAP)).toBe(snapOf({ 'changed 1': 2, 'new 1': 1 }));
    expect(project.read('a.test.js')).toBe(`// imports\n${source.replace('`0`', '`3`')}`);

    const third = await project.test();
    expect([second.code, third.code]).toEqual([0, 0]);
    expect(third.text).not.toContain('Snapshots:');
  });

  test('under CI a missing snapshot fails, and nothing is written', async () => {
    const source = `${stores('stored', 1)}
      it('inline', () => { expect(3).toMatchInlineSnapshot(); });
      it('file', () => { expect('').toMatchFileSnapshot('empty.txt'); });`;
    const project = projectOf(runner, source);
    const { statuses, text } = await project.test({ env: { CI: 'true' } });
    expect(statuses).toEqual({ stored: 'failed', inline: 'failed', file: 'failed' });
    expect(text).toContain('was not written under CI');
    expect([project.has('__snapshots__'), project.has('empty.txt')]).toEqual([false, false]);
    expect(project.read('a.test.js')).toBe(`// imports\n${source}`);
  });

  test('an update keeps the snapshots of tests that did not run to their end', async () => {
    const kept = {
      'broken hook inside 1': 0,
      'early 1': 0,
      'early: hint 1': 0,
      'off inside 1': 0,
      'skipped 1': 0,
    };
    const project = projectOf(
      runner,
      `${stores('runs', 1)}
       ${stores('skipped', 1).replace('it', 'it.skip')}
       describe.skip('off', () => { ${stores('inside', 1)} });
       it('early', () => { throw new Error('before its snapshot'); });
       describe('broken hook', () => { beforeAll(() => { throw new Error('hook'); }); ${stores('inside', 1)} });`,
      snapOf({ ...kept, 'earlybird 1': 0, 'runs 1': 0, 'runs 2': 0 }),
    );
    await project.test(UPDATE);
    const { 'skipped 1': last, ...before } = kept;
    expect(project.read(SNAP)).toBe(snapOf({ ...before, 'runs 1': 1, 'skipped 1': last }));
  });

  test('an update keeps the snapshots of tests that were filtered out', async () => {
    const source = `${stores('chosen', 1)} describe('suite', () => { ${stores('other', 1)} });`;
    const stored = snapOf({ 'chosen 1': 0, 'suite other 1': 0 });
    const filtered = projectOf(runner, source, stored);
    await filtered.test({ ...UPDATE, flags: filtered.runner.filter('chosen') });
    expect(filtered.read(SNAP)).toBe(snapOf({ 'chosen 1': 1, 'suite other 1': 0 }));

    const focused = projectOf(runner, source.replace('it(', 'it.only('), stored);
    await focused.test({ ...UPDATE, flags: focused.runner.only });
    expect(focused.read(SNAP)).toContain('`suite other 1`] = `0`');
  });

  test.each([
    [
      'a file that throws',
      `${stores('a', 1)} await new Promise((go) => setTimeout(go, 50)); throw new Error('x');`,
    ],
    [
      'a suite that throws',
      `${stores('a', 1)} describe('later', () => { throw new Error('x'); });`,
    ],
    [
      'a test that exits',
      `${stores('a', 1)} it('b', () => process.exit(0)); ${stores('later on', 1)}`,
    ],
  ])('an update keeps what %s never came to', async (_, source) => {
    const project = projectOf(runner, source, snapOf({ 'a 1': 1, 'later on 1': 0 }));
    await project.test(UPDATE);
    expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 1, 'later on 1': 0 }));
  });
});

// All runners store through the same code, so one of them does for the quick run.
describe.each(ofThisRun(RUNNERS, ['node:test on Node 24']))('under %s', (runner) => {
  test('a damaged file fails with its line, is not run, and is only overwritten on request', async () => {
    const stored = `${snapOf({ 'skipped 1': 0 })}require('fs').writeFileSync('ran', '');\n`;
    const project = projectOf(runner, `${stores('a', 1)} it.skip('skipped', () => {});`, stored);
    const { statuses, text } = await project.test();
    expect(statuses.a).toBe('failed');
    expect(text).toContain(`${SNAP}:4`);
    expect([project.read(SNAP), project.has('ran')]).toEqual([stored, false]);
    await project.test(UPDATE);
    expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 1, 'skipped 1': 0 }));
  });

  test('a source that changes during the run is not written', async () => {
    const edit = "appendFileSync('a.test.js', '// edited');";
    const call = 'expect(1).toMatchInlineSnapshot();';
    for (const body of [`${edit} ${call}`, `${call} ${edit}`]) {
      const source = `import { appendFileSync } from 'node:fs'; it('a', () => { ${body} });`;
      const project = projectOf(runner, source);
      const { text, code } = await project.test();
      expect(text).toContain('a.test.js: the file has changed since it was loaded');
      expect(code).not.toBe(0);
      expect(project.read('a.test.js')).toBe(`// imports\n${source}// edited`);
    }
  });

  // A limit on the size of files makes a write stop halfway, as a full disk does.
  test('a write that cannot finish leaves the old file whole, and fails the run', async () => {
    const project = projectOf(runner, stores('a', "'x'.repeat(3e6)"), snapOf({ 'a 1': 0 }));
    const wrapper = ['bash', '-c', 'trap "" XFSZ; ulimit -f 2000; exec "$@"', '-'];
    const { text, code } = await project.test({ ...UPDATE, wrapper });
    expect(text).toContain(`Cannot write ${SNAP}`);
    expect(code).not.toBe(0);
    expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 0 }));
    expect(fs.readdirSync(join(project.folder, '__snapshots__'))).toEqual(['a.test.js.snap']);
  });

  test('a compiled test has its inline snapshots written into its source', async () => {
    const source = `// imports\r\ninterface Row {\r\n  id: number;\r\n}\r\n\r\nit('a', () => {\r\n  expect<Row>({ id: 1 })\r\n    .toMatchInlineSnapshot();\r\n});\r\n`;
    const project = createLightProject(runner, { 'source/a.ts': `\ufeff${source}` });
    const esbuild = join(repository, 'node_modules/.bin/esbuild');
    await run(esbuild, ['source/a.ts', '--sourcemap', '--outfile=a.test.js'], {
      cwd: project.folder,
    });
    const { statuses, text } = await project.test({ only: ['a.test.js'] });
    expect(statuses, text).toEqual({ a: 'passed' });
    const snapshot = '`\r\n    {\r\n      "id": 1,\r\n    }\r\n  `';
    expect(project.read('source/a.ts')).toBe(
      `\ufeff${source.replace('Snapshot()', `Snapshot(${snapshot})`)}`,
    );

    const again = await project.test({ only: ['a.test.js'] });
    expect(again.text).toContain('it has changed since it was compiled');
  });

  test('TypeScript with JSX is written in place', async () => {
    const source = `/** @jsxRuntime classic */ /** @jsx h */\n// imports\nconst h = <T,>(tag: T): T => tag;\nenum Size { Small }\nit('a', () => { expect(<b />).toMatchInlineSnapshot(); expect(Size.Small).toMatchInlineSnapshot(); });\n`;
    const project = createLightProject(runner, { 'a.test.tsx': source });
    const { text } = await project.test({
      env: runner === 'Bun' ? {} : { NODE_OPTIONS: '--import tsx' },
    });
    expect(project.read('a.test.tsx'), text).toBe(
      source.replace('Snapshot()', 'Snapshot(`"b"`)').replace('Snapshot()', 'Snapshot(`0`)'),
    );
  });
});

test.each(
  ofThisRun([
    ['jest-29', 'jest.config.js', "module.exports = { preset: 'tellwhy' };", ['--ci=false'], ': '],
    ['jest-30', 'jest.config.js', "module.exports = { preset: 'tellwhy' };", ['--ci=false'], ': '],
    ...['vitest-4', 'vitest-5'].map((host) => [
      host,
      'vitest.config.mjs',
      "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
      ['--globals', '--update'],
      ' > ',
    ]),
  ]),
)(
  'inside %s, the exported matchers leave the keeping to it',
  async (host, name, config, flags, joint) => {
    const project = createProject(host, {
      [name]: config,
      'a.test.js': `const { toMatchInlineSnapshot, toMatchSnapshot } = require('tellwhy/snapshot');
      expect.extend({
        toMatchStart(text) { return toMatchSnapshot.call(this, text[0], 'start'); },
        toMatchUpper(text, ...rest) { return toMatchInlineSnapshot.call(this, text.toUpperCase(), ...rest); },
      });
      it('a', async () => {
        expect('kettle').toMatchStart();
        expect('tea').toMatchUpper();
        await expect('<p>').toMatchFileSnapshot('home.html');
      });`,
    });
    const { statuses, text } = await project.test(flags);
    expect(statuses, text).toEqual({ a: 'passed' });
    expect(project.read(SNAP)).toContain(`exports[\`a${joint}start 1\`] = \`"k"\`;`);
    expect(project.read('a.test.js')).toContain('toMatchUpper(`"TEA"`)');
    expect(project.read('home.html')).toBe('<p>');
  },
);
