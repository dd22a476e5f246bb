import type { Rules } from '@tellwhy/equality';
import { areSameKeys, type Fields } from '@tellwhy/equality/values';
import { CustomRules, Verdict, type Walk } from '@tellwhy/equality/walk';
import type { Equal, Type, TypeFinder } from './type.ts';

/** The rules of "to equal": the type that two values share says what it takes for them to agree. */
export function equalityOf(types: TypeFinder): Rules {
  const rulebook = (actual: unknown, expected: unknown, rules: Rules, walk: Walk): boolean => {
    const first = types.of(actual);
    const second = types.of(expected);
    const type = types.above(first, second);
    if (type.equal !== equalByParts) return askType(type, actual, expected, rules, walk);
    // Lists of different types are unequal, unless both hold bytes.
    if (first !== second && type.is('array-like') && !type.is('binaryArray'))
      return walk.mismatch('type', actual, expected, rules);
    return actual === expected || type.compare(actual, expected, rules, walk);
  };
  return new CustomRules(rulebook);
}

function askType(
  type: Type,
  actual: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean {
  // The verdict shares the walk's ancestors, so that it notices a cycle that leads through the
  // type.
  const verdict = walk instanceof Verdict ? walk : new Verdict();
  verdict.ancestors.enter(actual, expected, rules, 'fence');
  if (type.equal(actual, expected, (x, y) => verdict.part(x, y, rules))) return true;
  return walk.mismatch(type.level === 0 ? 'type' : 'value', actual, expected, rules);
}

/** The `equal` of a type that has `compare`. Only a plugin's type calls it, through its base. */
export function equalByParts(
  this: Type,
  actual: unknown,
  expected: unknown,
  equal: Equal,
): boolean {
  const rules = new CustomRules((x, y) => equal(x, y));
  return actual === expected || this.compare(actual, expected, rules, new Verdict());
}

export function plainValue(object: Fields, key: PropertyKey): unknown {
  return object[key];
}

/** Compares the values under the given keys of each side. One that is `undefined` counts as absent. */
export function compareByKeys(
  type: Type,
  actual: Fields,
  expected: Fields,
  [actualKeys, expectedKeys]: PropertyKey[][],
  rules: Rules,
  walk: Walk,
): boolean {
  if (type.valueForKey === plainValue && areSameKeys(actualKeys, expectedKeys))
    return walk.fields(actual, expected, actualKeys, rules);
  const [inActual, inExpected] = [new Set(actualKeys), new Set(expectedKeys)];
  for (const key of new Set([...actualKeys, ...expectedKeys])) {
    const first = inActual.has(key) ? type.valueForKey(actual, key) : undefined;
    const second = inExpected.has(key) ? type.valueForKey(expected, key) : undefined;
    const goOn =
      (inActual.has(key) && inExpected.has(key)) || first === second
        ? walk.part(first, second, rules, key)
        : walk.mismatch(inActual.has(key) ? 'unexpected' : 'missing', first, second, rules, key);
    if (!goOn) return false;
  }
  return true;
}
