import { type Fields, isPrimitive, prototypeOf } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import { accepting } from '../../runtime/callbacks.ts';
import type { Walk } from '../../walk.ts';
import { byRule } from '../by-rule.ts';
import type { StrictRule } from '../rule.ts';

export const deepMock: StrictRule<'deep-mock'> = {
  name: 'deep-mock',
  because: 'the received mock answers every key, and so is taken for a matcher of everything',
  remedy: 'Compare the mock with toBe, or give it an asymmetricMatch that is undefined.',
};

/**
 * Reports a deep mock that matched `expected` by posing as a matcher. Outside strict mode, the
 * match stands.
 */
export function refuseDeepMock(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  return (
    !rules.strict || byRule(deepMock, walk, () => walk.mismatch('lax', received, expected, rules))
  );
}

/** True for a deep mock that has matched another value in a verdict, so that it need not be asked again. */
export function wasTakenForMatcher(received: unknown, expected: unknown): boolean {
  return received !== expected && accepting.has(Object(received)) && isDeepMock(received);
}

/**
 * True for a value that has an `asymmetricMatch` only because it answers every key: no object owns
 * that method, or it is a mock.
 */
export function isDeepMock(value: unknown): boolean {
  if (isPrimitive(value) || typeof (value as Fields).asymmetricMatch !== 'function') return false;
  for (let owner = value as object | null; owner !== null; owner = prototypeOf(owner)) {
    const own = Object.getOwnPropertyDescriptor(owner, 'asymmetricMatch');
    if (own !== undefined) return '_isMockFunction' in Object(own.value);
  }
  return true;
}
