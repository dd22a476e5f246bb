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

/** Makes a bundle require each library of `folder` once, when it first uses it. */
export function link(code: string, folder: string, buildId: string): Linked {
  const libraryOf = new Map(
    Array.from(code.matchAll(IMPORT), ([, name, library]) => [name, library]),
  );
  const needs: string[] = [];
  const body = code
    .replace(IMPORT, '')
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
  const lead = libraries.length === 0 ? '' : loadersOf(libraries, folder, buildId);
  return { code: body.replace(/^"use strict";\n/, (directive) => directive + lead), needs };
}

/**
 * The libraries are listed under the global, because Jest would load each twice for a test file, and
 * after `resetModules` would join a late one to another copy of the core. Jest also refuses a
 * `require` between two tests, where a stray assertion may still run. So there the file is just read.
 */
function loadersOf(libraries: string[], folder: string, buildId: string): string {
  const loaders = libraries.map(
    (name) => `var _${name};
function $${name}() {
  return _${name} ??= $libraries.${name} ??= $read ? $evaluate("${name}") : require("${folder}/${name}.cjs");
}
`,
  );
  return `var $key = Symbol.for("tellwhy.libraries.${buildId}");
if (!($key in globalThis)) Object.defineProperty(globalThis, $key, { value: {} });
var $libraries = globalThis[$key];
var $Function = Function;
var $read = $libraries.read ??= Symbol.for("jest-native-promise") in globalThis && process.getBuiltinModule?.("fs").readFileSync;
function $evaluate(name) {
  const folder = __dirname + "${folder.slice(1)}", file = folder + "/" + name + ".cjs", module = {};
  $Function("module", "require", "__dirname", $read(file, "utf8") + "//# sourceURL=" + encodeURI(file))(module, require, folder);
  return module.exports;
}
${loaders.join('')}`;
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
