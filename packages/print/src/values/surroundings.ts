import { attempt } from '@tellwhy/equality/runtime';
import { isObject, isPrimitive } from '@tellwhy/equality/values';
import { ownValue } from './properties.ts';

/** A browser cannot tell. */
export function isProxy(value: unknown): boolean {
  return globalThis.process?.getBuiltinModule?.('util').types.isProxy(value) === true;
}

/** The name of a value that holds the whole program, or its environment, and so is never shown as context. */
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
  // A copy of the environment, with or without changes.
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
