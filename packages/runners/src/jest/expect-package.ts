import { laterFrames } from '@tellwhy/stack';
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
  const frames = laterFrames(jestsOwn, 30)();
  const asker = frames.find(({ path }) => /@jest[\\/]expect[\\/]/.test(path))?.path;
  const manifest = require.resolve('expect/package.json', {
    paths: [asker?.replace(/[^\\/]*$/, '') ?? __dirname],
  });
  return require(manifest.slice(0, -'/package.json'.length));
}
