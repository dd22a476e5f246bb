import type { Candidates, Comparison } from '@tellwhy/equality';
import { COMPARISON_RULES, secondLook } from '@tellwhy/equality/strict';
import { type ComparisonOptions, differencesOf } from '../report/parts.ts';
import type { FalsePass } from './false-pass.ts';
import { isOn } from './is-on.ts';

const MAX_QUIET_CANDIDATES = 5000;

/** Repeats a comparison that has passed, in strict mode. Returns undefined if it still passes. */
export function auditComparison(
  comparison: Comparison,
  options?: ComparisonOptions,
): FalsePass | undefined {
  const strictly = comparison.strictly();
  // Inside Vitest, the two may be equal only by rules that are not ours. That is no false pass.
  if (strictly.isEqualAgain() || !comparison.isEqualAgain()) return undefined;
  const { found } = strictly.differences();
  // The comparison threw, or a getter gave another value. Neither shows that the pass was false.
  if (found[0]?.kind === 'unreadable') return undefined;
  // A difference that no other rule found is state that Jest ignores, such as a field on a Date or
  // a Set.
  const broken = found.map(({ rule = COMPARISON_RULES.internalState }) => rule).filter(isOn);
  const rule = broken.find(({ isDoubtful }) => !isDoubtful) ?? broken[0];
  return rule && { rule, parts: [differencesOf(strictly, { ...options, isDetail: true })] };
}

/** Audits the candidates that are equal. It reports a false pass only if all of them are one. */
export function auditCandidates(
  candidates: Pick<Candidates, 'all' | 'at'>,
  audit: (comparison: Comparison, index: number) => FalsePass | undefined = (comparison) =>
    auditComparison(comparison),
): FalsePass | undefined {
  let first: FalsePass | undefined;
  for (const index of candidates.all.keys()) {
    // A warning must not make a test run out of time.
    if (secondLook.isQuiet && index === MAX_QUIET_CANDIDATES) return undefined;
    const comparison = candidates.at(index);
    // A single candidate must be the one that matched.
    if (candidates.all.length > 1 && !comparison.isEqualAgain()) continue;
    const falsePass = audit(comparison, index);
    if (falsePass === undefined) return undefined;
    first ??= falsePass;
  }
  return first;
}
