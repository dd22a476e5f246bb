import {
  agreeAgain,
  failsStrictly,
  findDifferences,
  type Rules,
  strictly,
} from '@tellwhy/equality';
import {
  type ComparisonOptions,
  comparison,
  difference,
  expectedRow,
  type Part,
  receivedRow,
} from '../report/parts.ts';
import { isOn } from './is-on.ts';
import { ruleOf } from './rule-of-finding.ts';
import { RULES, type Rule, type RuleName } from './rules.ts';

// What the `audit` of a matcher is made from.

export interface FalsePass {
  readonly rule: RuleName;
  readonly parts: Part[];
}

/** A false pass that lies in the use of the matcher, and not at a place inside the values. */
export function lax(
  rule: RuleName,
  expected: unknown,
  received: unknown,
  label = 'Received',
): FalsePass {
  const wanted = expected === undefined ? [] : [expectedRow('Expected', expected)];
  return {
    rule,
    parts: [...wanted, receivedRow(label, received), difference('lax', expected, received)],
  };
}

/** Compares two values again that have passed under `rules`. */
export function auditComparison(
  received: unknown,
  expected: unknown,
  rules: Rules,
  options?: ComparisonOptions,
): FalsePass | undefined {
  if (!failsStrictly(received, expected, rules)) return undefined;
  const { found } = findDifferences(received, expected, strictly(rules));
  // The comparison threw, or a getter changed its mind. Neither shows that the pass was false.
  if (found[0]?.kind === 'unreadable') return undefined;
  const names = found.map((finding) => ruleOf(finding, rules)).filter(isOn);
  const rule = names.find((name) => !(RULES[name] as Rule).isDoubtful) ?? names[0];
  if (rule === undefined) return undefined;
  return {
    rule,
    parts: [comparison(received, expected, strictly(rules), { ...options, isDetail: true })],
  };
}

/** Of the candidates that equal `expected`, one that stands up to `audit` is enough. */
export function auditCandidates<T>(
  candidates: readonly T[],
  expected: unknown,
  rules: Rules,
  audit: (candidate: T, index: number) => FalsePass | undefined = (candidate) =>
    auditComparison(candidate, expected, rules),
): FalsePass | undefined {
  let first: FalsePass | undefined;
  for (const [index, candidate] of candidates.entries()) {
    // A single candidate must be the one that matched.
    if (candidates.length > 1 && !agreeAgain(candidate, expected, rules)) continue;
    const falsePass = audit(candidate, index);
    if (falsePass === undefined) return undefined;
    first ??= falsePass;
  }
  return first;
}
