import { Comparison, EQUAL, MATCH_OBJECT } from '@tellwhy/equality';
import { COMPARISON_RULES, isEmptyPattern } from '@tellwhy/equality/strict';
import { isError, isMatcher, isObject } from '@tellwhy/equality/values';
import { differencesOf } from '../report/parts.ts';
import { auditComparison } from '../strict/audit-comparison.ts';
import { type FalsePass, lax } from '../strict/false-pass.ts';

/** Checks an error that `toThrow` has accepted again, by the rules of strict mode. */
export function auditThrown(thrown: unknown, expected: unknown): FalsePass | undefined {
  const message = isObject(thrown) ? thrown.message : thrown;
  if (isEmptyPattern(expected))
    return message === ''
      ? undefined
      : lax(COMPARISON_RULES.emptyText, expected, message, 'Received message');
  if (isMatcher(expected)) return auditComparison(new Comparison(thrown, expected, EQUAL));
  if (!isObject(expected) || typeof expected.test === 'function') return undefined;

  // Strict mode compares the fields that a plain object names. Jest reads only its message.
  const comparison = new Comparison(
    thrown,
    expected,
    isError(expected) ? EQUAL : MATCH_OBJECT,
  ).strictly();
  if (comparison.isEqualAgain()) return undefined;
  return { rule: COMPARISON_RULES.errorFields, parts: [differencesOf(comparison)] };
}
