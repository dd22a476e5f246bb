import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { createLightProject } from './support/light-runners.js';
import { conformance, createProject, installInto, linkHost, run } from './support/project.js';

function compile(name, format, banner) {
  const entryPoints = [join(conformance, `fixtures/react/${name}.test.jsx`)];
  const options = {
    bundle: true,
    packages: 'external',
    jsx: 'automatic',
    write: false,
    tsconfigRaw: {},
    keepNames: true,
  };
  return buildSync({ ...options, entryPoints, format, banner: { js: banner } }).outputFiles[0].text;
}

/** A set-up by hand: nothing but `window` and `document`. */
const DOM = `import { JSDOM } from 'jsdom';
  globalThis.window = new JSDOM().window;
  globalThis.document = window.document;`;

const RUNNERS = {
  Jest: (name) =>
    createProject('jest-30', {
      'a.test.js': compile(name, 'cjs', ''),
      'jest.config.js': "module.exports = { preset: 'tellwhy', testEnvironment: 'jsdom' };",
    }),
  Vitest: (name) =>
    createProject('vitest-4', {
      'a.test.js': compile(name, 'esm', "import { expect, it, vi as jest } from 'vitest';"),
      'vitest.config.mjs':
        "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()], test: { environment: 'jsdom' } };",
    }),
  'node:test'(name) {
    const project = createLightProject('node:test on Node 20', {
      // Testing Library loads react-dom by itself, which then needs this.
      'dom.js': `${DOM} globalThis.navigator = window.navigator;`,
      'a.test.js': compile(name, 'esm', "import './dom.js';\n// imports"),
    });
    return { ...project, test: (_, env) => project.test({ env }) };
  },
};

const NEAREST =
  /<Item name="Sencha".*<button\s+type="button"\s+className="button" \/\/ missing class 'wide'/s;

describe.each(['18', '19'])('React %s', (version) => {
  test.each(Object.keys(RUNNERS))('a shop is tested under %s', async (runner) => {
    const project = RUNNERS[runner]('shop');
    linkHost(project.folder, `react-${version}`);
    const first = await project.test([], { CI: '' });
    const failed = Object.keys(first.statuses).filter(
      (title) => first.statuses[title] !== 'passed',
    );
    expect(failed, first.text).toEqual(['fails with the nearest match']);
    expect(first.text).toMatch(NEAREST);
    expect(first.text).not.toMatch(/not wrapped in act|not configured/);
    expect(project.read('__snapshots__/a.test.js.snap')).toContain(
      '<button\n    className="button wide"\n    onClick={[Function]}',
    );

    const [reordered, narrow] = [
      await project.test([], { CI: '1', SHOP_CLASSES: 'wide  button' }),
      await project.test([], { CI: '1', SHOP_CLASSES: 'button' }),
    ];
    expect(reordered.statuses['snapshots go by structure']).toBe('passed');
    expect(narrow.statuses['snapshots go by structure']).toBe('failed');
    expect(narrow.text).toMatch(
      /className="button" \/\/ missing class 'wide'\s+onClick=\{\[Function]}/,
    );
  });

  test.each(Object.keys(RUNNERS))('views show what the page shows under %s', async (runner) => {
    const project = RUNNERS[runner]('views');
    linkHost(project.folder, `react-${version}`);
    const { statuses, text } = await project.test([], {});
    expect(new Set(Object.values(statuses)), text).toEqual(new Set(['passed']));
  });

  test('a script needs only window and document', async () => {
    const { folder } = installInto(`react-${version}`, {
      'a.mjs': `import { createElement as h } from 'react';
        import { cleanup, render } from 'tellwhy/react';
        try { render(h('input')); } catch (error) { console.log(error.message.slice(0, 21)); }
        await import('./dom.mjs');
        render(h('input', { onChange: ({ target }) => console.log(target.value) })).fire('change', { target: { value: 'tea' } });
        cleanup();
        console.log(document.body.children.length, 'navigator' in globalThis);`,
      'dom.mjs': DOM,
    });
    expect((await run(process.execPath, ['a.mjs'], { cwd: folder })).output).toBe(
      'render() needs a DOM,\ntea\n0 false\n',
    );
  });
});

test.each([
  ['is missing', {}, 'render() needs the package react, in version 18 or 19'],
  [
    'is unknown',
    { 'node_modules/react/index.js': "exports.version = '17.0.2';" },
    'are different: it is 17.0.2',
  ],
])('a React that %s gets a clear error', async (_, files, message) => {
  const source =
    "globalThis.window = globalThis.document = {}; require('tellwhy/react').render({});";
  const { folder } = installInto('light', { ...files, 'a.cjs': source });
  expect(
    (await run(process.execPath, ['a.cjs'], { cwd: folder, env: { NODE_PATH: '' } })).output,
  ).toContain(message);
});
