import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { conformance, createProject, installInto, run } from './support/project.js';

// The built package in places that do not load modules as plain Node does.

const USE = `
  expect.extend({
    toBeEven(n) { return { pass: n % 2 === 0, message: () => 'odd: ' + this.utils.stringify(n) }; },
  });
  const messageOf = (assertion) => { try { assertion(); } catch (error) { return error.message; } };
  const use = () => {
    expect({ a: [1], b: new Set([{}]) }).toEqual({ a: [expect.any(Number)], b: new Set([{}]) });
    return messageOf(() => expect({ a: ['green tea'] }).toEqual({ a: ['green pea'] }));
  };`;
const PRINT = `${USE} console.log(use(), messageOf(() => expect(3).toBeEven()));`;
const EXPLAINED = /a\[0\]\n- "green pea"\n\+ "green tea"/;

const withMockFs = (project) => {
  symlinkSync(
    join(conformance, 'node_modules/mock-fs'),
    join(project.folder, 'node_modules/mock-fs'),
  );
  return project;
};

test.each([
  [
    'node',
    'esm',
    "import { expect } from 'tellwhy'; import 'tellwhy/sentence'; import 'tellwhy/http';",
  ],
  ['node', 'esm', "const { expect } = require('tellwhy');"],
  ['node', 'cjs', "import { expect } from 'tellwhy';"],
  ['browser', 'esm', "const { expect } = require('tellwhy');"],
  ['browser', 'iife', "import { expect } from 'tellwhy';"],
])('a bundle for %s as %s: %s', async (platform, format, head) => {
  const { folder } = installInto('light', { 'in.js': `${head}\n${PRINT}` });
  const outfile = join(folder, format === 'esm' ? 'out.mjs' : 'out.cjs');
  buildSync({ entryPoints: [join(folder, 'in.js')], bundle: true, platform, format, outfile });
  const { output } = await run(process.execPath, [outfile], { cwd: folder });
  expect(output).toMatch(EXPLAINED);
  expect(output).toContain('odd: 3');
});

test("Jest's mapper may drop the extensions of relative imports", async () => {
  const config = {
    preset: 'tellwhy',
    moduleFileExtensions: ['js', 'ts'],
    moduleNameMapper: { '^(\\.\\.?/.+)\\.[mc]?js$': '$1' },
  };
  const { statuses, text } = await createProject('jest-30', {
    'jest.config.json': JSON.stringify(config),
    'a.test.js': `${USE} test('it', () => expect(use()).toMatch(${EXPLAINED}));`,
  }).test();
  expect(statuses, text).toEqual({ it: 'passed' });
});

describe('under mock-fs', () => {
  test('a script has its explanations', async () => {
    const { folder } = withMockFs(
      installInto('light', {
        'a.cjs': `const { expect } = require('tellwhy'); ${USE} require('mock-fs')({});
          console.log(use(), messageOf(() => expect(3).toBeEven()));`,
      }),
    );
    const { output } = await run(process.execPath, ['a.cjs'], { cwd: folder });
    expect(output).toMatch(EXPLAINED);
    expect(output).toContain('odd: 3');
  });

  test('a failure in Jest is plainer, until the file system is back', async () => {
    const project = createProject('jest-30', {
      'jest.config.json': '{ "preset": "tellwhy" }',
      'a.test.js': `const mock = require('mock-fs'); ${USE}
        test('it', async () => {
          mock({});
          await expect.poll(() => 1).toBe(1);
          const plain = use();
          mock.restore();
          expect(plain).toMatch(/^expect.received..toEqual.expected.\\n\\nExpected: .*green pea.*\\nReceived: .*green tea/);
          expect(use()).toMatch(${EXPLAINED});
        });`,
    });
    const { statuses, text } = await withMockFs(project).test();
    expect(statuses, text).toEqual({ it: 'passed' });
  });
});

test('Deno needs no permissions', async () => {
  const { folder } = installInto('light', {
    'a.mjs': `import { expect } from 'tellwhy'; ${PRINT}`,
  });
  const deno = join(conformance, 'hosts/light/node_modules/.bin/deno');
  const env = { DENO_DIR: join(folder, 'deno'), DENO_NO_UPDATE_CHECK: '1' };
  const { output } = await run(deno, ['run', '--no-prompt', 'a.mjs'], { cwd: folder, env });
  expect(output).toMatch(EXPLAINED);
  expect(output).toContain('odd: 3');
});

test.each(['tellwhy', 'tellwhy/mock', 'tellwhy/sentence', 'tellwhy/mocha'])(
  'a wrong TELLWHY_STRICT is named by %s',
  async (entry) => {
    const { folder } = installInto('light', { 'a.cjs': `require('${entry}');` });
    const env = { TELLWHY_STRICT: 'yes' };
    const { output } = await run(process.execPath, ['a.cjs'], { cwd: folder, env });
    expect(output).toContain(
      'TELLWHY_STRICT cannot be "yes". Its values are: 1, true, warn, 0, false.',
    );
  },
);
