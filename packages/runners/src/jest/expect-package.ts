import type { ExpectPackage } from './adapter.ts';

const KEY = Symbol.for('tellwhy.jest');

/**
 * Jest evaluates its `expect` package twice for each test file, and again after `resetModules`. Only
 * the first time loads the adapter, and with it the core.
 */
export function expectPackage(): ExpectPackage {
  if (!(KEY in globalThis)) {
    // The core reports any other wrong value of `TELLWHY`.
    const value = process.env.TELLWHY === 'off' ? jestsOwn() : require('./adapter.ts').enterJest();
    Object.defineProperty(globalThis, KEY, { value });
  }
  return Reflect.get(globalThis, KEY);
}

/**
 * Loads Jest's own `expect` by its folder, because `moduleNameMapper` redirects the name. Under
 * pnpm, that folder can only be resolved from Jest's own files.
 */
function jestsOwn(): ExpectPackage {
  const [, asker] = /\(?((?:[A-Z]:)?[\\/][^(\n]*@jest[\\/]expect)[\\/]/.exec(deepStack()) ?? [];
  const manifest = require.resolve('expect/package.json', { paths: [asker ?? __dirname] });
  return require(manifest.slice(0, -'/package.json'.length));
}

function deepStack(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}
