import { LIBRARY_NAMES } from './libraries.ts';

// A library may first be needed in the middle of a test, which has perhaps removed a global, spied
// on `fs` or swapped the whole file system. So what loading takes is put aside at the start.

/** What a bundle is. */
export interface Place {
  readonly buildId: string;
  /** The name of an entry, or of a library. */
  readonly name: string;
  readonly isLibrary: boolean;
}

/** Not `Promise`: a mock resolves with the one that a test has put in its place, as Jest's does. */
const GLOBALS =
  'Array, Date, Float64Array, Function, Int32Array, JSON, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol, Uint8Array, WeakMap, WeakSet';

/** The entries that read every library at once. Reading takes a tenth of the time that compiling does. */
const READERS = ['jest', 'vitest-runtime', 'node-test', 'mocha'];

/**
 * The code at the top of a bundle. The libraries are listed under the global, because Jest would
 * load each twice for a test file, and after `resetModules` would join a late one to another core.
 */
export function preludeOf(libraries: string[], { buildId, name, isLibrary }: Place): string {
  const folder = isLibrary ? '' : '/lib';
  const isLate = isLibrary && name !== 'core';
  return [
    shared(buildId),
    isLate ? `var { ${GLOBALS} } = $shared.globals;` : '',
    !isLibrary && READERS.includes(name) ? READ_SOURCES : '',
    WITH_REAL_FS,
    evaluator(folder),
    ...libraries.map((library) => loader(library, folder)),
    '',
  ].join('\n');
}

function shared(buildId: string): string {
  return `var $key = globalThis.Symbol.for("tellwhy.libraries.${buildId}");
var $shared = globalThis[$key] ?? (() => {
  const fs = globalThis.process?.getBuiltinModule?.("fs");
  const value = { libraries: {}, globals: { ${GLOBALS} }, fs, real: { readFileSync: fs?.readFileSync, realpathSync: fs?.realpathSync } };
  return Object.defineProperty(globalThis, $key, { value })[$key];
})();`;
}

/** Jest also refuses a `require` between two tests, where a stray assertion may still run. */
const READ_SOURCES = `try {
  Function("");
  $shared.sources ??= Object.fromEntries(${JSON.stringify(LIBRARY_NAMES.filter((name) => name !== 'core'))}.map((name) => [name, $shared.real.readFileSync(__dirname + "/lib/" + name + ".cjs", "utf8")]));
} catch {}`;

/** Node's `require` calls these two through the module that tests spy on. */
const WITH_REAL_FS = `function $withRealFs(load) {
  const { fs, real } = $shared, { readFileSync, realpathSync } = fs ?? real;
  if (readFileSync === real.readFileSync && realpathSync === real.realpathSync) return load();
  Object.assign(fs, real);
  try { return load(); } finally { Object.assign(fs, { readFileSync, realpathSync }); }
}`;

function evaluator(folder: string): string {
  return `function $evaluate(name) {
  const source = $shared.sources?.[name], folder = __dirname + "${folder}", module = {};
  if (source === undefined) return undefined;
  $shared.globals.Function("module", "require", "__dirname", source + "//# sourceURL=" + encodeURI(folder + "/" + name + ".cjs"))(module, require, folder);
  return module.exports;
}`;
}

function loader(name: string, folder: string): string {
  return `var _${name};
function $${name}() {
  return _${name} ??= $shared.libraries.${name} ??= $evaluate("${name}") ?? $withRealFs(() => require(".${folder}/${name}.cjs"));
}`;
}
