import { attempt } from '@tellwhy/equality/runtime';
import { isObject, isPrimitive } from '@tellwhy/equality/values';
import { ownValue } from './properties.ts';

/** True for a Proxy. It is always false in a browser, which cannot tell. */
export function isProxy(value: unknown): boolean {
  return globalThis.process?.getBuiltinModule?.('util').types.isProxy(value) === true;
}

/**
 * Names a value that holds the whole program or its environment, and so is never shown as context.
 * Returns undefined for any other.
 */
export function nameOfSurroundings(value: unknown): string | undefined {
  if (isPrimitive(value) || !isObject(value)) return undefined;
  if (value === globalThis.process?.env) return 'process.env';
  if (isProxy(value)) return undefined;
  const has = (key: PropertyKey): boolean => Object.hasOwn(value, key);
  if (
    value === globalThis ||
    (has('setTimeout') && (has('window') || has('globalThis') || has('global')))
  )
    return 'global object';
  if (has('execPath') && has('env')) return 'process';
  // This looks like a copy of `process.env`, with or without changes.
  if (
    typeof (ownValue(value, 'PATH') ?? ownValue(value, 'Path')) === 'string' &&
    Object.keys(value).length > 3
  )
    return 'process.env';
  const isModule =
    has('__esModule') ||
    attempt(() => ownValue(value, Symbol.toStringTag)) === 'Module' ||
    (has('exports') && has('paths'));
  return isModule ? 'module' : undefined;
}
