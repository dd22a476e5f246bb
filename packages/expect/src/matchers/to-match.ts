import { exec, indexOfText } from '@tellwhy/equality/runtime';
import { COMPARISON_RULES, isEmptyPattern } from '@tellwhy/equality/strict';
import { isPrimitive, prototypeOf, tagOf } from '@tellwhy/equality/values';
import { expectedRow, type Part, receivedRow } from '../report/parts.ts';
import { type FalsePass, lax } from '../strict/false-pass.ts';
import { type Demand, type Matcher, matcher } from './matcher.ts';

/** Jest takes anything with a `test` method for a regular expression. */
export function isRegExpLike(value: unknown): value is RegExp {
  return !isPrimitive(value) && typeof (value as Partial<RegExp>).test === 'function';
}

const text: Demand<string> = { must: 'be a string', holds: (value) => typeof value === 'string' };

const pattern: Demand<string | RegExp> = {
  must: 'be a string or regular expression',
  holds: (value) => typeof value === 'string' || isRegExpLike(value),
};

/**
 * Passes when a string contains a substring, or a match of a regular expression.
 *
 * @example
 * expect('grapefruit').toMatch(/fruit$/);
 */
export const toMatch: Matcher = matcher<string, string | RegExp>({
  takes: { received: text, expected: pattern },
  test: (received, expected) => isFoundIn(received, expected),
  explain: explainSearch,
  audit: auditSearch,
});

export function auditSearch(received: string, expected: unknown): FalsePass | undefined {
  return received !== '' && isEmptyPattern(expected)
    ? lax(COMPARISON_RULES.emptyText, expected, received)
    : undefined;
}

const REGEXP: unknown = RegExp.prototype;

/**
 * A global or sticky expression, or one of a subclass, is copied, so that it does not continue from
 * its last match.
 */
function isFoundIn(received: string, expected: string | RegExp): boolean {
  return typeof expected === 'string'
    ? indexOfText(received, expected) !== -1
    : exec(
        prototypeOf(expected) === REGEXP && !expected.global && !expected.sticky
          ? expected
          : new RegExp(expected),
        received,
      ) !== null;
}

export function explainSearch(text: string, sought: string | RegExp): Part[] {
  return isSearchable(sought)
    ? [{ type: 'search', label: 'Received string', text, sought }]
    : [expectedRow('Expected pattern', sought), receivedRow('Received string', text)];
}

/**
 * False for an object that merely has a `test` method. That is the user's code, and is not run a
 * second time.
 */
export function isSearchable(value: unknown): value is string | RegExp {
  return typeof value === 'string' || tagOf(value) === '[object RegExp]';
}
