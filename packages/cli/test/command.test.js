import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { createProject, run } from '../../conformance/test/support/project.js';

const TELLWHY = 'node_modules/tellwhy/dist/tellwhy.cjs';

describe('the command', () => {
  const project = () =>
    createProject('jest-30', { 'v2.json': '{ "version": 2 }', 'cut.json': '{ "findings": [{}] }' });

  test.each([
    [['--help'], 0, 'Usage: tellwhy explain [options] -- <test command>'],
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
      [
        'audit',
        '--',
        'node',
        '-p',
        'process.argv.slice(1).join("|")',
        '--',
        '--help',
        '',
        'a $b\\',
      ],
      2,
      '--help||a $b\\',
    ],
  ])('%j exits with %d', async (args, code, firstLine) => {
    const result = await run(process.execPath, [TELLWHY, ...args], { cwd: project().folder });
    expect([result.code, result.output.split('\n')[0]]).toEqual([code, firstLine]);
  });

  test('keeps Nx from its cache', async () => {
    const print = 'process.env.NX_SKIP_NX_CACHE';
    const args = [TELLWHY, 'audit', '--', process.execPath, '-p', print];
    expect((await run(process.execPath, args, { cwd: project().folder })).stdout).toBe('true\n');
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
