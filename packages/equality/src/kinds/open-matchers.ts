import type { Matcher } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

/**
 * The key of a method by which a matcher names its parts to the walk, in place of giving a bare
 * answer. The parts then get paths, and may nest to any depth. It returns `undefined` for a
 * mismatch of the whole value.
 */
export const PARTS: unique symbol = Symbol.for('tellwhy.parts');

/** The key of the `asymmetricMatch` that a matcher's `PARTS` stands in for. */
const STANDS_FOR: unique symbol = Symbol.for('tellwhy.standsFor');

/** A matcher that names its parts to the walk, in the place of answering yes or no. */
export interface OpenMatcher extends Matcher {
  [PARTS](other: unknown, rules: Rules, walk: Walk): boolean | undefined;
}

type Marked = Matcher & { [STANDS_FOR]?: unknown; $$typeof?: unknown };

/** Says that `PARTS` gives the verdict of the `asymmetricMatch` that this prototype has now. */
export function markOpen(prototype: OpenMatcher): void {
  Object.defineProperty(prototype, STANDS_FOR, { value: prototype.asymmetricMatch });
}

export function isOpen(matcher: Marked): matcher is OpenMatcher {
  return isMarked(matcher) && matcher[STANDS_FOR] === matcher.asymmetricMatch;
}

/** A subclass, an assignment or a spy has given it another `asymmetricMatch`, which alone decides. */
export function isOverridden(matcher: Marked): boolean {
  return isMarked(matcher) && matcher[STANDS_FOR] !== matcher.asymmetricMatch;
}

/** The brand rules out a Proxy that answers every key. */
function isMarked(matcher: Marked): boolean {
  return STANDS_FOR in matcher && '$$typeof' in matcher && typeof matcher.$$typeof === 'symbol';
}
