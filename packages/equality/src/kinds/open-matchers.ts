import type { Matcher } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';

/**
 * The key of a method that a matcher has in order to hand its parts to the walk, instead of only
 * answering yes or no. The parts then get paths, and may nest to any depth. The method returns
 * undefined if the value as a whole does not match.
 */
export const PARTS: unique symbol = Symbol.for('tellwhy.parts');

/** The key under which `markOpen` stores the `asymmetricMatch` that the `PARTS` method replaces. */
const STANDS_FOR: unique symbol = Symbol.for('tellwhy.standsFor');

/** A matcher that hands its parts to the walk, instead of only answering yes or no. */
export interface OpenMatcher extends Matcher {
  [PARTS](other: unknown, rules: Rules, walk: Walk): boolean | undefined;
}

type Marked = Matcher & { [STANDS_FOR]?: unknown; $$typeof?: unknown };

/**
 * Declares that the prototype's `PARTS` method gives the same verdict as its current
 * `asymmetricMatch`.
 */
export function markOpen(prototype: OpenMatcher): void {
  Object.defineProperty(prototype, STANDS_FOR, { value: prototype.asymmetricMatch });
}

export function isOpen(matcher: Marked): matcher is OpenMatcher {
  return isMarked(matcher) && matcher[STANDS_FOR] === matcher.asymmetricMatch;
}

/**
 * True when a subclass, an assignment or a spy has replaced `asymmetricMatch`, so `PARTS` must not
 * be used.
 */
export function isOverridden(matcher: Marked): boolean {
  return isMarked(matcher) && matcher[STANDS_FOR] !== matcher.asymmetricMatch;
}

/**
 * True when `markOpen` has marked the matcher. `$$typeof` rules out a Proxy that answers every key.
 */
function isMarked(matcher: Marked): boolean {
  return STANDS_FOR in matcher && '$$typeof' in matcher && typeof matcher.$$typeof === 'symbol';
}
