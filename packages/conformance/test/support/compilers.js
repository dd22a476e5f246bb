import { cpSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { addDeclarations, conformance, fixture, installInto, repository, run } from './project.js';

const OPTIONAL = ['tellwhy/types/tree', 'tellwhy/types/react', 'tellwhy/types/http'];
const COMPILERS = { 5: join(conformance, 'hosts/jest-30'), 7: repository };
export const ENTRIES = {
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

/** Adds Tellwhy's declarations, and puts into sight those that npm would hoist. */
export function addTypes(folder, host) {
  addDeclarations(folder);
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
export async function errorsOf(host, entry, version, module, { types = [], more = '' } = {}) {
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
  addTypes(folder, host);
  const tsc = join(COMPILERS[version], 'node_modules/typescript/bin/tsc');
  const { output } = await run(process.execPath, [tsc], { cwd: folder });
  return output
    .split(/\n(?! )/)
    .filter((error) => error !== '' && !/^\S*(\.pnpm|jest-dom)\//.test(error));
}
