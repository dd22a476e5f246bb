import { expect, test } from 'vitest';
import {
  createLightProject,
  LIGHT_RUNNERS,
} from '../../../conformance/test/support/light-runners.js';
import { createProject } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';

// Most of Tellwhy is loaded when it is first used. In each of these files, that is in the middle of
// a test which has changed what loading depends on.

const USE = `
  const records = Array.from({ length: 20 }, (_, id) => ({ id }));
  const [first, second] = [new Set(records), new Set(records.map((record) => ({ ...record })).reverse())];
  const use = () => {
    const mock = tellwhy.fn();
    mock({ id: 1 });
    expect(mock).toHaveBeenCalledWith({ id: 1 });
    expect(first).toEqual(second);
    expect(() => expect({ a: [1] }).toEqual({ a: [2] })).toThrow(/a\\[0\\]/);
  };`;

const TAMPERINGS = {
  globals: [
    'const { Date, Float64Array } = globalThis; globalThis.Date = globalThis.Float64Array = undefined;',
    'Object.assign(globalThis, { Date, Float64Array });',
  ],
  reading: [
    "const { readFileSync } = fs; fs.readFileSync = () => 'not ( code';",
    'fs.readFileSync = readFileSync;',
  ],
  keys: [
    'const { keys } = Object; let isOver = false; Object.keys = (value) => isOver ? [] : keys(value);',
    'Object.keys = keys; isOver = true;',
  ],
};

function filesWith(imports) {
  const files = Object.entries(TAMPERINGS).map(([name, [tamper, undo]]) => [
    `${name}.test.js`,
    `${imports}\n${USE}\nit('${name}', () => { ${tamper} try { use(); } finally { ${undo} } use(); });`,
  ]);
  return Object.fromEntries(files);
}

const IMPORTS = "import fs from 'node:fs'; import * as tellwhy from 'tellwhy';";
const ALL_PASSED = { globals: 'passed', reading: 'passed', keys: 'passed' };

test.each(ofThisRun(['jest-30']))('in %s', async (host) => {
  const files = filesWith("const fs = require('node:fs'), tellwhy = require('tellwhy');");
  const config = { 'jest.config.js': "module.exports = { preset: 'tellwhy' };" };
  const { statuses, text } = await createProject(host, { ...files, ...config }).test();
  expect(statuses, text).toEqual(ALL_PASSED);
});

test.each(ofThisRun(['vitest-4', 'vitest-5']))('in %s', async (host) => {
  const files = filesWith(`${IMPORTS} import { expect, it } from 'vitest';`);
  const config = {
    'vitest.config.mjs':
      "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
  };
  const { statuses, text } = await createProject(host, { ...files, ...config }).test();
  expect(statuses, text).toEqual(ALL_PASSED);
});

test.each(ofThisRun(Object.keys(LIGHT_RUNNERS)))('in %s', async (runner) => {
  const files = filesWith(`${IMPORTS}\n// imports`);
  const project = createLightProject(runner, files);
  const statuses = {};
  // One at a time, as some runners load Tellwhy once for all files.
  for (const file of Object.keys(files))
    Object.assign(statuses, (await project.test({ only: [file] })).statuses);
  expect(statuses).toEqual(ALL_PASSED);
});
