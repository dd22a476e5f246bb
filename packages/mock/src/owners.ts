/** A value and its prototypes, without those that all objects and all functions share. */
export function ownersOfMembers(value: object): object[] {
  const above: object | null = Object.getPrototypeOf(value);
  return above === null || isShared(above) ? [value] : [value, ...ownersOfMembers(above)];
}

/**
 * True for `Object.prototype` and `Function.prototype`. It checks their members, because Node's own
 * objects come from another realm than Jest's tests.
 */
function isShared(prototype: object): boolean {
  const has = (key: string): boolean => Object.hasOwn(prototype, key);
  return has('isPrototypeOf') || (typeof prototype === 'function' && has('call') && has('caller'));
}
