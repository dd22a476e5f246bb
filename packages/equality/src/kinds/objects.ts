import { type Fields, isArray, isDomNode, isSame, isView, tagOf, timeOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { compareArrays } from './arrays.ts';
import { compareTypedArrays, isTypedArray } from './bytes.ts';
import { areErrors, compareErrors } from './errors.ts';
import { compareHiddenState, isOpaque } from './hidden-state.ts';
import { compareKeys } from './keys.ts';

/** Two objects that no earlier kind claimed. */
export function compareObjects(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  if (a === b) return true;
  if (areErrors(a, b, rules)) return compareErrors(a, b, rules, walk);

  const tag = tagOf(a);
  if (tag !== tagOf(b)) return walk.mismatch('type', a, b, rules);
  if (tag !== '[object Object]' && tag !== '[object Array]') {
    const agree = compareScalars(tag, a, b);
    if (agree === false) return walk.mismatch('value', a, b, rules);
    // Strict mode goes on to the fields that a Date or the like has been given.
    if (agree === true && (!rules.strict || Object.keys(a).length + Object.keys(b).length === 0))
      return true;
  }
  if (rules.strict && isOpaque(a))
    return rules.readDepth > 0 || walk.mismatch('opaque', a, b, rules);
  if (isDomNode(a) && isDomNode(b)) return a.isEqualNode(b) || walk.mismatch('node', a, b, rules);

  const closed = enterStructure(a, b, rules, walk);
  if (closed !== undefined) return closed;
  if (isArray(a) && isArray(b)) {
    return (
      compareArrays(a, b, rules, walk) && (!rules.strict || compareHiddenState(a, b, rules, walk))
    );
  }
  if (isView(a) && isTypedArray(a) && isTypedArray(b)) return compareTypedArrays(a, b, rules, walk);
  return compareKeys(a, b, rules, walk) && (!rules.strict || compareHiddenState(a, b, rules, walk));
}

/**
 * Puts the pair on the trail, unless it closes a cycle. A cycle agrees only when both sides close
 * it at the same place.
 */
export function enterStructure(
  a: Fields,
  b: Fields,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  const { trail } = walk;
  const visit = trail.structureWith(a, b);
  if (visit === undefined) {
    trail.enter(a, b, rules, 'structure');
    return undefined;
  }
  // A getter may lead back up on one side alone, as `get root()` does.
  if ((visit.a !== a || visit.b !== b) && rules.readDepth === 0)
    return walk.mismatch('cycle', a, b, rules);
  trail.assumptions++;
  return true;
}

/** Objects that stand for one value. Their keys do not count. */
function compareScalars(tag: string, a: Fields, b: Fields): boolean | undefined {
  switch (tag) {
    case '[object Date]':
      // So two invalid dates differ.
      return timeOf(a) === timeOf(b);
    case '[object RegExp]':
      return a.source === b.source && a.flags === b.flags;
    case '[object URL]':
      return a.href === b.href;
    case '[object Boolean]':
    case '[object Number]':
    case '[object String]':
      return isSame(a.valueOf(), b.valueOf());
    default:
      return undefined;
  }
}
