import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { installInto, run } from '../../conformance/test/support/project.js';

const HEAD = "const { expect } = require('tellwhy'); const { it } = require('node:test');";
const suite = (...assertions) => `${HEAD}\nit('a', () => {\n${assertions.join(';\n')}\n});`;
const SLIP = 'expect(1).toBeNull';
const slips = (count) => Array.from({ length: count }, (_, n) => `expect(${n}).toBeNull`);
const isUnix = process.platform !== 'win32';

/** A project whose `audit` runs one file with node:test, which starts faster than any other runner. */
function projectOf(files) {
  const project = installInto('light', files);
  const at = (name) => join(project.folder, name);
  const argsOf = (flags, file = 'a.test.js') => [
    ...[at('node_modules/tellwhy/dist/tellwhy.cjs'), 'audit', ...flags, '--'],
    ...[process.execPath, '--import', 'tellwhy/node-test', at(file)],
  ];
  const audit = (flags, { file, from = '.', env } = {}) =>
    run(process.execPath, argsOf(flags, file), { cwd: at(from), env });
  const inShell = (line, flags) =>
    run('bash', ['-c', line, '-', process.execPath, ...argsOf(flags)], { cwd: project.folder });
  return { ...project, at, argsOf, audit, inShell };
}

describe('the exit code', () => {
  test.each([
    ['a test fails', suite('expect(1).toBe(2)'), [], 3],
    ['the file does not parse', 'it(', [], 3],
    ['failures are ignored', suite('expect(1).toBe(2)'), ['--ignore-test-failures'], 0],
    ['there is a finding too', suite(SLIP, 'expect(1).toBe(2)'), [], 1],
  ])('when %s', async (_, source, flags, code) => {
    expect((await projectOf({ 'a.test.js': source }).audit(flags)).code).toBe(code);
  });

  test('on a Node that is too old, which the message names', async () => {
    const project = projectOf({
      'a.test.js': suite(SLIP),
      'old.cjs': 'delete process.getBuiltinModule;',
    });
    const { code, stderr } = await project.audit([], { env: { NODE_OPTIONS: '-r ./old.cjs' } });
    expect([code, stderr.trim().split('\n').at(-1)]).toEqual([
      2,
      `Tellwhy audit: tests ran on Node ${process.version}, which cannot be audited. Use Node 20.16, 22.3 or later.`,
    ]);
  });
});

describe('the report', () => {
  test('has the first findings of a rule in full, and counts the rest', async () => {
    const project = projectOf({ 'a.test.js': suite(...slips(100), "expect('a').toContain('')") });
    const { stdout } = await project.audit(['--json', 'all.json']);
    expect(stdout.match(/^a\.test\.js:\d+ {2}no-matcher$/gm)).toHaveLength(10);
    expect(stdout).toContain('\na.test.js:103  empty-text\n');
    expect(stdout).toContain('\n90 more findings of no-matcher\n  a.test.js:13\n');
    expect(stdout).toContain('  a.test.js:42\n  … 60 more places. --json FILE lists them all.\n');
    expect(JSON.parse(project.read('all.json')).findings).toHaveLength(101);
  });

  test('may go to a pipe that has closed', async () => {
    // The test itself prints nothing, so only the report meets the closed pipe.
    const project = projectOf({ 'a.test.js': suite(SLIP) });
    const args = project.argsOf(['--json', 'all.json']);
    args.splice(-1, 0, '--test-reporter=dot', '--test-reporter-destination=dots');
    const child = spawn(process.execPath, args, { cwd: project.folder });
    child.stdout.destroy();
    const [errors, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([code, errors, project.has('all.json')]).toEqual([1, '', true]);
  });

  test.runIf(fs.existsSync('/dev/full'))('is not lost to a full disk in silence', async () => {
    const project = projectOf({ 'a.test.js': suite() });
    const { code, stderr } = await project.inShell('"$@" >/dev/full', ['--ignore-test-failures']);
    expect(code).toBe(2);
    expect(stderr).toContain('Cannot print the report: ENOSPC');
  });
});

describe('--json', () => {
  test.runIf(isUnix)('keeps the old file when the new one does not fit', async () => {
    const project = projectOf({ 'a.test.js': suite(...slips(50)), 'all.json': 'old' });
    // The limit is for the command alone: the tests, after the "--", lift it again.
    const line = `ulimit -S -f 4; "\${@:1:6}" bash -c 'ulimit -S -f unlimited; "$@"' - "\${@:7}"`;
    const { code, stderr } = await project.inShell(line, ['--json', 'all.json']);
    expect([code, project.read('all.json')]).toEqual([2, 'old']);
    expect(stderr).toContain('Cannot write all.json: the file would be larger');
    expect(fs.readdirSync(project.folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('is refused before the tests run, if it cannot be written', async () => {
    const { code, output } = await projectOf({ 'a.test.js': suite() }).audit(['--json', '.']);
    expect([code, output.split('\n')]).toEqual([
      2,
      [expect.stringContaining('it is a folder'), ''],
    ]);
  });
});

describe('a baseline', () => {
  const FILES = {
    'a.test.js': suite(SLIP),
    'cart/a.test.js': suite(SLIP),
    'cart/outer.test.js': "require('../a.test.js');",
    'till/.keep': '',
  };
  const file = 'cart/a.test.js';
  /** As Tellwhy 0.1.0 wrote it, with no root. */
  const released = (path) =>
    JSON.stringify({ version: 1, findings: [{ rule: 'no-matcher', file: path, code: SLIP }] });

  test('holds in another folder than the one where it was written', async () => {
    const project = projectOf(FILES);
    await project.audit(['--json', '../known.json'], { file, from: 'cart' });
    const results = await Promise.all([
      project.audit(['--baseline', 'known.json'], { file }),
      project.audit(['--baseline', '../known.json'], { file, from: 'till' }),
    ]);
    expect(results.map(({ code }) => code)).toEqual([0, 0]);
  });

  test.each([
    ['.', 'a.test.js', 'cart', file],
    ['cart', file, '.', 'cart/outer.test.js'],
  ])('written in %s for %s does not cover a namesake', async (from, known, later, other) => {
    const project = projectOf(FILES);
    await project.audit(['--json', project.at('known.json')], { file: known, from });
    const flags = ['--baseline', project.at('known.json')];
    const { code, stdout } = await project.audit(flags, { file: other, from: later });
    expect(code).toBe(1);
    expect(stdout).toContain('No finding is in the baseline.');
  });

  test('holds for another checkout of the same project', async () => {
    const project = projectOf(FILES);
    await project.audit(['--json', '../known.json'], { file, from: 'cart' });
    expect((await project.audit(['--baseline', 'known.json'])).code).toBe(0);
  });

  test.each([
    ['known.json', 'cart/a.test.js', 'cart'],
    ['known.json', 'cart\\a.test.js', '.'],
    ['known.json', 'a.test.js', 'cart'],
    ['till/known.json', 'cart/a.test.js', 'till'],
  ])('without a root, %s with the path %s holds in %s', async (name, path, from) => {
    const project = projectOf({ ...FILES, [name]: released(path) });
    expect((await project.audit(['--baseline', project.at(name)], { file, from })).code).toBe(0);
  });
});
