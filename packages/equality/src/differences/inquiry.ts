import type { Rules } from '../rules.ts';
import type { SafeVerdict } from '../verdict/safe-verdict.ts';
import type { Search } from '../walk.ts';
import type { Nearest } from './nearest.ts';

/** What the inspection of one pair needs from the walk that it is a part of. */
export interface Inquiry {
  readonly verdict: SafeVerdict;
  readonly limit: number;
  isComplete: boolean;
  /** True when the two agree, or when their differences are reported at another path. */
  isSettled(received: unknown, expected: unknown, rules: Rules): boolean;
  distance(received: unknown, expected: unknown, rules: Rules): number;
  /** The nearest to a needle of `search`, among some of its candidates. */
  nearest(needle: unknown, candidates: readonly unknown[], search: Search, rules: Rules): Nearest;
}
