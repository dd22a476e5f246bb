import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { createLightProject } from '../../../conformance/test/support/light-runners.js';
import { createProject, linkHost } from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';
import { DOM } from '../dom-by-hand.js';

function compile(name, format, banner) {
  const entryPoints = [join(import.meta.dirname, `../../fixtures/react/${name}.test.jsx`)];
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

const SETUPS = byRun({
  quick: [['19', ['node:test']]],
  long: [
    ['18', ['Jest', 'Vitest', 'node:test']],
    ['19', ['Jest', 'Vitest']],
  ],
});

describe.each(SETUPS)('React %s', (version, runners) => {
  test.each(runners)('a shop is tested under %s', async (runner) => {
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

  test.each(runners)('views show what the page shows under %s', async (runner) => {
    const project = RUNNERS[runner]('views');
    linkHost(project.folder, `react-${version}`);
    const { statuses, text } = await project.test([], {});
    expect(new Set(Object.values(statuses)), text).toEqual(new Set(['passed']));
  });
});
