import { describe, expect, test } from 'vitest';
import { createLightProject } from '../../../conformance/test/support/light-runners.js';
import { createProject, linkHost } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';

describe('expect.poll and fake timers', () => {
  const suite = `
    const later = (delay) => { const box = { isReady: false }; setTimeout(() => (box.isReady = true), delay); return box; };
    afterEach(() => { jest.restoreAllMocks(); jest.useRealTimers(); });
    test('enabled globally', async () => {
      const box = later(100);
      await expect.poll(() => box.isReady).toBe(true);
    });
    describe.each([['modern', false], ['legacy', true]])('%s', (name, legacyFakeTimers) => {
      beforeEach(() => { jest.useFakeTimers({ legacyFakeTimers }); });
      test(name + ' waits for no real time', async () => {
        jest.spyOn(globalThis, 'setTimeout');
        const box = later(600_000);
        await expect.poll(() => box.isReady, { interval: 60_000, timeout: 900_000 }).toBe(true);
      });
      test(name + ' ends a reading that sleeps', async () => {
        await expect.poll(() => new Promise((resolve) => setTimeout(resolve, 200, 1))).toBe(1);
      });
      test(name + ' advances by the timeout and no more', async () => {
        const [due, late] = [later(30), later(31)];
        await expect(expect.poll(() => late.isReady, { interval: 0, timeout: 30 }).toBe(true)).rejects.toThrow('Expected: true');
        expect(due.isReady).toBe(true);
      });
    });
    test('a spy is no fake timer', async () => {
      const warn = jest.spyOn(console, 'warn');
      jest.spyOn(globalThis, 'setTimeout');
      const box = later(20);
      await expect.poll(() => box.isReady).toBe(true);
      expect(warn).not.toHaveBeenCalled();
    });`;

  test.each(ofThisRun(['jest-29', 'jest-30']))('in %s', async (host) => {
    const { failed, statuses } = await createProject(host, {
      'jest.config.js':
        "module.exports = { preset: 'tellwhy', fakeTimers: { enableGlobally: true } };",
      'a.test.js': suite,
    }).test();
    expect(failed).toEqual([]);
    expect(Object.keys(statuses)).toHaveLength(8);
  });
});

test.each(
  ofThisRun([
    ['node:test on Node 20', "In node:test, use mock.timers of 'node:test'."],
    ['Mocha', 'In Mocha, which has no fake timers, use a library such as @sinonjs/fake-timers.'],
    ['Bun', "In Bun, use vi.useFakeTimers() and its kin, with the vi of 'bun:test'."],
  ]),
)('%s gets the globals, and jest-dom loads', async (runner, advice) => {
  const project = createLightProject(runner, {
    'setup.js': "import { configure } from 'tellwhy'; configure({ globals: true });",
    'a.test.js': `
      ${runner.startsWith('node') ? "import { it } from 'node:test';" : ''}
      import * as tellwhy from 'tellwhy';
      import '@testing-library/jest-dom';
      it('has them', () => {
        expect(jest).toBe(tellwhy.jest);
        expect(null).not.toBeInTheDocument();
        expect(() => jest.useFakeTimers()).toThrow(new TypeError(${JSON.stringify(`Tellwhy has no jest.useFakeTimers(). Fake timers are the runner's job. ${advice}`)}));
      });
      it('shares its count, as jest-when expects', () => {
        expect(1).toBe(1);
        globalThis[Symbol.for('$$jest-matchers-object')].state.assertionCalls = 0;
        expect.assertions(0);
      });
      it('takes them back', () => {
        tellwhy.configure({ globals: undefined });
        tellwhy.expect(globalThis.jest).toBeUndefined();
      });`,
  });
  linkHost(project.folder, 'jest-30');
  const { statuses, text } = await project.test({ flags: [project.runner.preload, './setup.js'] });
  expect(Object.values(statuses), text).toEqual(['passed', 'passed', 'passed']);
});

test.each(
  ofThisRun([
    ['jest-30', 'jest.config.js', "module.exports = { preset: 'tellwhy' };"],
    [
      'vitest-3.2',
      'vitest.config.mjs',
      "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()], test: { globals: true } };",
    ],
  ]),
)('%s has expect.assert, and keeps its own globals', async (host, file, config) => {
  const isJest = host.startsWith('jest');
  const { failed, statuses } = await createProject(host, {
    [file]: config,
    'a.test.js': `
      ${isJest ? "const { configure } = require('tellwhy');" : "import { configure } from 'tellwhy';"}
      test('asserts', () => {
        const before = [globalThis.expect, globalThis.jest];
        configure({ globals: true });
        expect.assert(before[0] === globalThis.expect && before[1] === globalThis.jest);
        expect(() => expect.assert(0, 'no tea')).toThrow('no tea');
      });
      test('judges the mocks of node:test', () => {
        const spy = process.getBuiltinModule('node:test').mock.fn();
        expect(() => expect(spy).not.toHaveBeenCalled())${isJest ? '.not' : ''}.toThrow();
      });`,
  }).test();
  expect(failed).toEqual([]);
  expect(Object.keys(statuses)).toHaveLength(2);
});
