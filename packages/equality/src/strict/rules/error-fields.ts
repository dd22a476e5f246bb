import { enterStructure } from '../../kinds/cycles.ts';
import { type Fields, haveSameClass, isEnumerable, isError } from '../../recognise.ts';
import type { Rules } from '../../rules.ts';
import type { Walk } from '../../walk.ts';
import type { StrictRule } from '../rule.ts';

export const errorFields: StrictRule<'error-fields'> = {
  name: 'error-fields',
  because: 'errors are compared by their message alone',
  remedy:
    'Expect an error of the same class with the same fields, or only its message: expect.objectContaining({ message }).',
};

/**
 * The properties that say where an error was made. Engines other than V8 add them as
 * non-enumerable.
 */
const WHEREABOUTS = new Set<PropertyKey>([
  'fileName',
  'lineNumber',
  'columnNumber',
  'line',
  'column',
  'sourceURL',
  'originalLine',
  'originalColumn',
]);

/** Compares two errors, of any realm, by their class and all their properties. */
export function compareErrorFields(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (!isError(received) || !isError(expected)) return undefined;
  if (!haveSameClass(received, expected)) return walk.mismatch('class', received, expected, rules);
  const keys = [
    ...new Set(['name', 'message', ...propertiesOf(received), ...propertiesOf(expected)]),
  ];
  if (
    rules.strictKeys &&
    !keys.every((key) => comparePresence(key, received, expected, rules, walk))
  )
    return false;
  return (
    enterStructure(received, expected, rules, walk) ?? walk.fields(received, expected, keys, rules)
  );
}

/**
 * Reports a property that is `undefined` on one side and absent on the other, which comparing
 * values would miss.
 */
function comparePresence(
  key: PropertyKey,
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  const isReceived = key in received;
  if (isReceived === key in expected || received[key] !== expected[key]) return true;
  return walk.mismatch(isReceived ? 'unexpected' : 'missing', undefined, undefined, rules, key);
}

function propertiesOf(error: Fields): PropertyKey[] {
  return Reflect.ownKeys(error).filter(
    (key) => key !== 'stack' && (!WHEREABOUTS.has(key) || isEnumerable(error, key)),
  );
}
