import { gettersOf } from '../../getters.ts';
import { type Fields, isObject, tagOf } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import type { Walk } from '../../walk.ts';
import { isHarmlessToRead } from '../harmless-code.ts';
import { compareState, isBehindGetter } from '../read-state.ts';
import type { StrictRule } from '../rule.ts';

export const getterState: StrictRule<'getter-state'> = {
  name: 'getter-state',
  because: 'the state behind a getter is not compared',
  remedy:
    'If the difference does not matter, name the parts that do, with expect.objectContaining({ … }).',
};

/** Compares the getters that both sides have. */
export function compareGetters(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  const shared = gettersOf(expected);
  return [...gettersOf(received)].every(
    (key) =>
      !shared.has(key) ||
      compareState(
        {
          rule: getterState,
          step: key,
          read: (object) => object[key],
          isHarmless: (object) => isHarmlessToRead(object, key),
        },
        received,
        expected,
        rules,
        walk,
      ),
  );
}

export function hasGetter(value: unknown, key: unknown): boolean {
  return typeof key === 'string' && isObject(value) && gettersOf(value).has(key);
}

/** True for a pair of getter results that say nothing about the state of their owners. */
export function isNoState(
  received: unknown,
  expected: unknown,
  rules: Rules,
  { ancestors }: Walk,
): boolean {
  if (!isBehindGetter(rules) || typeof received !== typeof expected) return false;
  // Each instance may have its own function or symbol, such as a bound method.
  if (typeof received === 'function' || typeof received === 'symbol') return true;
  // A getter may lead back to an ancestor on only one side, as `get root()` does.
  if (!isObject(received) || !isObject(expected) || tagOf(received) !== tagOf(expected))
    return false;
  if (ancestors.structureWith(received, expected) === undefined) return false;
  ancestors.assumptions++;
  return true;
}
