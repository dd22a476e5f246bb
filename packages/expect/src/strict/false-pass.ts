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
import { REASONS, type Reason, reasonOf } from './reasons.ts';

// What the `audit` of a matcher is made from.

export interface FalsePass {
  readonly reason: Reason;
  readonly parts: Part[];
}

/** A false pass that lies in the use of the matcher, and not at a place inside the values. */
export function lax(
  name: keyof typeof REASONS,
  expected: unknown,
  received: unknown,
  label = 'Received',
): FalsePass {
  const wanted = expected === undefined ? [] : [expectedRow('Expected', expected)];
  return {
    reason: REASONS[name],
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
  const [first] = findDifferences(received, expected, strictly(rules)).found;
  // The comparison threw, or a getter changed its mind. Neither shows that the pass was false.
  if (first === undefined || first.kind === 'unreadable') return undefined;
  return {
    reason: reasonOf(first, rules),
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
