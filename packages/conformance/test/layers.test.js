import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from './support/project.js';

/** What each package may import from the others. All may import `stack`. */
const ALLOWED = {
  journal: [],
  stack: [],
  equality: [],
  print: ['equality'],
  asymmetric: ['equality', 'print'],
  mock: ['equality', 'print'],
  snapshot: ['equality', 'print'],
  inspect: ['equality', 'print'],
  queries: ['equality', 'print'],
  expect: ['journal', 'equality', 'print', 'asymmetric', 'mock', 'snapshot', 'inspect', 'queries'],
  watch: ['journal', 'equality', 'print', 'mock', 'inspect', 'expect'],
  report: ['journal', 'print'],
  runners: [
    'journal',
    'equality',
    'print',
    'asymmetric',
    'mock',
    'snapshot',
    'queries',
    'expect',
    'watch',
    'report',
  ],
  cli: ['journal', 'report', 'equality', 'print', 'snapshot', 'expect'],
  sentence: ['equality', 'print', 'mock', 'expect'],
  tree: ['equality', 'print', 'mock', 'snapshot', 'expect'],
  react: ['equality', 'print', 'mock', 'expect', 'sentence', 'tree'],
  http: ['equality', 'print', 'mock', 'expect', 'sentence'],
};

function sideDoorsOf(name) {
  const folder = join(repository, 'packages', name, 'src/doors');
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.map((file) => `@tellwhy/${name}/${file.replace('.ts', '')}`);
}

function importsOf(name) {
  const source = join(repository, 'packages', name, 'src');
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .flatMap((file) => {
      const text = readFileSync(join(source, file), 'utf8');
      const specifiers = text.matchAll(
        /(?:^(?:import|export)(?! type \* | type [^;]*'node:)[^;]*?from|\brequire\() ?'([^']+)'/gm,
      );
      return Array.from(specifiers, ([, specifier]) => ({
        file,
        specifier,
        leaves: relative(source, join(source, file, '..', specifier)).startsWith('..'),
      }));
    });
}

test('every package has its place in the order', () => {
  const packages = readdirSync(join(repository, 'packages')).filter((name) =>
    existsSync(join(repository, 'packages', name, 'src')),
  );
  expect(packages.sort()).toEqual(Object.keys(ALLOWED).sort());
});

test.each(Object.keys(ALLOWED))(
  '%s imports only the packages before it, by their doors',
  (name) => {
    const imports = importsOf(name);
    const doors = [name, 'stack', ...ALLOWED[name]].flatMap((other) => [
      `@tellwhy/${other}`,
      `@tellwhy/${other}/late`,
      ...sideDoorsOf(other),
    ]);
    expect(imports.length).toBeGreaterThan(0);
    expect(
      imports.filter(
        ({ specifier, leaves }) =>
          leaves || (specifier.startsWith('@tellwhy/') && !doors.includes(specifier)),
      ),
    ).toEqual([]);
  },
);

test.each(
  Object.keys(ALLOWED).filter(
    (name) => !['journal', 'report', 'runners', 'http', 'cli'].includes(name),
  ),
)("%s imports none of Node's modules", (name) => {
  expect(importsOf(name).filter(({ specifier }) => specifier.startsWith('node:'))).toEqual([]);
});
