import { classesOf } from '../../getters.ts';
import { compareStructures } from '../../kinds/objects.ts';
import { isPattern } from '../../kinds/patterns.ts';
import { areSameScalars } from '../../kinds/scalars.ts';
import {
  type Fields,
  isBuiltIn,
  isError,
  isPrimitive,
  keysOf,
  namesOf,
  tagOf,
} from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import { MethodCall } from '../../steps.ts';
import type { Walk } from '../../walk.ts';
import { isHarmlessToCall } from '../harmless-code.ts';
import { compareState } from '../read-state.ts';
import type { StrictRule } from '../rule.ts';
import { refuseOpaque } from './unreadable-value.ts';

export const internalState: StrictRule<'internal-state'> = {
  name: 'internal-state',
  because: 'the state that a value keeps to itself is not compared',
  remedy:
    'If the difference does not matter, name the parts that do, with expect.objectContaining({ … }).',
};

/** Methods that by convention show a value's state, and change nothing. */
const SHOWING = ['valueOf', 'toString', 'toJSON', 'resolvedOptions', 'deref'];

/** Compares the results of the first method in `SHOWING` that both sides have. */
export function compareShownState(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  if (tagOf(received) === '[object KeyObject]' && typeof received.equals === 'function')
    return Boolean(received.equals(expected)) || refuseOpaque(received, expected, rules, walk);
  // One method is enough. An object with nested parts is skipped, as the method would only repeat
  // them.
  const name = isLeaf(received)
    ? SHOWING.find((one) => shows(received, one) && shows(expected, one))
    : undefined;
  if (name === undefined) return true;
  const read = (object: Fields): unknown =>
    Reflect.apply(object[name] as () => unknown, object, []);
  const isHarmless = (object: Fields): boolean => isHarmlessToCall(object, name);
  const reader = { rule: internalState, step: new MethodCall(name), read, isHarmless };
  return compareState(reader, received, expected, rules, walk);
}

/** Compares the fields that were added to a Date or the like, which Jest ignores. */
export function compareFieldsOfScalars(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const tag = tagOf(received);
  if (tag !== tagOf(expected) || areSameScalars(tag, received, expected) !== true) return undefined;
  if (rules.patterns && isPattern(expected) && !isBuiltIn(expected)) return undefined;
  const hasFields = namesOf(received).length + namesOf(expected).length > 0;
  return hasFields ? compareStructures(received, expected, rules, walk) : undefined;
}

function shows(object: Fields, name: string): boolean {
  return classesOf(object).some(
    (owner) => typeof Object.getOwnPropertyDescriptor(owner, name)?.value === 'function',
  );
}

function isLeaf(object: Fields): boolean {
  if (isError(object) || Symbol.iterator in object) return false;
  return keysOf(object).every((key) => typeof key === 'symbol' || isPrimitive(object[key]));
}
