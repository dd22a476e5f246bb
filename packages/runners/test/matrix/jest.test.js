import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, fixture, surprises } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';

const config = (options) => ({ 'jest.config.js': `module.exports = ${options};` });
const PRESET = config("{ preset: 'tellwhy' }");
// Jest looks for the name from its own folder, which is outside these projects.
const MAPPER =
  "moduleNameMapper: { '^expect$': 'tellwhy/jest' }, modulePaths: ['<rootDir>/node_modules']";
const IS_OURS = `
test('the failure is ours', () => {
  let error;
  try { expect([1]).toEqual([2]); } catch (thrown) { error = thrown; }
  expect(error.differences[0].path).toEqual([0]);
});`;

const CHANGED = {
  'changed.test.js': `
  test('objectContaining on an array', () => expect([1]).toEqual(expect.objectContaining({ length: 1 })));
  test('not.toContain on an object', () => expect({ a: 1 }).not.toContain('a'));
  test('a Set in a pattern', () => expect({ a: [1] }).toMatchObject({ a: new Set([2]) }));
  test('toThrow with another class', () => expect(() => { throw new Error('a'); }).toThrow(new TypeError('a')));
  test('toThrow with another cause', () => expect(() => { throw new Error('a', { cause: 1 }); }).toThrow(new Error('a')));
  test('toThrow with an error as its cause', () => expect(() => { throw new Error('a', { cause: new Error('b') }); }).toThrow(new Error('a')));
  test('a symbol in a pattern', () => expect({}).toMatchObject({ [Symbol()]: 1 }));
  test('a symbol in a sample', () => expect({}).toEqual(expect.objectContaining({ [Symbol()]: 1 })));
  test('an inherited key in a sample', () => expect({}).not.toEqual(expect.objectContaining(Object.create({ a: 1 }))));`,
};
const INSIDES = fixture('runners', 'jest-insides');
const SNAPSHOTS = fixture('runners', 'snapshots');

describe.each(ofThisRun(['jest-28', 'jest-29', 'jest-30']))('%s', (host) => {
  // Starting Jest costs more than running a file, so three tests share these two runs.
  let sides;
  beforeAll(async () => {
    sides = [];
    for (const options of [config('{}'), PRESET]) {
      const project = createProject(host, { ...INSIDES, ...CHANGED, ...SNAPSHOTS, ...options });
      sides.push({ project, report: await project.test() });
    }
  });
  const reportsOf = (files) => sides.map(({ report }) => report.of(files));

  test('code that reaches into expect ends as it does without Tellwhy', () => {
    const [stock, ours] = reportsOf(INSIDES);
    expect([surprises(stock), surprises(ours)]).toEqual([[], []]);
    expect(ours.statuses).toEqual(stock.statuses);
    const edited = Object.keys(stock.messages).filter((title) => title.includes('is edited'));
    expect(edited).toHaveLength(8);
    for (const title of edited) {
      for (const { messages } of [stock, ours])
        expect(messages[title], title).toMatch(/^(?:Type)?Error: Above\n.*\nBelow\n +at /s);
    }
    expect(ours.messages['fails through a wrapped entry'].split('\n    at ')[0]).toBe(
      'Error: expect(received).toEqual(expected) // deep equality\n\n1 difference (- expected, + received)\n\nuser.name\n- "Eve"\n+ "Ada"\n\nReceived: { user: { name: "Ada" } }',
    );
  });

  test('what changed in Jest 29 and 30 follows the Jest that runs', () => {
    const [stock, ours] = reportsOf(CHANGED);
    expect(Object.keys(stock.statuses)).toHaveLength(9);
    expect(ours.statuses).toEqual(stock.statuses);
    expect(stock.failed).toHaveLength({ 'jest-28': 0, 'jest-29': 4, 'jest-30': 9 }[host]);
  });

  test('snapshots get the bytes that they get without Tellwhy', async () => {
    const written = [];
    for (const { project, report } of sides) {
      expect(report.of(SNAPSHOTS).failed).toEqual([]);
      expect((await project.test(['--ci', 'snapshots.test.js'])).failed).toEqual([]);
      written.push([
        project.read('snapshots.test.js'),
        project.read('__snapshots__/snapshots.test.js.snap'),
      ]);
    }
    expect(written[1]).toEqual(written[0]);
    expect(written[1][0]).toContain('toThrowErrorMatchingInlineSnapshot(`"gone"`)');
  });

  test('a suite ends as it does without Tellwhy, on several workers', async () => {
    const project = createProject(host, { ...fixture('runners', 'jest-suite'), ...config('{}') });
    const stock = await project.test(['--maxWorkers=2', '--no-cache']);
    const snapshot = project.read('__snapshots__/suite.test.js.snap');
    project.write(PRESET);
    const ours = await project.test(['--maxWorkers=2', '--no-cache', '--ci']);

    expect(surprises(ours)).toEqual([]);
    expect(ours.statuses).toEqual(stock.statuses);
    expect(project.read('__snapshots__/suite.test.js.snap')).toBe(snapshot);
    for (const [title, message] of Object.entries(stock.messages)) {
      expect(ours.messages[title].split('\n')[0], title).toBe(message.split('\n')[0]);
    }
    expect(ours.messages['fails through @jest/globals']).toContain('1 difference');
  });

  test('failures and mocks are ours', async () => {
    const files = {
      ...fixture('runners', 'jest-own'),
      'second.test.js': IS_OURS,
      ...config("{ preset: 'tellwhy', snapshotFormat: { printBasicPrototype: false } }"),
    };
    const result = await createProject(host, files).test(['--maxWorkers=2', '--no-cache']);

    expect(surprises(result)).toEqual([]);
    expect(result.messages['fails on values that JSON and structured cloning refuse']).toContain(
      '900n',
    );
    const [message, firstFrame] =
      result.messages['fails with one list of differences'].split('\n    at ');
    expect(message).toBe(
      'Error: expect(received).toEqual(expected) // deep equality\n\n1 difference (- expected, + received)\n\nuser.name\n- "Eve"\n+ "Ada"\n\nReceived: { user: { name: "Ada" } }',
    );
    expect(firstFrame).toContain('own.test.js');
    expect(result.text.match(/^\s*- "Eve"/gm).length).toBeLessThanOrEqual(1);
  });

  test('ES modules, without globals', async () => {
    const source = `
      import { expect, jest, test } from '@jest/globals';
      import { expect as ours, fn } from 'tellwhy';
      test('one expect', () => expect(ours).toBe(expect));
      test('mocks are cleared', () => { const mock = fn(); mock(); jest.clearAllMocks(); expect(mock).not.toBeCalled(); });
      ${IS_OURS}`;
    const options =
      "{ preset: 'tellwhy', injectGlobals: false, transform: {}, testMatch: ['**/*.test.mjs'] }";
    const project = createProject(host, { 'a.test.mjs': source, ...config(options) });
    const result = await project.test([], { NODE_OPTIONS: '--experimental-vm-modules' });
    expect([result.failed, result.code]).toEqual([[], 0]);
  });

  test('the mapper beside ts-jest, with automock, coverage and the settings for mocks', async () => {
    const source = `
      import { expect, jest, test } from '@jest/globals';
      const { fn, spyOn } = jest.requireActual('tellwhy') as any;
      const mock = fn(() => 1);
      const object = { method: () => 'real' };
      test('uses them', () => { mock.mockReturnValue(2)(); spyOn(object, 'method').mockReturnValue('fake'); expect(mock).toHaveBeenCalled(); });
      test('finds them reset', () => { expect(mock).not.toHaveBeenCalled(); expect([mock(), object.method()]).toEqual([undefined, 'real']); });
      ${IS_OURS.replace('let error', 'let error: any')}`;
    const options = `{
      preset: 'ts-jest', automock: true, unmockedModulePathPatterns: ['tellwhy'], resetMocks: true, restoreMocks: true,
      ${MAPPER},
    }`;
    const tsconfig = '{ "compilerOptions": { "isolatedModules": true } }';
    const project = createProject(host, {
      'a.test.ts': source,
      'tsconfig.json': tsconfig,
      ...config(options),
    });
    const result = await project.test(['--coverage']);
    expect([result.failed, result.code]).toEqual([[], 0]);
  });
});

describe.each(ofThisRun(['jest-27']))('%s', (host) => {
  test.each(["{ preset: 'tellwhy' }", `{ ${MAPPER} }`])(
    'Jest 27 is told the versions that we need, with %s',
    async (options) => {
      const { text, code } = await createProject(host, {
        'a.test.js': IS_OURS,
        ...config(options),
      }).test();
      expect(code).toBe(1);
      expect(text).toContain(
        'Test suite failed to run\n\n    Tellwhy needs Jest 28, 29 or 30, and this Jest is older.\n',
      );
    },
  );
});

test.each(ofThisRun(['jest-30']))(
  'in %s, a library that wraps the global expect still finds its matchers',
  async (host) => {
    const source = `
    beforeAll(() => expect(1, 'early').not.toBe(2));
    test('passes', () => expect(Promise.resolve(1), 'why').resolves.toBe(1));
    test('fails', () => expect(1, 'my reason').toBe(2));`;
    const options = "{ preset: 'tellwhy', setupFilesAfterEnv: ['jest-expect-message'] }";
    const result = await createProject(host, { 'a.test.js': source, ...config(options) }).test();
    expect(surprises(result)).toEqual([]);
    expect(result.messages.fails).toContain('my reason');
  },
);
