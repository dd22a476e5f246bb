import type { Rules } from '../rules.ts';
import type { SafeVerdict } from '../verdict/safe-verdict.ts';
import type { Search } from '../walk.ts';
import type { Nearest } from './nearest.ts';

/** What an `Inspection` needs from the `DifferenceFinder` that runs it. */
export interface Inquiry {
  readonly verdict: SafeVerdict;
  readonly limit: number;
  isComplete: boolean;
  /** True when the two agree, or when their differences are reported at another path. */
  isSettled(received: unknown, expected: unknown, rules: Rules): boolean;
  distance(received: unknown, expected: unknown, rules: Rules): number;
  /** Finds which of `candidates` is closest to `needle`. */
  nearest(needle: unknown, candidates: readonly unknown[], search: Search, rules: Rules): Nearest;
}
