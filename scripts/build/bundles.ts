import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

// The bundles are not minified, because runners find inline snapshots by the names of our
// functions.
const COMMON: BuildOptions = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  external: ['./jest.cjs'],
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
  // `entries/parts/core.ts` uses `module` on purpose, to mean that of its bundle.
  logOverride: { 'commonjs-variable-in-esm': 'silent' },
};

/**
 * Copies globals into constants, as they are slow to reach in Jest's sandbox. Reading them took a
 * fifth of the time of a small failure.
 */
const GLOBALS_AT_HAND =
  '"use strict"; const { Array, ArrayBuffer, Map, Math, Number, Object, Set, String, Symbol } = globalThis;';

/** The files of `dist/parts`, which all entries share, with their sources and the packages in each. */
const PARTS = [
  {
    name: 'core',
    source: 'entries/parts/core.ts',
    packages: ['journal', 'equality', 'asymmetric', 'mock', 'expect'],
  },
  {
    name: 'print',
    source: 'packages/print/src/index.ts',
    packages: ['print'],
    banner: GLOBALS_AT_HAND,
  },
  { name: 'inspect', source: 'packages/inspect/src/index.ts', packages: ['inspect'] },
  {
    name: 'queries',
    source: 'packages/queries/src/index.ts',
    packages: ['queries'],
    banner: GLOBALS_AT_HAND,
  },
  { name: 'snapshot', source: 'packages/snapshot/src/index.ts', packages: ['snapshot'] },
  { name: 'watch', source: 'packages/watch/src/index.ts', packages: ['watch'] },
];

/**
 * Makes the default export the module itself. A hidden `default` remains, for an `import` that
 * TypeScript compiles without interop.
 */
const AS_DEFAULT =
  'module.exports = Object.defineProperty(module.exports.default, "default", { value: module.exports.default });';

/**
 * Each test file of Vitest runs this. It uses `require`, because an `import` of CommonJS would
 * first start a lexer.
 */
const VITEST_SETUP = `import { createRequire } from 'node:module';
import * as vitest from 'vitest';
// Before Vitest 4.1 the runner had an entry of its own, which Vite must not look for in later ones.
const entry = 'vitest/runners';
const runner = globalThis.document && (vitest.TestRunner ?? (await import(/* @vite-ignore */ entry).catch(() => ({}))).VitestTestRunner);
createRequire(import.meta.url)('./vitest-runtime.cjs').enterVitestInNode(vitest, runner);
`;

/**
 * Makes the module callable, because up to version 27 Jest's `expect` package was the function
 * itself.
 */
const AS_EXPECT = `module.exports = Object.assign(module.exports.expect.bind(), module.exports);
module.exports.__esModule = true;
module.exports.default = module.exports.expect;
Object.setPrototypeOf(module.exports, module.exports.expect);`;

/**
 * Writes each entry as CommonJS, with an ES module in front of it. Returns the names that each
 * exports.
 */
export async function writeBundles(entries: string[]): Promise<Map<string, string[]>> {
  for (const { name, source, packages, banner = '' } of PARTS) {
    const outfile = `dist/parts/${name}.js`;
    await build({
      ...COMMON,
      entryPoints: [source],
      outfile,
      banner: { js: banner },
      plugins: [toParts('.', packages)],
    });
  }
  // The parts end in `.js`, because Jest finds no other extension once a project's mapper has
  // dropped it.
  writeFileSync('dist/parts/package.json', '{ "type": "commonjs" }\n');

  const exported = new Map<string, string[]>();
  for (const entry of entries) {
    const options = {
      ...COMMON,
      entryPoints: [`entries/${entry}.ts`],
      // Vitest's adapter writes to the journal without loading the core, so it has a copy of its own.
      plugins: [toParts('./parts', entry === 'vitest-runtime' ? ['journal'] : [])],
    };
    // esbuild lists the exports of ES modules only.
    const { metafile } = await build({ ...options, format: 'esm', write: false, metafile: true });
    const names = Object.values(metafile.outputs)[0].exports;
    const footer = { js: isDefaultOnly(names) ? AS_DEFAULT : entry === 'jest' ? AS_EXPECT : '' };
    await build({ ...options, footer, outfile: `dist/${entry}.cjs` });
    writeFileSync(`dist/${entry}.mjs`, facade(entry, names));
    exported.set(entry, names);
  }

  const command = { entryPoints: ['entries/bin/tellwhy.ts'], outfile: 'dist/tellwhy.cjs' };
  await build({ ...COMMON, ...command, plugins: [toParts('./parts', ['journal'])] });
  writeFileSync('dist/vitest-setup.mjs', VITEST_SETUP);
  return exported;
}

/**
 * Makes imports of the packages in `PARTS` load the part from `folder`. Those in `bundled` go into
 * the file itself.
 */
function toParts(folder: string, bundled: readonly string[]): Plugin {
  return {
    name: 'to-parts',
    setup(bundler): void {
      bundler.onResolve({ filter: /^@tellwhy\// }, ({ path }) => {
        const [, name, file] = path.split('/');
        if (file === 'late') return { path: resolve(`packages/${name}/src/late.ts`) };
        // No worker reads the journal, so the core does not have the reader.
        if (path === '@tellwhy/journal/reader') return undefined;
        const part = PARTS.find(({ packages }) => packages.includes(name));
        return part === undefined || bundled.includes(name)
          ? undefined
          : { path: `${folder}/${part.name}.js`, external: true, sideEffects: false };
      });
    },
  };
}

/** True for an entry with only a default export, which `require` then returns directly. */
export function isDefaultOnly(names: string[]): boolean {
  return names.join() === 'default';
}

/**
 * Writes an ES module that re-exports a CommonJS entry, so that both kinds of module run one copy
 * of the code.
 */
function facade(entry: string, names: string[]): string {
  if (isDefaultOnly(names)) return `export { default } from './${entry}.cjs';\n`;
  if (names.length === 0) return `import './${entry}.cjs';\n`;
  const named = names.filter((name) => name !== 'default');
  return [
    `import entry from './${entry}.cjs';`,
    `export const { ${named.join(', ')} } = entry;`,
    ...(names.includes('default') ? ['export default entry.default;'] : []),
    '',
  ].join('\n');
}
