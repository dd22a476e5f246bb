import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { isDefaultOnly } from './bundles.ts';

const TYPES = 'dist/types';

/** Writes one tree of declarations, and points both kinds of module at it, so that they merge alike. */
export function writeDeclarations(exported: Map<string, string[]>): void {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const options = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    TYPES,
  ];
  execFileSync(
    process.execPath,
    [join(typescript, 'bin/tsc'), '-p', 'tsconfig.base.json', ...options],
    { stdio: 'inherit' },
  );
  rmSync(`${TYPES}/scripts`, { recursive: true });
  writeFileSync(`${TYPES}/package.json`, '{ "type": "commonjs" }\n');

  for (const file of readdirSync(TYPES, { recursive: true, encoding: 'utf8' })) {
    if (file.endsWith('.d.ts')) relink(file.replaceAll('\\', '/'));
  }
  for (const [entry, names] of exported) {
    const from = `'./types/entries/${entry}.js'`;
    const all = `export * from ${from};\n`;
    const main = `declare const main: typeof import(${from}).default;\n`;
    const whole = main.replace(';', ` & Pick<typeof import(${from}), 'default'>;`);
    const esm = names.includes('default') ? `${all}${main}export default main;\n` : all;
    writeFileSync(`dist/${entry}.d.mts`, esm);
    writeFileSync(
      `dist/${entry}.d.cts`,
      isDefaultOnly(names) ? `${whole}${typesOfMain(entry, from)}export = main;\n` : esm,
    );
  }
}

/**
 * Declares an entry's types in a namespace, as a module that is its default export can offer them
 * only as its members.
 */
function typesOfMain(entry: string, from: string): string {
  const [list = ''] =
    /(?<=export type \{)[^}]*/.exec(readFileSync(`entries/${entry}.ts`, 'utf8')) ?? [];
  const aliases = (list.match(/\w+/g) ?? []).map(
    (name) => `  type ${name} = import(${from}).${name};\n`,
  );
  return aliases.length === 0 ? '' : `declare namespace main {\n${aliases.join('')}}\n`;
}

/** Rewrites the names of workspace packages as paths, because those packages are not published. */
function relink(file: string): void {
  const toPackages = posix.relative(posix.dirname(file), 'packages');
  const text = readFileSync(`${TYPES}/${file}`, 'utf8')
    .replace(/(['"])@tellwhy\/(\w+)\1/g, `'${toPackages}/$2/src/index.js'`)
    .replace(/(['"])@tellwhy\/(\w+)\/(\w+)\1/g, `'${toPackages}/$2/src/doors/$3.js'`)
    .replace(/(['"])(\.[^'"]*)\.ts\1/g, "'$2.js'");
  writeFileSync(`${TYPES}/${file}`, text);
}
