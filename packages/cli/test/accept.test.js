import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../../conformance/test/support/project.js';
import { SNAP, snapOf } from '../../snapshot/test/snap-files.js';
import { watchedProject } from './support/explained.js';
import { snapshotProject } from './support/snapshots.js';

const stores = (title, value) => `it('${title}', () => { expect(${value}).toMatchSnapshot(); });\n`;
const STORED = snapOf({ 'a 1': 10, 'b 1': 10, 'c 1': 30 });
const SUITE = `// imports\n${stores('a', 11)}${stores('b', 11)}${stores('c', 33)}`;

async function explained(files = {}) {
  const project = watchedProject('Mocha', { 'a.test.js': SUITE, [SNAP]: STORED, ...files });
  const report = await project.explain();
  const cache = join(project.folder, 'node_modules/.cache/tellwhy');
  return {
    ...project,
    report,
    accept: (...groups) => project.tellwhy(['accept', ...groups]),
    pending: () => fs.readdirSync(cache).map((name) => join(cache, name)),
  };
}

test('without a number, or with one that is unknown, nothing changes', async () => {
  const project = await explained();
  const listed = await project.accept();
  expect(listed).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1  2 snapshots   10 → 11'),
  });
  for (const groups of [['1', '9'], ['0'], ['1,2'], ['--json=a']])
    expect((await project.accept(...groups)).code, groups.join()).toBe(2);
  expect((await project.accept('9')).stderr).toBe(
    'The last run has no group of snapshots "9". It has: 1, 2. Nothing was changed.\n',
  );
  expect(project.read(SNAP)).toBe(STORED);
});

test('what is waiting is private, is refused when damaged, and goes with the next run', async () => {
  const project = await explained();
  const [path] = project.pending();
  if (process.platform !== 'win32') expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replaceAll('"11"', '"12"'));
  expect(await project.accept('1')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is damaged'),
  });
  expect(project.read(SNAP)).toBe(STORED);

  project.write({ 'a.test.js': `// imports\n${stores('a', 10)}` });
  await project.explain();
  expect(project.pending()).toEqual([]);
  expect((await project.accept('1')).stderr).toContain('No snapshot is waiting');
});

test('a snapshot that has changed since the run is refused by name, and the others are stored', async () => {
  const project = await explained();
  project.write({ [SNAP]: snapOf({ 'a 1': 12, 'b 1': 10, 'c 1': 30, 'd 1': 40 }) });
  const { code, stdout } = await project.accept('1');
  expect(code).toBe(1);
  expect(stdout).toContain(
    `Refused: a  a.test.js:2\n  Its entry in ${SNAP} has changed since the run.`,
  );
  expect(stdout).toMatch(/TELLWHY_UPDATE=1 .*mocha.js .*\n\nAccepted 1 snapshot, and refused 1\./);
  expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 12, 'b 1': 11, 'c 1': 30, 'd 1': 40 }));
});

test.each([
  ['a test file that has changed', { 'a.test.js': `${SUITE}\n` }, 'a.test.js has changed since'],
  ['a damaged file', { [SNAP]: `${STORED}<<<<<<< HEAD\n` }, 'a merge conflict marker'],
])('%s is refused', async (_, edits, reason) => {
  const project = await explained();
  project.write(edits);
  expect(await project.accept('1')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(reason),
  });
  expect(project.read(SNAP)).toBe(edits[SNAP] ?? STORED);
});

test('inline snapshots of one file are accepted in turn, but not one that a loop reaches with two values', async () => {
  const suiteOf = (list, number) => `// imports
it('list', () => { expect([1]).toMatchInlineSnapshot(\`${list}\`); });
it('number', () => { expect(6).toMatchInlineSnapshot(\`${number}\`); });
for (const n of [7, 8]) it('row ' + n, () => { expect(n).toMatchInlineSnapshot(\`9\`); });`;
  const project = await explained({ 'a.test.js': suiteOf('[]', 5) });
  for (const group of ['1', '2']) expect((await project.accept(group)).code).toBe(0);
  expect((await project.accept('3')).stdout).toContain('compared with several different values');
  expect(project.read('a.test.js').replace(/.*/, '// imports')).toBe(
    suiteOf('\n  [\n    1,\n  ]\n', 6),
  );
});

test('a secret of the environment is stored as it is, and is masked in the table', async () => {
  const project = watchedProject('Mocha', {
    'a.test.js': `// imports\n${stores('a', 'process.env.API_KEY')}`,
    [SNAP]: snapOf({ 'a 1': '"none"' }),
  });
  const report = await project.explain({ env: { API_KEY: 'open-sesame' } });
  expect(report.stdout).toContain('1  1 snapshot    "none" → "***"');
  await project.tellwhy(['accept', '1']);
  expect(project.read(SNAP)).toBe(snapOf({ 'a 1': '"open-sesame"' }));
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  const CLI = `${process.execPath} node_modules/tellwhy/dist/tellwhy.cjs`;
  const shell = (project, line) =>
    run('sh', ['-c', line], { cwd: project.folder, env: { NO_COLOR: '1' } });

  test('a file that cannot be written stays whole, and can be accepted later', async () => {
    const project = await explained();
    const { stdout } = await shell(project, `trap '' XFSZ; ulimit -f 0; ${CLI} accept 1`);
    expect(stdout).toContain('Nothing was changed there.');
    expect(project.read(SNAP)).toBe(STORED);
    expect((await project.accept('1')).code).toBe(0);
  });

  test('in a terminal, each group is shown and asked for', async () => {
    const project = await explained();
    const { stdout } = await shell(
      project,
      `printf 'what\\ns\\na\\n' | script -qec '${CLI} accept' /dev/null`,
    );
    expect(stdout.match(/Accept, skip or quit\?/g).length).toBeGreaterThanOrEqual(3);
    expect(stdout).toContain('Received: 33');
    expect(project.read(SNAP)).toBe(snapOf({ 'a 1': 10, 'b 1': 10, 'c 1': 33 }));
  });
});

test("in Jest, an inline snapshot goes through the project's Prettier, which also drops a byte order mark", async () => {
  const project = await snapshotProject('jest-30', {
    'jest.config.js':
      "module.exports = { preset: 'tellwhy', prettierPath: require.resolve('prettier-3') };",
    '.prettierrc': '{ "tabWidth": 8 }',
  });
  const before = `\ufeff${project.read('a.test.js')}`;
  project.write({ 'a.test.js': before });
  await project.explain();
  expect((await project.tellwhy(['accept', '1'])).code).toBe(0);
  const accepted = project.read('a.test.js');
  project.write({ 'a.test.js': before });
  await project.update();
  expect(accepted).toBe(project.read('a.test.js'));
  expect(accepted).toContain(`${' '.repeat(24)}  "currency": "eur"`);
});
