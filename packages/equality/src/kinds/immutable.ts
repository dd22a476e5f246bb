import type { Fields } from '../recognise.ts';

/** Immutable.js marks its collections with keys such as `@@__IMMUTABLE_SET__@@`. */
export function isImmutable(value: Fields, mark: string): boolean {
  return !!value[`@@__IMMUTABLE_${mark}__@@`];
}

export function isUnordered(value: Fields, mark: 'SET' | 'KEYED'): boolean {
  return isImmutable(value, mark) && !isImmutable(value, 'ORDERED');
}

/**
 * True for an Immutable.js collection whose own keys must be ignored, as they can differ between
 * equal collections.
 */
export function hidesItsKeys(value: Fields): boolean {
  if (isImmutable(value, 'LIST') || isImmutable(value, 'RECORD')) return true;
  return (
    isImmutable(value, 'ORDERED') && (isImmutable(value, 'KEYED') || isImmutable(value, 'SET'))
  );
}
