import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import {
  conformance,
  createProject,
  fixture,
  installInto,
  repository,
  run,
} from '../support/project.js';

const OPTIONAL = ['tellwhy/types/tree', 'tellwhy/types/react', 'tellwhy/types/http'];
const COMPILERS = { 5: join(conformance, 'hosts/jest-30'), 7: repository };
const ENTRIES = {
  jest: { head: '', types: ['jest'], dom: '@testing-library/jest-dom' },
  'jest-globals': {
    head: "import { expect } from '@jest/globals';",
    types: [],
    dom: '@testing-library/jest-dom/jest-globals',
  },
  vitest: {
    head: "import { expect } from 'vitest';",
    types: [],
    dom: '@testing-library/jest-dom/vitest',
  },
};

/** Puts into sight what npm would hoist. */
function hoist(folder, host) {
  const add = (name, source) =>
    symlinkSync(realpathSync(source), join(folder, 'node_modules', name), 'junction');
  mkdirSync(join(folder, 'node_modules/@types'));
  add('@types/node', join(repository, 'node_modules/@types/node'));
  // Through a link, jest-dom would add to the types of another version of the runner.
  const dom = join(folder, 'node_modules/@testing-library/jest-dom');
  if (['jest-30', 'vitest-4'].includes(host)) {
    const source = realpathSync(dom);
    rmSync(dom);
    for (const name of ['package.json', 'types'])
      cpSync(join(source, name), join(dom, name), { recursive: true });
  }
  if (!host.startsWith('jest')) return;
  add('@types/jest', join(conformance, 'node_modules/@types/jest'));
  let from = realpathSync(join(folder, 'node_modules/@jest/globals/package.json'));
  for (const name of ['@jest/expect', 'expect']) {
    from = createRequire(from).resolve(`${name}/package.json`);
    add(name, dirname(from));
  }
}

/** The errors in the suite and in Tellwhy's declarations. Those of other packages are not ours. */
async function errorsOf(host, entry, version, module, { types = [], more = '' } = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module,
    types: [...ENTRIES[entry].types, ...types, `tellwhy/types/${entry}`, ...OPTIONAL],
  };
  const file = module === 'nodenext' && entry === 'vitest' ? 'suite.mts' : 'suite.ts';
  const { folder } = installInto(host, {
    [file]: `${ENTRIES[entry].head}${fixture('conformance', 'types')['added.ts']}${more}`,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }),
  });
  hoist(folder, host);
  const tsc = join(COMPILERS[version], 'node_modules/typescript/bin/tsc');
  const { output } = await run(process.execPath, [tsc], { cwd: folder });
  return output
    .split(/\n(?! )/)
    .filter((error) => error !== '' && !/^\S*(\.pnpm|jest-dom)\//.test(error));
}

test.each([
  ['jest-30', 'jest', 7, 'nodenext'],
  ['jest-29', 'jest', 5, 'commonjs'],
  ['jest-30', 'jest-globals', 5, 'preserve'],
  ['jest-29', 'jest-globals', 7, 'nodenext'],
  ['vitest-3.2', 'vitest', 7, 'nodenext'],
  ['vitest-4.0', 'vitest', 7, 'preserve'],
  ['vitest-4', 'vitest', 5, 'commonjs'],
  ['vitest-5', 'vitest', 7, 'nodenext'],
])('in %s, tellwhy/types/%s compiles under TypeScript %s as %s', async (...row) => {
  expect(await errorsOf(...row)).toEqual([]);
});

test.each([
  ['jest-30', 'jest'],
  ['jest-30', 'jest-globals'],
  ['vitest-4', 'vitest'],
])("in %s, tellwhy/types/%s stands beside jest-dom's types", async (host, entry) => {
  const more = "expect.soft(1).toBeVisible(); expect(1, 'a message').not.toBeVisible();";
  expect(await errorsOf(host, entry, 7, 'preserve', { types: [ENTRIES[entry].dom], more })).toEqual(
    [],
  );
});

test("tellwhy/types/jest stands beside jest-extended's types", async () => {
  const more = 'expect.soft(1).toBeOdd(); expect(1).toEqual(expect.toBeOdd());';
  expect(
    await errorsOf('jest-30', 'jest', 7, 'preserve', { types: ['jest-extended'], more }),
  ).toEqual([]);
});

test.each([
  ['jest-29', 'jest'],
  ['jest-30', 'jest-globals'],
])('in %s, ts-jest runs a file with tellwhy/types/%s', async (host, entry) => {
  const types = [...ENTRIES[entry].types, `tellwhy/types/${entry}`];
  const project = createProject(host, {
    'jest.config.js':
      "module.exports = { preset: 'ts-jest', moduleNameMapper: { '^expect$': require.resolve('tellwhy/jest') } };",
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        skipLibCheck: true,
        esModuleInterop: true,
        target: 'es2022',
        module: 'commonjs',
        types,
      },
    }),
    'a.test.ts': `${ENTRIES[entry].head.replace('expect', 'expect, test')}
      test('typed', async () => {
        const name = ['Ada'].at(0);
        expect.assert(name);
        expect.soft(name.length, 'a message').toBeOneOf([3]);
        await expect.poll(() => name).toBeTypeOf('string');
        // @ts-expect-error No entry for the DOM is among the types.
        expect(name).toMatchMarkup;
      });`,
  });
  hoist(project.folder, host);
  const { failed, statuses } = await project.test();
  expect({ failed, statuses }).toEqual({ failed: [], statuses: { typed: 'passed' } });
});
