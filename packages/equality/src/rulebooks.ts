import { compareEntries, Entry } from './kinds/collections.ts';
import { examineAsJest } from './kinds/examine.ts';
import { Rules } from './rules.ts';
import { examineSpec } from './specs.ts';
import { examineAgain } from './strict/examine.ts';
import { secondLook } from './strict/second-look.ts';
import type { Rulebook, Walk } from './walk.ts';

/** Rules with a rulebook of their own, in the place of Jest's. The sentence API has its types here. */
export class CustomRules extends Rules {
  override testers = [];
  override isCustom = true;
  readonly rulebook: Rulebook;

  constructor(rulebook: Rulebook) {
    super();
    this.rulebook = rulebook;
  }
}

/** Where every walk asks about a pair. It hands the pair to the rulebook that `rules` call for. */
export function examine(received: unknown, expected: unknown, rules: Rules, walk: Walk): boolean {
  // Only a Map has entries, and asking is not free.
  const mayBeInMap = rules.collection !== undefined || rules.isCustom;
  if (mayBeInMap && Entry.is(received) && Entry.is(expected))
    return compareEntries(received, expected, rules, walk);

  // The flag says what they are.
  if (rules.isCustom) return (rules as CustomRules).rulebook(received, expected, rules, walk);
  if (rules.strict !== undefined || secondLook.isOn)
    return examineAgain(received, expected, rules, walk);
  if (rules.specs) return examineSpec(received, expected, rules, walk);
  return examineAsJest(received, expected, rules, walk);
}
