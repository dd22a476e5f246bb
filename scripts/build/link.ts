import { type Place, preludeOf } from './prelude.ts';

// esbuild has no lazy imports, so its CommonJS output is rewritten. A form that is not known here
// fails the build.

/** How it imports a library that was left out: once for each import statement. */
const IMPORT = /^var (\w+) = require\("tellwhy:(\w+)"\);\n/gm;

/** How it exports: with a getter for each name, which takes milliseconds to set up. */
const EXPORTS =
  /^var (\w+) = \{\};\n__export\(\1, \{\n([^}]*)\}\);\nmodule\.exports = __toCommonJS\(\1\);\n/m;

export interface Linked {
  readonly code: string;
  /** What it takes from libraries, as `library.name`. */
  readonly needs: string[];
}

/** How it requires a dependency. Each is required late. */
const DEPENDENCY = /\brequire\("(?!node:|bun:|tellwhy:|\.)[^"]+"\)/g;

/** Makes a bundle load each library once, when it first uses it. */
export function link(code: string, place: Place): Linked {
  const libraryOf = new Map(
    Array.from(code.matchAll(IMPORT), ([, name, library]) => [name, library]),
  );
  const needs: string[] = [];
  const body = code
    .replace(IMPORT, '')
    .replace(DEPENDENCY, '$$withRealFs(() => $&)')
    .replace(/(new )?\b(import_\w+)\.(\w+)/g, (whole, isNew, name, member) => {
      const library = libraryOf.get(name);
      if (library === undefined) return whole;
      needs.push(`${library}.${member}`);
      return isNew ? `new ($${library}().${member})` : `$${library}().${member}`;
    });
  const left = [...libraryOf.keys(), 'tellwhy:'].find((name) =>
    new RegExp(`\\b${name}\\b`).test(body),
  );
  if (left !== undefined) throw new Error(`A bundle uses ${left} in a way that cannot be linked.`);

  const libraries = [...new Set(needs.map((need) => need.split('.')[0]))];
  const lead = preludeOf(libraries, place);
  return { code: body.replace(/^"use strict";\n/, (directive) => directive + lead), needs };
}

/** Gives a library a plain object of exports. None of them is ever reassigned. */
export function withPlainExports(code: string): { code: string; names: string[] } {
  const fields = EXPORTS.exec(code)?.[2];
  if (fields === undefined) throw new Error('A library exports in a way that cannot be rewritten.');
  return {
    code: `${code.replace(EXPORTS, '')}module.exports = {\n${fields.replaceAll('() => ', '')}};\n`,
    names: fields.match(/\w+(?=:)/g) ?? [],
  };
}
