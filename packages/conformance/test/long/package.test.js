import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { conformance, fixture, repository, run, temporaryFolder } from '../support/project.js';

const USE = `
  const mock = fn();
  mock({ id: 1 });
  expect(mock).toHaveBeenCalledWith({ id: any(Number) });
  try { expect({ a: [1] }).toEqual({ a: [2] }); } catch (error) { console.log(error instanceof AssertionError, error.differences[0].path.join()); }`;

const PROGRAMS = {
  'use.mjs': `import { AssertionError, expect } from 'tellwhy'; import { any } from 'tellwhy/asymmetric'; import { fn } from 'tellwhy/mock'; ${USE}`,
  'use.cjs': `const { AssertionError, expect, fn } = require('tellwhy'); const { any } = require('tellwhy/asymmetric'); ${USE}`,
  'both.mjs': `
    import { createRequire } from 'node:module';
    import { AssertionError, expect } from 'tellwhy';
    const require = createRequire(import.meta.url);
    const globals = Object.getOwnPropertySymbols(globalThis).map(String).join();
    expect({ a: 1 }).toEqual({ a: 1 });
    const loaded = Object.keys(require.cache).filter((file) => !file.includes('/tellwhy/dist/'));
    console.log(require('tellwhy').AssertionError === AssertionError, /jest|matchers/.test(globals), loaded);`,
};

/** A project may have its own bridge from the global `jest` namespace, in place of `tellwhy/types/*`. */
const bridge = (module) => `declare module '${module}' {
  interface Matchers<R, T> extends jest.Matchers<R, T> {}
}`;

async function succeed(command, args, cwd) {
  const { code, stdout, output } = await run(command, args, { cwd });
  expect(code, output).toBe(0);
  return stdout;
}

async function install(source) {
  const folder = temporaryFolder({ 'package.json': '{}', ...PROGRAMS });
  await succeed('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], folder);
  return folder;
}

/** The files of the checkout, without what was installed or built. Packing builds, so it is done there. */
async function copyOfCheckout() {
  const folder = temporaryFolder();
  const isSource = (path) => !/[\\/](node_modules|dist|\.git)$/.test(path);
  for (const name of readdirSync(repository)) {
    cpSync(join(repository, name), join(folder, name), { recursive: true, filter: isSource });
  }
  return folder;
}

describe('the tarball', () => {
  let tarball;
  let project;

  beforeAll(async () => {
    const copy = await copyOfCheckout();
    cpSync(join(repository, 'dist'), join(copy, 'dist'), { recursive: true });
    await succeed(
      'npx',
      ['-y', 'pnpm@12', 'pack', '--config.ignore-scripts=true', '--out', 'tellwhy.tgz'],
      copy,
    );
    tarball = join(copy, 'tellwhy.tgz');
    project = await install(tarball);
  });

  test.each(['use.mjs', 'use.cjs'])('works from %s', async (program) => {
    expect(await succeed(process.execPath, [program], project)).toBe('true a,0\n');
  });

  test("is one library for both kinds of module, claims no runner's globals, and loads no dependency to pass", async () => {
    expect(await succeed(process.execPath, ['both.mjs'], project)).toBe('true false []\n');
  });

  test.each([
    ['7', repository, 'suite.mts', 'nodenext', []],
    ['7', repository, 'suite.cts', 'nodenext', ['jest']],
    ['5', join(conformance, 'hosts/jest-30'), 'suite.ts', 'commonjs', ['jest']],
    ['5', join(conformance, 'hosts/jest-30'), 'suite.ts', 'preserve', []],
  ])('compiles under TypeScript %s (%#)', async (_, owner, file, module, types) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module,
      types,
      typeRoots: [join(conformance, 'node_modules/@types')],
    };
    writeFileSync(join(project, file), fixture('conformance', 'types')['suite.ts']);
    writeFileSync(
      join(project, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: [file] }),
    );
    await succeed(process.execPath, [join(owner, 'node_modules/typescript/bin/tsc')], project);
  });

  test.each([
    ['tellwhy', 'jest-30', "import { expect } from 'tellwhy';"],
    ['@types/jest', 'jest-30', ''],
    ['@jest/globals', 'jest-30', `import { expect } from '@jest/globals'; ${bridge('expect')}`],
    ['vitest', 'vitest-4', "import { expect } from 'vitest';"],
    ['vitest', 'vitest-5', `import { expect } from 'vitest'; ${bridge('vitest')}`],
  ])('has matchers that fit the types of %s, in %s', async (name, host, head) => {
    const folder = join(project, `${host}-${name.replace(/\W/g, '')}`);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: name !== 'tellwhy',
      target: 'es2022',
      module: 'preserve',
      types: head === '' ? ['jest'] : [],
      // pnpm keeps `expect` out of sight.
      paths: { expect: [join(conformance, 'node_modules/expect')] },
      typeRoots: [conformance, repository].map((owner) => join(owner, 'node_modules/@types')),
    };
    mkdirSync(folder);
    symlinkSync(join(conformance, 'hosts', host, 'node_modules'), join(folder, 'node_modules'));
    writeFileSync(
      join(folder, 'suite.ts'),
      `${head}\n${fixture('conformance', 'types')['in-a-runner.ts']}`,
    );
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: ['suite.ts'] }),
    );
    await succeed(process.execPath, [join(repository, 'node_modules/typescript/bin/tsc')], folder);
  });

  test('holds the pages that its README links to', () => {
    const installed = join(project, 'node_modules/tellwhy');
    const links = readFileSync(join(installed, 'README.md'), 'utf8').match(
      /(?<=\]\()[\w/.-]+(?=[#)])/g,
    );
    expect(links).toContain('docs/runners.md');
    expect(links.filter((link) => !existsSync(join(installed, link)))).toEqual([]);
  });

  test('satisfies publint and Are the Types Wrong', async () => {
    await succeed(join(conformance, 'node_modules/.bin/publint'), ['--strict', tarball], project);
    await succeed(join(conformance, 'node_modules/.bin/attw'), [tarball], project);
  });
});

test('the git URL installs a working package', async () => {
  const copy = await copyOfCheckout();
  const author = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@tellwhy.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Copy']])
    await succeed('git', args, copy);
  const project = await install(`git+${pathToFileURL(copy)}`);
  for (const program of ['use.mjs', 'use.cjs']) {
    expect(await succeed(process.execPath, [program], project)).toBe('true a,0\n');
  }
  expect(readFileSync(join(project, 'node_modules/tellwhy/dist/index.d.mts'), 'utf8')).toContain(
    'export',
  );
});
