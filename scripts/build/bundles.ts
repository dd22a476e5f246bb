import { writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';

/** These go into one file, which every entry shares. Fewer files load faster inside Jest. */
const CORE = ['equality', 'print', 'asymmetric', 'mock', 'snapshot', 'expect'];

// Not minified: runners find inline snapshots by the names of our functions.
const COMMON: BuildOptions = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
};

const shareCore: Plugin = {
  name: 'share-core',
  setup(bundler): void {
    const filter = new RegExp(`^@tellwhy/(?:${CORE.join('|')})$`);
    bundler.onResolve({ filter }, () => ({ path: './core.cjs', external: true }));
    bundler.onResolve({ filter: /^\.\/jest\.cjs$/ }, ({ path }) => ({ path, external: true }));
  },
};

/** Writes each entry as CommonJS, with an ES module in front of it. Gives the names that each exports. */
export async function writeBundles(entries: string[]): Promise<Map<string, string[]>> {
  const contents = CORE.map((name) => `export * from '@tellwhy/${name}';`).join('\n');
  await build({ ...COMMON, stdin: { contents, resolveDir: '.' }, outfile: 'dist/core.cjs' });

  const exported = new Map<string, string[]>();
  for (const entry of entries) {
    const options = { ...COMMON, entryPoints: [`entries/${entry}.ts`], plugins: [shareCore] };
    // esbuild lists the exports of ES modules only.
    const { metafile } = await build({ ...options, format: 'esm', write: false, metafile: true });
    const names = Object.values(metafile.outputs)[0].exports;
    const footer = { js: isDefaultOnly(names) ? 'module.exports = module.exports.default;' : '' };
    await build({ ...options, footer, outfile: `dist/${entry}.cjs` });
    writeFileSync(`dist/${entry}.mjs`, facade(entry, names));
    exported.set(entry, names);
  }

  // The plugin sends this import to the module that switches Tellwhy on.
  writeFileSync('dist/vitest-setup.mjs', "import 'vitest';\n");
  return exported;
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
