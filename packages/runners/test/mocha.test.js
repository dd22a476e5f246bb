import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { run } from '../../conformance/test/support/project.js';

const UNSURE = 'The runner does not tell for sure which file this test is in';
const IMPORT = "import { expect } from 'tellwhy';";
const body = '() => { expect(1).toMatchSnapshot(); }';
const stores = (title, declare = 'it') => `${declare}('${title}', ${body});`;
const snapOf = (...names) =>
  `// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n${names.map((name) => `\nexports[\`${name} 1\`] = \`1\`;\n`).join('')}`;

const HELPER = {
  'helper.js': `${IMPORT}
    export const declare = (title) => it(title, ${body});
    export const declareLater = (title) => setTimeout(() => declare(title));`,
};

/** The names in the `.snap` file of each test file. */
function stored({ folder }) {
  const snaps = join(folder, '__snapshots__');
  return Object.fromEntries(
    (fs.existsSync(snaps) ? fs.readdirSync(snaps) : []).map((file) => [
      file.split('.')[0],
      fs.readFileSync(join(snaps, file), 'utf8').match(/(?<=exports\[`).*(?= 1`\])/g),
    ]),
  );
}

describe.concurrent('the file of a test', () => {
  const late = {
    ...HELPER,
    'a.test.js': `${IMPORT} import { declareLater } from './helper.js';
      const own = it;
      ${stores('a early')}
      globalThis.onLoaded = {};
      onLoaded.promise = new Promise((resolve) => { onLoaded.resolve = resolve; });
      onLoaded.promise.then(() => {
        ${stores('a late')}
        ${stores('a with its own it', 'own')}
        it('a inline', () => { expect(1).toMatchInlineSnapshot(); });
        declareLater('a by helper');
      });`,
    'b.test.js': `${IMPORT} import { declareLater } from './helper.js';
      setTimeout(() => {
        onLoaded.resolve();
        ${stores('b late')}
        declareLater('b by helper');
        setTimeout(run, 50);
      }, 50);`,
  };

  test("under --delay, no snapshot goes into another file's, and none is removed from its own", async () => {
    const project = createLightProject('Mocha', {
      ...late,
      '__snapshots__/a.test.js.snap': snapOf('a late'),
    });
    const { statuses, text } = await project.test({
      flags: ['--delay'],
      env: { TELLWHY_UPDATE: '1' },
    });
    expect(statuses, text).toEqual({
      'a early': 'passed',
      'a late': 'failed',
      'a with its own it': 'passed',
      'a inline': 'passed',
      'a by helper': 'failed',
      'b late': 'passed',
      'b by helper': 'passed',
    });
    expect(text).toContain(UNSURE);
    expect(text).toContain('It is counted as a test of b.test.js, but may belong to a.test.js.');
    expect(stored(project)).toEqual({
      a: ['a early', 'a late', 'a with its own it'],
      b: ['b by helper', 'b late'],
    });
  });

  const ordinary = {
    ...HELPER,
    'a.test.js': `${IMPORT} import { declare } from './helper.js'; import { it as imported } from 'mocha';
      ${stores('a imported', 'imported')}
      await new Promise((resolve) => setTimeout(resolve, 5));
      declare('a after await');`,
    'b.test.cjs': `const { expect } = require('tellwhy'); require('./shared.cjs'); require('./first.cjs').declare('b from first');`,
    'shared.cjs': `const { expect } = require('tellwhy'); ${stores('b shared')}`,
    'first.cjs': `const { expect } = require('tellwhy'); exports.declare = (title) => it(title, ${body});`,
  };

  test.for([['--sort'], ['--file=first.cjs'], ['--parallel', '--jobs=2']])(
    'is certain after an await and through helpers, with %s',
    async (flags) => {
      const project = createLightProject('Mocha', ordinary);
      const { code, text } = await project.test({ flags });
      expect(code, text).toBe(0);
      expect(stored(project)).toEqual({
        a: ['a after await', 'a imported'],
        b: ['b from first', 'b shared'],
      });
    },
  );

  test.for([
    ['tdd', (title) => stores(title, 'test')],
    ['qunit', (title) => stores(title, 'test')],
    ['exports', (title) => `export const ${title} = ${body};`],
  ])('is certain with the interface %s', async ([ui, declare]) => {
    const project = createLightProject('Mocha', {
      'a.test.js': IMPORT + declare('a'),
      'b.test.js': IMPORT + declare('b'),
    });
    const { code, text } = await project.test({ flags: ['--ui', ui] });
    expect(code, text).toBe(0);
    expect(stored(project)).toEqual({ a: ['a'], b: ['b'] });
  });

  test('is in doubt for a test that is added during the run, unless it is given its file', async () => {
    const project = createLightProject('Mocha', {
      'plugin.js': `${IMPORT} export const mochaHooks = { beforeAll() { ${stores('by plugin')} } };`,
      'a.test.js': `${IMPORT} import { Test } from 'mocha';
        before(() => { ${stores('in hook')} it('file', () => { expect('x').toMatchFileSnapshot('x.txt'); }); });
        describe('suite', function () {
          before(() => {
            this.addTest(new Test('no file', ${body}));
            this.addTest(Object.assign(new Test('given file', ${body}), { file: this.file }));
          });
          it('first', () => {});
        });`,
      'other/b.test.js': "it('b', () => {});",
    });
    const { statuses, text } = await project.test({ flags: ['--require', './plugin.js'] });
    const failed = Object.keys(statuses).filter((title) => statuses[title] === 'failed');
    expect(failed.sort(), text).toEqual(['by plugin', 'file', 'in hook', 'no file']);
    expect(text.split(UNSURE)).toHaveLength(5);
    expect(stored(project)).toEqual({ a: ['suite given file'] });
    expect(fs.readdirSync(join(project.folder, 'other'))).toEqual(['b.test.js']);
  });

  test('is in doubt when another file of the run imports it, so that a snapshot is only read', async () => {
    const project = createLightProject('Mocha', {
      'a.test.js': "import './b.test.js';",
      'b.test.js': IMPORT + stores('new') + stores('old'),
      '__snapshots__/a.test.js.snap': snapOf('old'),
    });
    const { statuses, text } = await project.test();
    expect(statuses, text).toEqual({ new: 'failed', old: 'passed' });
    expect(stored(project)).toEqual({ a: ['old'] });
    // Alone, the importing file is the only test file there is.
    expect((await project.test({ only: ['a.test.js'] })).code).toBe(0);
  });

  test.for([
    "import { mochaHooks } from 'tellwhy/mocha'; import Mocha from 'mocha';",
    "const { mochaHooks } = await import('tellwhy/mocha'), { default: Mocha } = await import('mocha');",
  ])('is checked in a program that starts with %s', async (imports) => {
    const project = createLightProject('Mocha', {
      ...late,
      'main.js': `${imports}
        const mocha = new Mocha({ rootHooks: mochaHooks, delay: true }).addFile('a.test.js').addFile('b.test.js');
        await mocha.loadFilesAsync();
        mocha.run();`,
    });
    const { output } = await run(process.execPath, ['main.js'], { cwd: project.folder });
    expect(stored(project), output).toEqual({
      a: ['a early', 'a with its own it'],
      b: ['b by helper', 'b late'],
    });
  });
});

test('the setting restoreMocks ends the spies that a file leaves in place', async () => {
  const source = (title) => `// imports
    it('${title}', () => { expect(jest.isMockFunction(Math.random)).toBe(false); jest.spyOn(Math, 'random'); });`;
  const project = createLightProject('Mocha', {
    'setup.js': "import { configure } from 'tellwhy'; configure({ restoreMocks: true });",
    'a.test.js': source('a'),
    'b.test.js': source('b'),
  });
  expect((await project.test()).statuses).toEqual({ a: 'passed', b: 'failed' });
  const { statuses } = await project.test({ flags: ['--require', './setup.js'] });
  expect(statuses).toEqual({ a: 'passed', b: 'passed' });
});
