import { type Fields, isClassless } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { MAX_GETTER_DEPTH } from './read-state.ts';
import { compareGetters } from './rules/getter-state.ts';
import { compareShownState } from './rules/internal-state.ts';

/** Compares what two instances of classes hold beyond their own keys. */
export function compareHiddenState(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  const isDeep = (rules.strict?.getterDepth ?? 0) >= MAX_GETTER_DEPTH;
  if (isDeep || isClassless(received) || isClassless(expected)) return true;
  return (
    compareGetters(received, expected, rules, walk) &&
    compareShownState(received, expected, rules, walk)
  );
}
