import type { Finding, Place } from '../differences/difference.ts';
import { nameOfMatcher } from '../foreign-matchers.ts';
import { gettersOf } from '../getters.ts';
import { type Fields, isArray, isBuiltIn, isError, isObject } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import { MapKey, MethodCall, Position } from '../steps.ts';
import { ruleAgainst } from './matcher-rules.ts';
import { COMPARISON_RULES as named } from './named-rules.ts';
import type { StrictRule } from './rule.ts';
import { isDeepMock } from './rules/deep-mock.ts';

/** Why the default `rules` overlooked what strict mode found. */
export function ruleOf({ kind, place }: Finding, rules: Rules): StrictRule {
  const { expected, received } = place;
  if (kind === 'lax') {
    const rule = ruleAgainst(expected, received) ?? ruleAgainst(received, expected);
    return rule ?? (isDeepMock(received) ? named.deepMock : named.notAnObject);
  }
  if (kind === 'opaque') return named.unreadableValue;
  const places: Place[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) places.push(at);

  if (places.some((at) => isError(at.expected) || isError(at.received))) return named.errorFields;
  if (places.some(({ step }) => step instanceof MethodCall)) return named.internalState;
  if (places.some(isAtGetter)) return named.getterState;
  if (kind === 'bytes' && !rules.patterns) return named.bufferBytes;
  if (isHole(place)) return named.iterableMembers;
  const isMember = places.some(({ step }) => step instanceof Position || step instanceof MapKey);
  if (isMember) return places.some(isInsideMatcher) ? named.iterableMembers : named.matchedTwice;
  return rules.patterns && isObject(expected) && isBuiltIn(expected)
    ? named.builtInSample
    : named.internalState;
}

function isAtGetter({ parent, step }: Place): boolean {
  return (
    typeof step === 'string' && isObject(parent?.received) && gettersOf(parent.received).has(step)
  );
}

/** `arrayOf` skips it. */
function isHole({ parent, step }: Place): boolean {
  if (typeof step !== 'number' || nameOfMatcher(parent?.expected) !== 'ArrayOf') return false;
  return isArray(parent?.received) && !(step in parent.received);
}

function isInsideMatcher({ expected }: Place): boolean {
  return typeof (expected as Fields | undefined)?.asymmetricMatch === 'function';
}
