import { mkdirSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { idOfBuild, leaveOut, libraryModules } from './libraries.ts';
import { type Linked, link, withPlainExports } from './link.ts';
import type { Place } from './prelude.ts';

// Not minified: runners find inline snapshots by the names of our functions.
const COMMON: BuildOptions = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  external: ['./jest.cjs'],
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
};

/** It keeps a hidden `default`, for an `import` that TypeScript compiles without interop. */
const AS_DEFAULT =
  'module.exports = Object.defineProperty(module.exports.default, "default", { value: module.exports.default });';

/** Writes each entry as CommonJS, with an ES module in front of it. Gives the names that each exports. */
export async function writeBundles(entries: string[]): Promise<Map<string, string[]>> {
  const needed: string[] = [];
  const offered = new Set<string>();
  const buildId = idOfBuild();
  mkdirSync('dist/lib');
  for (const [library, contents] of libraryModules()) {
    const linked = await bundle(
      { stdin: { contents, resolveDir: '.' } },
      { buildId, name: library, isLibrary: true },
    );
    const { code, names } = withPlainExports(linked.code);
    writeFileSync(`dist/lib/${library}.cjs`, code);
    needed.push(...linked.needs);
    for (const name of names) offered.add(`${library}.${name}`);
  }

  const exported = new Map<string, string[]>();
  for (const entry of entries) {
    const source = { entryPoints: [`entries/${entry}.ts`] };
    // esbuild lists the exports of ES modules only.
    const { metafile } = await build({
      ...COMMON,
      ...source,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const names = Object.values(metafile.outputs)[0].exports;
    const footer = { js: isDefaultOnly(names) ? AS_DEFAULT : '' };
    const { code, needs } = await bundle(
      { ...source, footer },
      { buildId, name: entry, isLibrary: false },
    );
    writeFileSync(`dist/${entry}.cjs`, code);
    writeFileSync(`dist/${entry}.mjs`, facade(entry, names));
    needed.push(...needs);
    exported.set(entry, names);
  }
  const missing = [...new Set(needed)].filter((need) => !offered.has(need));
  if (missing.length > 0)
    throw new Error(`Two files of one library export the same name: ${missing.join(', ')}.`);

  // Each test file of Vitest loads this, and an `import` of CommonJS would first start a lexer.
  writeFileSync(
    'dist/vitest-runtime.mjs',
    "import { createRequire } from 'node:module';\nexport const { enterVitest } = createRequire(import.meta.url)('./vitest-runtime.cjs');\n",
  );
  // The plugin sends this import to the module that switches Tellwhy on.
  writeFileSync('dist/vitest-setup.mjs', "import 'vitest';\n");
  return exported;
}

async function bundle(options: BuildOptions, place: Place): Promise<Linked> {
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    plugins: [leaveOut(place.isLibrary ? place.name : undefined)],
    write: false,
  });
  return link(outputFiles[0].text, place);
}

/** `require` gives such an entry's default export itself. */
export function isDefaultOnly(names: string[]): boolean {
  return names.join() === 'default';
}

/** One copy of the code serves both kinds of module, and can `require` a dependency late. */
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
