import { writeFileSync } from 'node:fs';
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

/** Each test file of Vitest's browser mode runs this. */
const VITEST_SETUP = `import * as vitest from 'vitest';
import { enterVitestInBrowser } from './vitest-runtime.mjs';
enterVitestInBrowser(vitest);
`;

/** Writes ES modules with their dependencies inside, for a page to load as they are, and for bundlers. */
export async function writeModules(): Promise<void> {
  await build({
    entryPoints: [
      ...ENTRIES.map((entry) => ({ in: `entries/${entry}.ts`, out: entry })),
      { in: 'packages/runners/src/vitest/in-browser.ts', out: 'vitest-runtime' },
    ],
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
  writeFileSync('dist/browser/vitest-setup.mjs', VITEST_SETUP);
}
