import { build } from 'esbuild';

/** The entries that need no runner and no server. */
const ENTRIES = [
  'index',
  'asymmetric',
  'equality',
  'mock',
  'print',
  'sentence',
  'snapshot',
  'tree',
  'typed',
];

/** Writes ES modules with their dependencies inside, so that a page can load them as they are. */
export async function writeBrowserModules(): Promise<void> {
  await build({
    entryPoints: ENTRIES.map((entry) => `entries/${entry}.ts`),
    outdir: 'dist/browser',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2023',
    tsconfig: 'tsconfig.base.json',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'warning',
  });
}
