import { build } from 'esbuild';

/** The entries that need no runner. */
const ENTRIES = [
  'index',
  'asymmetric',
  'equality',
  'http',
  'mock',
  'print',
  'sentence',
  'snapshot',
  'tree',
  'typed',
];

/** Writes ES modules with their dependencies inside, for a page to load as they are, and for bundlers. */
export async function writeModules(): Promise<void> {
  await build({
    entryPoints: ENTRIES.map((entry) => `entries/${entry}.ts`),
    outdir: 'dist/browser',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    external: ['node:*'],
    target: 'es2023',
    tsconfig: 'tsconfig.base.json',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'warning',
  });
}
