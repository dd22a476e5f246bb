import type { ExpectPackage } from './adapter.ts';

const KEY = Symbol.for('tellwhy.jest');

/**
 * Jest evaluates its `expect` package twice for each test file, and again after `resetModules`. Only
 * the first time loads the adapter, and with it the core.
 */
export function expectPackage(): ExpectPackage {
  if (!(KEY in globalThis)) {
    const { enterJest }: typeof import('./adapter.ts') = require('./adapter.ts');
    Object.defineProperty(globalThis, KEY, { value: enterJest() });
  }
  return Reflect.get(globalThis, KEY);
}
