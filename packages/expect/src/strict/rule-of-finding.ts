import {
  type Fields,
  type Finding,
  gettersOf,
  isBuiltIn,
  isDeepMock,
  isError,
  isObject,
  laxityOf,
  MapKey,
  MethodCall,
  type Place,
  Position,
  type Rules,
} from '@tellwhy/equality';
import type { RuleName } from './rules.ts';

/** Why the default rules overlooked what strict mode found. */
export function ruleOf({ kind, place }: Finding, rules: Rules): RuleName {
  const { expected, received } = place;
  if (kind === 'lax') {
    const laxity = laxityOf(expected, received) ?? laxityOf(received, expected);
    return laxity ?? (isDeepMock(received) ? 'deep-mock' : 'not-an-object');
  }
  if (kind === 'opaque') return 'unreadable-value';
  const places: Place[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) places.push(at);

  if (places.some((at) => isError(at.expected) || isError(at.received))) return 'error-fields';
  if (places.some(({ step }) => step instanceof MethodCall)) return 'internal-state';
  if (places.some(isBehindGetter)) return 'getter-state';
  if (kind === 'bytes' && !rules.patterns) return 'buffer-bytes';
  const isMember = places.some(({ step }) => step instanceof Position || step instanceof MapKey);
  if (isMember) return places.some(isInsideMatcher) ? 'iterable-members' : 'matched-twice';
  return rules.patterns && isObject(expected) && isBuiltIn(expected)
    ? 'built-in-sample'
    : 'internal-state';
}

function isBehindGetter({ parent, step }: Place): boolean {
  return (
    typeof step === 'string' && isObject(parent?.received) && gettersOf(parent.received).has(step)
  );
}

function isInsideMatcher({ expected }: Place): boolean {
  return typeof (expected as Fields | undefined)?.asymmetricMatch === 'function';
}
