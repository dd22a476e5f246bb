import { compareEntries, Entry } from './kinds/collections.ts';
import { examineAsJest } from './kinds/examine.ts';
import { Rules } from './rules.ts';
import { examineSpec } from './specs.ts';
import { examineAgain } from './strict/examine.ts';
import { secondLook } from './strict/second-look.ts';
import type { Rulebook, Walk } from './walk.ts';

/**
 * Rules that bring their own rulebook, to use instead of Jest's. The sentence API compares its
 * types this way.
 */
export class CustomRules extends Rules {
  override testers = [];
  override isCustom = true;
  readonly rulebook: Rulebook;

  constructor(rulebook: Rulebook) {
    super();
    this.rulebook = rulebook;
  }
}

/** Hands a pair to the rulebook that `rules` call for. Every walk goes through this function. */
export function examine(received: unknown, expected: unknown, rules: Rules, walk: Walk): boolean {
  // `Entry.is` has a cost, so it is skipped where the pair cannot be inside a Map.
  const mayBeInMap = rules.collection !== undefined || rules.isCustom;
  if (mayBeInMap && Entry.is(received) && Entry.is(expected))
    return compareEntries(received, expected, rules, walk);

  // Only `CustomRules` set `isCustom`.
  if (rules.isCustom) return (rules as CustomRules).rulebook(received, expected, rules, walk);
  if (rules.strict !== undefined || secondLook.isOn)
    return examineAgain(received, expected, rules, walk);
  if (rules.specs) return examineSpec(received, expected, rules, walk);
  return examineAsJest(received, expected, rules, walk);
}
