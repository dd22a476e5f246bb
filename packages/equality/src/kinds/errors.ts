import { type Fields, haveSameClass, isEnumerable, isError } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { compareHiddenState } from './hidden-state.ts';
import { compareKeys } from './keys.ts';
import { enterStructure } from './objects.ts';

/** Where an error was made. Other engines than V8 add the hidden ones after `stack`. */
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

export function areErrors(a: Fields, b: Fields, rules: Rules): boolean {
  if (rules.wholeErrors || rules.strict) return isError(a) && isError(b);
  // `instanceof` is Jest's test. Errors from another realm are compared by their keys instead.
  return a instanceof Error && b instanceof Error;
}

export function compareErrors(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  if (rules.strict) return compareStrictly(a, b, rules, walk);
  const sameMessage =
    a.message === b.message || walk.mismatch('value', a.message, b.message, rules, 'message');
  if (!sameMessage || !rules.wholeErrors) return sameMessage;
  return (
    enterStructure(a, b, rules, walk) ??
    (walk.fields(a, b, ['name', 'cause', 'errors'], rules) && compareKeys(a, b, rules, walk))
  );
}

function compareStrictly(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  if (!haveSameClass(a, b)) return walk.mismatch('class', a, b, rules);
  const keys = [...new Set(['name', 'message', ...propertiesOf(a), ...propertiesOf(b)])];
  if (rules.strictKeys && !comparePresence(a, b, keys, rules, walk)) return false;
  return (
    enterStructure(a, b, rules, walk) ??
    (walk.fields(a, b, keys, rules) && compareHiddenState(a, b, rules, walk))
  );
}

/** By value alone, a property that holds `undefined` equals one that is absent. */
function comparePresence(
  a: Fields,
  b: Fields,
  keys: readonly PropertyKey[],
  rules: Rules,
  walk: Walk,
): boolean {
  return keys.every((key) => {
    const [isInA, isInB] = [key in a, key in b];
    if (isInA === isInB || a[key] !== b[key]) return true;
    return walk.mismatch(isInA ? 'only-in-a' : 'only-in-b', undefined, undefined, rules, key);
  });
}

function propertiesOf(error: Fields): PropertyKey[] {
  return Reflect.ownKeys(error).filter(
    (key) => key !== 'stack' && (!WHEREABOUTS.has(key) || isEnumerable(error, key)),
  );
}
