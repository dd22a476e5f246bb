import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  createProject,
  fixture,
  installInto,
  surprises,
} from '../../../conformance/test/support/project.js';
import { byRun, ofThisRun } from '../../../conformance/test/support/this-run.js';

const IS_ON =
  "test('is on', () => void expect(() => expect([1]).toEqual([2])).toThrow('1 difference'));";

const config = (isOn) => ({
  'vitest.config.mjs': `
    import { tellwhy } from 'tellwhy/vitest';
    export default { plugins: [${isOn ? 'tellwhy()' : ''}], test: { globals: true } };`,
});

const HOSTS = ['vitest-4', 'vitest-5'];

const POOLS = byRun({
  quick: [['vitest-5', ['forks']]],
  long: [
    ['vitest-4', ['forks', 'threads', 'vmThreads']],
    ['vitest-5', ['threads', 'vmThreads']],
  ],
});

describe.each(POOLS)('%s', (host, pools) => {
  test.each(pools)('a suite ends as it does without Tellwhy, in %s', async (pool) => {
    const project = createProject(host, {
      ...fixture('runners', 'vitest-suite'),
      ...config(false),
    });
    const stock = await project.test([`--pool=${pool}`]);
    project.write(config(true));
    const ours = await project.test([`--pool=${pool}`], { CI: 'true' });

    expect(surprises(ours)).toEqual([]);
    expect(ours.statuses).toEqual(stock.statuses);
    expect(ours.messages['fails on unequal values']).toContain('1 difference');
    expect(ours.messages['fails softly, twice'].match(/Expected: /g)).toHaveLength(2);
    expect(ours.messages['fails in poll']).toContain('expect(received).toBe(expected)');
  });
});

describe.each(ofThisRun(HOSTS))('%s', (host) => {
  test.each(['--isolate', '--no-isolate'])('failures are ours, with %s', async (option) => {
    const project = createProject(host, {
      ...fixture('runners', 'vitest-own'),
      'second.test.js': IS_ON,
      ...config(true),
    });
    const result = await project.test([option, '--maxWorkers=1'], { NO_COLOR: '1' });

    expect(surprises(result)).toEqual([]);
    expect(result.text).toContain(
      'AssertionError: expect(received).toEqual(expected) // deep equality\n\n1 difference (- expected, + received)\n\nuser.name\n- "Eve"\n+ "Ada"\n\nReceived: { user: { name: "Ada" } }\n ❯ own.test.js',
    );
    expect(result.text).not.toMatch(/- Expected|Serialized Error/);
  });

  test('a project in a workspace, with conditions of its own and a setup file', async () => {
    const project = createProject(host, {
      'vitest.config.mjs': `
        import { tellwhy } from 'tellwhy/vitest';
        const resolve = { conditions: ['source', 'default'], externalConditions: ['source', 'default'] };
        const test = { projects: [{ extends: true, test: { name: 'a', root: 'a', setupFiles: 'setup.js' } }] };
        export default { plugins: [tellwhy({ expand: true })], resolve, ssr: { resolve }, test };`,
      'a/setup.js': `
        import { expect } from 'vitest';
        expect.extend({ toBeOne: (received) => ({ pass: received === 1 }) });`,
      'a/a.test.js': `
        import { expect, test } from 'vitest';
        test('passes', () => void expect(1).toBeOne());
        test('fails', () => void expect(Array.from({ length: 99 }, (_, n) => n)).toBeNull());`,
    });
    const result = await project.test();
    expect(surprises(result)).toEqual([]);
    expect(result.messages.fails).toMatch(/Received: \[.*98/s);
  });

  test('snapshots get the bytes that they get without Tellwhy', async () => {
    const written = [];
    for (const isOn of [false, true]) {
      const project = createProject(host, { ...fixture('runners', 'snapshots'), ...config(isOn) });
      expect((await project.test(['--update'])).failed).toEqual([]);
      expect((await project.test([], { CI: 'true' })).failed).toEqual([]);
      written.push([
        project.read('snapshots.test.js'),
        project.read('__snapshots__/snapshots.test.js.snap'),
      ]);
    }
    expect(written[1]).toEqual(written[0]);
    expect(written[1][0]).toContain('toThrowErrorMatchingInlineSnapshot(`[Error: gone]`)');
  });

  test('reporters get both values, and only the terminal gets colours', async () => {
    const project = createProject(host, {
      ...config(true),
      'reporter.mjs': `
        import { writeFileSync } from 'node:fs';
        const sides = {};
        export default class {
          onTestCaseResult(test) {
            const [{ actual, expected, diff }] = test.result().errors;
            sides[test.name] = { actual, expected, diff };
            writeFileSync('sides.json', JSON.stringify(sides));
          }
        }`,
      'a.test.js': `
        const numbers = (last) => [...Array(6000).keys(), last];
        test('texts', () => void expect('tea').toBe('milk'));
        test('pattern', () => void expect({ cups: 1, pots: 1 }).toMatchObject({ cups: 2 }));
        test('soft', () => void expect.soft([1]).toEqual([2]));
        test('promise', () => expect(Promise.resolve(1)).resolves.toBe(2));
        test('large', () => void expect(numbers('tea')).toEqual(numbers('milk')));
        test('misuse', () => void expect('1').toBeGreaterThan(0));`,
    });
    const run = async (env, ...reporters) => {
      const args = [
        'node_modules/vitest/vitest.mjs',
        'run',
        ...reporters.map((name) => `--reporter=${name}`),
      ];
      return project.node(
        [...args, '--outputFile.junit=junit.xml', '--outputFile.json=report.json'],
        env,
      );
    };
    for (const env of [{ CI: 'true' }, { FORCE_COLOR: '1' }]) {
      const { output } = await run(env, 'default', 'junit', 'json', './reporter.mjs');
      expect(output).toContain('\n\nExpected: \u001b[32m"milk"\u001b[0m\nReceived: ');
      expect(output).not.toMatch(/- Expected|Serialized Error/);
      const tap = (await run(env, 'tap')).stdout;
      expect(tap + project.read('junit.xml') + project.read('report.json')).not.toMatch(/\[\d+m/);
    }
    expect(JSON.parse(project.read('sides.json'))).toEqual({
      texts: { actual: 'tea', expected: 'milk' },
      pattern: { actual: '{\n  "cups": 1,\n}', expected: '{\n  "cups": 2,\n}' },
      soft: { actual: '[\n  1,\n]', expected: '[\n  2,\n]' },
      promise: { actual: '1', expected: '2' },
      large: {
        actual: expect.stringContaining('"tea"'),
        expected: expect.stringContaining('"milk"'),
      },
      misuse: {},
    });
  });

  test('what a helper adds to a message is printed', async () => {
    const source = `
      const amending = (amend) => () => {
        try { expect(1).toBe(2); } catch (error) { error.message = amend(error.message); throw error; }
      };
      test('first', amending((message) => ['in', 'row', '1:', message].join(' ')));
      test('second', amending((message) => [message, 'in', 'row', '2'].join(' ')));`;
    const { text } = await createProject(host, { ...config(true), 'a.test.js': source }).test();
    expect(text).toContain('AssertionError: in row 1: expect(received).toBe(expected)');
    expect(text).toContain('Received: 1 in row 2');
  });

  test('the core is loaded only when it is needed, and a failure to load it changes no result', async () => {
    const project = createProject(host, { ...fixture('runners', 'vitest-late'), ...config(true) });
    const { statuses, failed } = await project.test();
    expect([failed, Object.keys(statuses).length]).toEqual([[], 3]);
  });
});

describe.each(byRun({ quick: [], long: HOSTS }))('%s', (host) => {
  test('in a DOM environment, with node_modules above the root', async () => {
    const project = createProject(host, {
      'app/package.json': '{}',
      'app/vitest.config.mjs': config(true)['vitest.config.mjs'],
      'app/a.test.js': `// @vitest-${'environment'} jsdom\n${IS_ON}`,
    });
    const args = ['node_modules/vitest/vitest.mjs', 'run', '--root=app'];
    expect((await project.node(args)).output).toContain('1 passed');
  });

  test('when the package is a link to a folder that has no Vitest', async () => {
    const project = createProject(host, {
      ...config(true),
      'a.test.js': `// @vitest-${'environment'} jsdom\n${IS_ON}`,
    });
    const installed = join(project.folder, 'node_modules/tellwhy');
    rmSync(installed, { recursive: true });
    symlinkSync(
      join(installInto('browser', {}).folder, 'node_modules/tellwhy'),
      installed,
      'junction',
    );
    expect((await project.test()).statuses).toEqual({ 'is on': 'passed' });
  });
});

test.each(ofThisRun(['vitest-5']))("%s without Vite's module runner", async (host) => {
  const project = createProject(host, { ...config(true), 'a.test.mjs': IS_ON });
  const { statuses } = await project.test(['--experimental.viteModuleRunner=false']);
  expect(statuses).toEqual({ 'is on': 'passed' });
});

test.each(ofThisRun(['vitest-3.2', 'vitest-4.0']))(
  '%s ends a suite as without Tellwhy, with our failures',
  async (host) => {
    const { 'dom.test.js': _, ...suite } = fixture('runners', 'vitest-suite');
    const project = createProject(host, { ...suite, ...config(false) });
    const stock = await project.test();
    project.write({ ...config(true), ...fixture('runners', 'vitest-own') });
    const ours = await project.test();

    expect(ours.statuses).toMatchObject(stock.statuses);
    expect(surprises(ours).map((text) => text.split(':')[0])).toEqual(
      surprises(stock).map((text) => text.split(':')[0]),
    );
    expect(
      ours.messages['fails softly under a promise, and goes on'].match(/Expected: /g),
    ).toHaveLength(2);
  },
);
