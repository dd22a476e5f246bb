import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject } from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';

/** A test file whose title says what it finds: whether Tellwhy is on, with which options, and its setup. */
const PROBE = `
  import { expect, inject, test } from 'vitest';
  const isOn = typeof expect.toBe === 'function';
  test([process.env.PROJECT, isOn, isOn && JSON.stringify(inject('tellwhy')), globalThis.order].join(' '), () => {});`;

const setup = (name) =>
  `import { expect } from 'vitest'; (globalThis.order ??= []).push('${name}:' + (typeof expect.toBe === 'function'));`;

const projectsOf = (all) =>
  Object.entries(all)
    .map(
      ([name, [head, more = '']]) =>
        `{ ${head}, test: { name: '${name}', env: { PROJECT: '${name}' }, ${more} } }`,
    )
    .join();

async function findingsUnder(host, plugins, projects) {
  const { statuses } = await createProject(host, {
    'a.test.js': PROBE,
    'root.js': setup('root'),
    'own.js': setup('own'),
    'vitest.config.mjs': `
      import { tellwhy } from 'tellwhy/vitest';
      const test = { setupFiles: 'root.js', sequence: { setupFiles: 'list' }, projects: [${projectsOf(projects)}] };
      export default { plugins: [${plugins}], test };`,
  }).test();
  return Object.keys(statuses).sort();
}

describe.each(byRun({ quick: ['vitest-5'], long: ['vitest-3.2', 'vitest-4'] }))('%s', (host) => {
  test('an inline project gets the plugin of the root only if it inherits', async () => {
    const found = await findingsUnder(host, 'tellwhy({ strict: true, expand: true })', {
      a: ['extends: true', "setupFiles: 'own.js'"],
      b: ['extends: true, plugins: [tellwhy({ expand: false })]'],
      c: ['extends: false', "setupFiles: 'own.js'"],
      d: ['extends: false, plugins: [tellwhy({ maxDepth: 9 })]'],
      e: ['extends: undefined'],
      f: ['extends: true', "setupFiles: ['own.js']"],
    });
    expect(found).toEqual([
      // As without the plugin, one string replaces another, and a list is added.
      'a true {"strict":true,"expand":true} own:true',
      'b true {"strict":true,"expand":false} root:true',
      'c false false own:false',
      'd true {"maxDepth":"9"} ',
      // Vitest 5 inherits by default.
      host === 'vitest-5' ? 'e true {"strict":true,"expand":true} root:true' : 'e false false ',
      'f true {"strict":true,"expand":true} root:true,own:true',
    ]);
  });

  test('the plugin of one project does not reach another', async () => {
    const found = await findingsUnder(host, '', {
      a: ['extends: true, plugins: [tellwhy({ strict: true })]'],
      b: ['extends: true'],
    });
    expect(found).toEqual(['a true {"strict":true} root:true', 'b false false root:false']);
  });
});

test.each(byRun({ quick: [], long: ['vitest-5'] }))(
  '%s: a project inherits a plugin that was passed to startVitest',
  async (host) => {
    const project = createProject(host, {
      'a.test.js': PROBE,
      'vitest.config.mjs': `export default { test: { projects: [${projectsOf({ a: ['extends: true'] })}] } };`,
      'start.mjs': `
        import { tellwhy } from 'tellwhy/vitest';
        import { startVitest } from 'vitest/node';
        await startVitest('test', [], { run: true, reporters: ['verbose'] }, { plugins: [tellwhy({ strict: true })] });`,
    });
    expect((await project.node(['start.mjs'])).output).toContain('a true {"strict":true}');
  },
);

test.each([
  ['2.1.9', true],
  ['3.1.4', true],
  ['3.2.0', false],
  ['10.0.0', false],
])('Vitest %s gets one warning: %s', async (version, isOld) => {
  const project = createProject('vitest-4', {
    'start.cjs': `
      const { tellwhy } = require('tellwhy/vitest');
      for (const plugin of [tellwhy(), tellwhy()]) plugin.configResolved({ root: __dirname });`,
  });
  rmSync(join(project.folder, 'node_modules/vitest'));
  project.write({ 'node_modules/vitest/package.json': JSON.stringify({ version }) });
  const { code, stderr } = await project.node(['start.cjs'], { VITEST: 'true' });
  const warning = `Tellwhy needs Vitest 3.2 or later, and this is Vitest ${version}. Results and messages may be wrong. Upgrade Vitest, or switch Tellwhy off with TELLWHY=off.\n`;
  expect([code, stderr]).toEqual([0, isOld ? warning : '']);
});
