import { Comparison, type Rules } from '@tellwhy/equality';
import { differencesOf } from '../report/parts.ts';
import { auditComparison } from '../strict/audit-comparison.ts';
import type { Matcher } from './matcher.ts';

type Comparing = Pick<
  Matcher<unknown, unknown, Comparison>,
  'rules' | 'prepare' | 'test' | 'explain' | 'audit'
>;

/** The parts of a matcher that does nothing but compare its two values under `rules`. */
export function comparing(rules: Rules): Comparing {
  return {
    rules,
    prepare: (received, args) => new Comparison(received, args[0], rules),
    test: (comparison) => comparison.isEqual(),
    explain: (comparison) => [differencesOf(comparison)],
    audit: (comparison) => auditComparison(comparison),
  };
}
