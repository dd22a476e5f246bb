import type { Rules } from '@tellwhy/equality';
import { areSameKeys, type Fields } from '@tellwhy/equality/values';
import { CustomRules, Verdict, type Walk } from '@tellwhy/equality/walk';
import type { Equal, Type, TypeFinder } from './type.ts';

/** The rules of "to equal": the type that two values share says what it takes for them to agree. */
export function equalityOf(types: TypeFinder): Rules {
  const rulebook = (a: unknown, b: unknown, rules: Rules, walk: Walk): boolean => {
    const first = types.of(a);
    const second = types.of(b);
    const type = types.above(first, second);
    if (type.equal !== equalByParts) return askType(type, a, b, rules, walk);
    // Of all lists, only those of bytes are compared across types.
    if (first !== second && type.is('array-like') && !type.is('binaryArray'))
      return walk.mismatch('type', a, b, rules);
    return a === b || type.compare(a, b, rules, walk);
  };
  return new CustomRules(rulebook);
}

function askType(type: Type, a: unknown, b: unknown, rules: Rules, walk: Walk): boolean {
  // On one trail, the engine notices a cycle that leads through the type.
  const verdict = walk instanceof Verdict ? walk : new Verdict();
  verdict.ancestors.enter(a, b, rules, 'fence');
  if (type.equal(a, b, (x, y) => verdict.part(x, y, rules))) return true;
  return walk.mismatch(type.level === 0 ? 'type' : 'value', a, b, rules);
}

/** The `equal` of a type that has `compare`. Only a plugin's type calls it, through its base. */
export function equalByParts(this: Type, a: unknown, b: unknown, equal: Equal): boolean {
  const rules = new CustomRules((x, y) => equal(x, y));
  return a === b || this.compare(a, b, rules, new Verdict());
}

export function plainValue(object: Fields, key: PropertyKey): unknown {
  return object[key];
}

/** Compares the values under the given keys of each side. One that is `undefined` counts as absent. */
export function compareByKeys(
  type: Type,
  a: Fields,
  b: Fields,
  [aKeys, bKeys]: PropertyKey[][],
  rules: Rules,
  walk: Walk,
): boolean {
  if (type.valueForKey === plainValue && areSameKeys(aKeys, bKeys))
    return walk.fields(a, b, aKeys, rules);
  const [inA, inB] = [new Set(aKeys), new Set(bKeys)];
  for (const key of new Set([...aKeys, ...bKeys])) {
    const first = inA.has(key) ? type.valueForKey(a, key) : undefined;
    const second = inB.has(key) ? type.valueForKey(b, key) : undefined;
    const goOn =
      (inA.has(key) && inB.has(key)) || first === second
        ? walk.part(first, second, rules, key)
        : walk.mismatch(inA.has(key) ? 'unexpected' : 'missing', first, second, rules, key);
    if (!goOn) return false;
  }
  return true;
}
