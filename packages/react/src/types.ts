import { type Fields, isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';

// The types of elements: tags, components, and what React wraps around them.

/** As much of a React element as is read here, so that `@types/react` is not needed. */
export interface Element {
  readonly type: unknown;
  readonly props: unknown;
}

const ELEMENTS = [Symbol.for('react.element'), Symbol.for('react.transitional.element')];

export function isElement(value: unknown): value is Element & { readonly props: Fields } {
  return isObject(value) && ELEMENTS.some((brand) => brand === value.$$typeof);
}

/** Such as `memo`, `forward_ref` or `fragment`. A tag or a plain component has none. */
export function brandOf(type: Loose): string | undefined {
  const brand: unknown = typeof type === 'symbol' ? type : type?.$$typeof;
  return typeof brand === 'symbol' ? brand.description?.replace(/^react\./, '') : undefined;
}

/** What is inside `memo`, `forwardRef` and a loaded `lazy`. */
function innerOf(type: Loose): unknown {
  switch (brandOf(type)) {
    case 'memo':
      return type.type;
    case 'forward_ref':
      return type.render;
    case 'lazy':
      return type._payload?._status === 1 ? type._payload._result?.default : undefined;
    default:
      return undefined;
  }
}

/**
 * Unwraps `memo`, `forwardRef` and `lazy`, so that a component and its wrapped forms are identical.
 */
export function identityOf(type: unknown): unknown {
  const inner = innerOf(type);
  return inner === undefined ? type : identityOf(inner);
}

export function nameOf(type: Loose): string {
  if (typeof type === 'string') return type;
  const brand = brandOf(type);
  if (brand === 'provider' || brand === 'context' || brand === 'consumer') {
    // React 18 gives a consumer the brand that React 19 gives a provider.
    const isConsumer = brand === 'consumer' || (brand === 'context' && type.Provider !== type);
    return `${(type._context ?? type).displayName ?? 'Context'}.${isConsumer ? 'Consumer' : 'Provider'}`;
  }
  if (typeof type?.displayName === 'string') return type.displayName;
  if (innerOf(type) !== undefined) return nameOf(innerOf(type));
  if (brand !== undefined) return brand.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
  return type?.name || 'Anonymous';
}

/** True for React's built-in types, such as a provider or `Suspense`. */
export function isScaffolding(type: unknown): boolean {
  return !['memo', 'forward_ref', 'lazy', undefined].includes(brandOf(type));
}
