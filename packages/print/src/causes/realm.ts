import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isPrimitive, prototypeOf } from '@tellwhy/equality/values';
import { nameOfFunction } from '../values/names.ts';

/** A proxy can have an endless chain of prototypes. */
const MAX_ANCESTORS = 100;

/**
 * Explains why `value` is not an instance of `type` although its class has the same name: that
 * class is from another realm, or was loaded twice. Returns undefined in any other case.
 */
export function namesakeOf(value: unknown, type: unknown): string | undefined {
  return attempt(() => {
    if (isPrimitive(value) || typeof type !== 'function') return undefined;
    const name = nameOfFunction(type);
    const ancestors = ancestorsOf(value);
    if (name === 'anonymous' || ancestors.includes(type.prototype)) return undefined;
    if (!ancestors.some((ancestor) => nameOfFunction(ancestor.constructor) === name))
      return undefined;
    const isOneRealm = ancestors.at(-1) === (ancestorsOf(type.prototype).at(-1) ?? type.prototype);
    return isOneRealm
      ? `an instance of another class named ${name}: the class was defined or loaded twice`
      : `an instance of the ${name} of another realm, such as a vm context, a frame, or Node itself outside Jest's sandbox`;
  });
}

function ancestorsOf(value: unknown): Fields[] {
  const ancestors: Fields[] = [];
  for (let at = prototypeOf(value); at && ancestors.length < MAX_ANCESTORS; at = prototypeOf(at))
    ancestors.push(at);
  return ancestors;
}
