import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeBrowserModules } from './build/browser.ts';
import { writeBundles } from './build/bundles.ts';
import { writeDeclarations } from './build/declarations.ts';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');

const entries = readdirSync('entries').map((file) => basename(file, '.ts'));
const exported = await writeBundles(entries);
await writeBrowserModules();
writeDeclarations(exported);
