import { describe, expect, test } from 'vitest';
import {
  createLightProject,
  LIGHT_RUNNERS,
} from '../../../conformance/test/support/light-runners.js';
import { run } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';

const WAIT = 'const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));';

describe.each(ofThisRun(Object.keys(LIGHT_RUNNERS)))('under %s', (runner) => {
  const runFile = (source, options) =>
    createLightProject(runner, { 'a.test.js': `// imports\n${source}` }).test(options);

  test('a failure is shown once, with a frame of its line', async () => {
    const { text } = await runFile(`
      it('differs', () => {
        const big = (zip) => ({ zip, rest: 'only in the values' + '!'.repeat(500) });
        expect(big(1)).toEqual(big(2));
      });`);
    expect(text).toMatch(/zip\n\s*- 2\n\s*\+ 1/);
    expect(text).toMatch(/5 \| +expect\(big\(1\)\)\.toEqual\(big\(2\)\);\n[ |]+\^/);
    expect(text).not.toContain('only in the values!');
    expect(text).not.toContain('tellwhy/dist');
  });

  test('a test that ends in its failing call has a frame too', async () => {
    const { text } = await runFile("it('short', () => expect(1).toBe(2));");
    expect(text).toMatch(/2 \| it\('short'.*\n[ |]+\^/);
  });

  test('soft failures let the test go on, and are all told', async () => {
    const { statuses, text } = await runFile(`
      it('soft', async () => {
        expect.soft('first').toBe(1);
        await expect.soft(Promise.resolve('second')).resolves.toBe(2);
      });
      it('soft and hard', () => { expect.soft('third').toBe(3); expect('fourth').toBe(4); });
      it('clean', () => { expect.soft(1).toBe(1); });`);
    expect(statuses).toEqual({ soft: 'failed', 'soft and hard': 'failed', clean: 'passed' });
    for (const word of ['first', 'second', 'third', 'fourth'])
      expect(text).toContain(`Received: "${word}"`);
    expect(text).toContain('Failure 2 of 2 in this test');
  });

  test('tests with a callback are checked when they call it', async () => {
    const done = runner.startsWith('node') ? '(_, done)' : '(done)';
    const { statuses } = await runFile(`
      it('enough', ${done} => { expect.assertions(1); setTimeout(() => { expect(1).toBe(1); done(); }); });
      it('too few', ${done} => { expect.assertions(1); setTimeout(done); });
      it('refused', ${done} => { setTimeout(() => done(new Error('no'))); });`);
    expect(statuses).toEqual({ enough: 'passed', 'too few': 'failed', refused: 'failed' });
  });

  test('a soft failure in an afterEach hook fails the run, and the next test runs', async () => {
    const { statuses, code } = await runFile(`
      describe('s', () => { afterEach(() => { expect.soft(1).toBe(2); }); it('first', () => {}); });
      it('next', () => {});`);
    expect(statuses).toEqual({ first: 'failed', next: 'passed' });
    expect(code).not.toBe(0);
  });

  test('strict mode finds loose ends', async () => {
    const { statuses, text } = await runFile(
      `it('no matcher', () => { expect(1); });
       it('no await', () => { expect(new Promise(() => {})).resolves.toBe(1); });
       it('whole', async () => { await expect(Promise.resolve(1)).resolves.toBe(1); });`,
      { env: { TELLWHY_STRICT: '1' } },
    );
    expect(statuses).toEqual({ 'no matcher': 'failed', 'no await': 'failed', whole: 'passed' });
    expect(text).toContain('the test did not wait for the assertion');
  });

  test('what needs a test says so outside one', async () => {
    const { text, code } = await runFile(`
      describe('s', () => { beforeAll(() => { expect(1).toMatchSnapshot(); }); it('a', () => {}); });`);
    expect(text).toContain('A stored snapshot needs a running test. This code runs outside any');
    expect(code).not.toBe(0);
  });

  test.each([
    ['clearMocks', [0, 1, true]],
    ['resetMocks', [0, undefined, true]],
    ['restoreMocks', [1, 1, false]],
  ])('%s acts before each test', async (option, state) => {
    const { statuses, text } = await runFile(`
      import { configure } from 'tellwhy';
      configure({ ${option}: true });
      const mock = jest.fn(() => 1);
      const object = { method() {} };
      it('first', () => { mock(); jest.spyOn(object, 'method'); });
      it('second', () => {
        const state = [mock.mock.calls.length, mock(), jest.isMockFunction(object.method)];
        expect(state).toEqual([${state.map(String)}]);
      });`);
    expect(statuses, text).toEqual({ first: 'passed', second: 'passed' });
  });

  test('a setup file gives serializers and a format to every file', async () => {
    const source =
      "// imports\nit('a', () => { expect([new URL('a:b'), 1n]).toMatchSnapshot(); });";
    const project = createLightProject(runner, {
      'a.test.js': source,
      'b.test.js': source,
      'urls.cjs': 'module.exports = { test: (value) => value instanceof URL, print: String };',
      'setup.js': `import { configure, expect } from 'tellwhy';
        expect.addSnapshotSerializer({ test: (value) => value === 1n, print: () => 'one' });
        configure({ snapshotSerializers: ['<rootDir>/urls.cjs'], snapshotFormat: { indent: 4, printBasicPrototype: true } });`,
    });
    await project.test({ flags: [project.runner.preload, './setup.js'] });
    for (const name of ['a', 'b'])
      expect(project.read(`__snapshots__/${name}.test.js.snap`)).toContain(
        'Array [\n    a:b,\n    one,\n]',
      );
  });

  test('a custom matcher builds on the snapshot matchers', async () => {
    const project = createLightProject(runner, {
      'a.test.js': `// imports
        import { toMatchInlineSnapshot, toMatchSnapshot } from 'tellwhy/snapshot';
        expect.extend({
          toMatchStart(text, length) { return toMatchSnapshot.call(this, text.slice(0, length), 'start'); },
          toMatchUpper(text, ...rest) { return toMatchInlineSnapshot.call(this, text.toUpperCase(), ...rest); },
          async toMatchLater(read, ...rest) {
            this.error = new Error();
            return toMatchInlineSnapshot.call(this, await read(), ...rest);
          },
        });
        it('a', async () => {
          expect('kettle').toMatchStart(3);
          expect('tea').toMatchUpper();
          await expect(async () => 5).toMatchLater();
        });`,
    });
    const { statuses, text } = await project.test();
    expect(statuses, text).toEqual({ a: 'passed' });
    expect(project.read('__snapshots__/a.test.js.snap')).toContain(
      'exports[`a: start 1`] = `"ket"`;',
    );
    expect(project.read('a.test.js')).toMatch(/toMatchUpper\(`"TEA"`\);\n.*toMatchLater\(`5`\)/);
  });

  test('a retry takes the names of the try before', async () => {
    const retried =
      runner === 'Bun'
        ? "it('a', body, { retry: 1 });"
        : runner.startsWith('Mocha')
          ? "it('a', body).retries(1);"
          : "it('a', () => { tries++; body(); });";
    const project = createLightProject(runner, {
      'a.test.js': `// imports
        let tries = 0;
        const body = () => { expect(++tries).toMatchSnapshot(); expect(tries).toBe(2); };
        ${retried}`,
    });
    expect((await project.test()).code).toBe(0);
    expect(project.read('__snapshots__/a.test.js.snap')).toMatch(/\n\nexports\[`a 1`\] = `2`;\n$/);
    expect(project.read('__snapshots__/a.test.js.snap')).not.toContain('a 2');
  });
});

describe.each(
  ofThisRun([
    ['node:test on Node 20', "describe('s', { concurrency: true },"],
    ['node:test on Node 24', "describe('s', { concurrency: true },"],
    ['Bun', "describe.concurrent('s',"],
  ]),
)('concurrent tests under %s', (runner, suite) => {
  test('keep their own counts, failures and names', async () => {
    const project = createLightProject(runner, {
      'a.test.js': `// imports
        ${WAIT}
        let running = 0;
        ${suite} () => {
          beforeEach(async () => { await wait(1); expect.assertions(3); });
          for (const [name, ms] of [['slow', 40], ['quick', 10], ['soft', 20], ['short', 10]])
            it(name, async () => {
              running++;
              expect(name).toMatchSnapshot();
              await wait(ms);
              expect.soft(running).toBe(name === 'soft' ? 0 : 4);
              if (name !== 'short') expect(ms).toMatchSnapshot();
            });
        });`,
    });
    const { statuses, text } = await project.test();
    expect(statuses, text).toEqual({
      slow: 'passed',
      quick: 'passed',
      soft: 'failed',
      short: 'failed',
    });
    const stored = project.read('__snapshots__/a.test.js.snap');
    for (const line of ['`s slow 1`] = `"slow"`', '`s slow 2`] = `40`', '`s quick 2`] = `10`'])
      expect(stored).toContain(line);
  });

  test('say so when code belongs to none of them', async () => {
    const project = createLightProject(runner, {
      'a.test.js': `// imports
        ${WAIT}
        const jobs = [];
        const worker = setInterval(() => jobs.shift()?.(), 5).unref();
        ${suite} () => {
          it('a', () => new Promise((resolve, reject) => jobs.push(() => {
            try { resolve(expect(1).toMatchSnapshot()); } catch (error) { reject(error); }
          })));
          it('b', () => wait(300));
        });`,
    });
    const { statuses, text } = await project.test();
    expect(statuses).toEqual({ a: 'failed', b: 'passed' });
    expect(text).toContain('Several tests are running at once');
    expect(project.has('__snapshots__')).toBe(false);
  });
});

describe.each(ofThisRun(['node:test on Node 20', 'node:test on Node 24']))('%s', (runner) => {
  test('names subtests, counts for each, and cleans up after a soft failure', async () => {
    const project = createLightProject(runner, {
      'a.test.js': `// imports
        it('outer', async (t) => {
          expect.assertions(1);
          await t.test('inner', () => { expect.assertions(1); expect(1).toMatchSnapshot(); });
          expect(2).toMatchSnapshot();
        });
        it('soft', (t) => { t.after(() => console.log('cleaned' + ' up')); expect.soft(1).toBe(2); });`,
    });
    const { statuses, text } = await project.test();
    expect(statuses).toEqual({ outer: 'passed', inner: 'passed', soft: 'failed' });
    expect(text).toContain('cleaned up');
    expect(project.read('__snapshots__/a.test.js.snap')).toContain('`outer inner 1`] = `1`');
  });

  test('tells failures in TAP too, and leaves a forked child quiet', async () => {
    const {
      folder,
      runner: { command },
    } = createLightProject(runner, {
      'child.js': 'process.stdout.write("only this");',
      'a.test.js': `// imports
        import { execFileSync } from 'node:child_process';
        it('soft', () => { expect.soft([1]).toEqual([2]); });
        it('hard', () => { expect([3]).toEqual([4]); });
        it('forks', () => {
          const args = ['--import', 'tellwhy/node-test', 'child.js'];
          expect(String(execFileSync(process.execPath, args))).toBe('only this');
        });`,
    });
    const args = ['--import', 'tellwhy/node-test', '--test', '--test-reporter=tap', 'a.test.js'];
    const { output } = await run(command([], [])[0], args, { cwd: folder });
    expect(output).toMatch(/- 2\n\s+\+ 1\n[\s\S]*> 3 \|[\s\S]*- 4\n\s+\+ 3\n[\s\S]*> 4 \|/);
    expect(output).toContain('\nok 3 - forks');
  });
});
