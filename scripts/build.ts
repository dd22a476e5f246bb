import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeBundles } from './build/bundles.ts';
import { writeDeclarations } from './build/declarations.ts';
import { writeModules } from './build/modules.ts';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');

const entries = readdirSync('entries')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));
const exported = await writeBundles(entries);
await writeModules();
writeDeclarations(exported);
