import { areEqual, type Rules } from '@tellwhy/equality';
import { comparison } from '../report/parts.ts';
import { auditComparison } from '../strict/false-pass.ts';
import type { Matcher } from './matcher.ts';

/** The parts of a matcher that does nothing but compare its two values under `rules`. */
export function comparing(rules: Rules): Pick<Matcher, 'rules' | 'test' | 'explain' | 'audit'> {
  return {
    rules,
    test: (received, expected) => areEqual(received, expected, rules),
    explain: (received, expected) => [comparison(received, expected, rules)],
    audit: (received, expected) => auditComparison(received, expected, rules),
  };
}
