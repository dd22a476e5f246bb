import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { installInto, repository, run } from '../test/support/project.js';

/** What an import map needs, from the package's own `exports`. */
function importMap() {
  const { exports } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  const imports = Object.entries(exports)
    .filter(([, target]) => target.import?.browser)
    .map(([name, target]) => [
      join('tellwhy', name),
      join('/node_modules/tellwhy', target.import.browser),
    ]);
  return `<script type="importmap">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>`;
}

const pageOf = (head, script) =>
  `<!doctype html>${head}<script type="module" src="${script}"></script>`;

async function bundle(files, command, args) {
  const { folder } = installInto('browser', files);
  const { code, output } = await run(join('node_modules', command), args, { cwd: folder });
  expect(code, output).toBe(0);
  expect(output).not.toMatch(/externalized|could not resolve/i);
  return folder;
}

/** The ways to bring a `main.js` that imports Tellwhy into a page. Each gives the folder to serve. */
export const WAYS = {
  'a plain module script': async (files) =>
    installInto('browser', { ...files, 'index.html': pageOf(importMap(), 'main.js') }).folder,
  'esbuild, minified': (files) =>
    bundle({ ...files, 'index.html': pageOf('', 'out.js') }, 'esbuild/bin/esbuild', [
      ...['main.js', '--bundle', '--minify', '--format=esm', '--outfile=out.js'],
    ]),
  Vite: async (files) =>
    join(
      await bundle({ ...files, 'index.html': pageOf('', '/main.js') }, 'vite/bin/vite.js', [
        'build',
      ]),
      'dist',
    ),
};
