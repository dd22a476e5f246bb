import {
  areEqual,
  EQUAL,
  EQUAL_SWAPPED,
  isArray,
  isMatcher,
  SATISFY,
  tagOf,
} from '@tellwhy/equality';
import { comparison, difference, expectedRow, note, receivedRow } from '../report/parts.ts';
import { auditCandidates, auditComparison, lax } from '../strict/false-pass.ts';
import { type Demand, type Matcher, matcher } from './matcher.ts';

const options: Demand<Iterable<unknown>> = {
  must: 'be an array or a Set',
  holds: (value): value is Iterable<unknown> => isArray(value) || tagOf(value) === '[object Set]',
};

/**
 * Passes when the value equals one of the options. As in Vitest, no options accept every value.
 *
 * @example
 * expect('tea').toBeOneOf(['tea', 'milk']);
 */
export const toBeOneOf: Matcher = matcher({
  takes: { expected: options },
  test: (received, [...all]) =>
    all.length === 0 || all.some((option) => areEqual(received, option, EQUAL)),
  explain: (received, all) => [
    expectedRow('Expected one of', all),
    receivedRow('Received', received),
    difference('value', all, received),
  ],
  audit: (received, [...all]) =>
    all.length === 0
      ? lax('empty-options', all, received)
      : auditCandidates(all, received, EQUAL_SWAPPED, (option) =>
          auditComparison(received, option, EQUAL),
        ),
});

/**
 * Passes when a predicate returns a truthy value, or when the value fits a partial specification.
 * In that, regular expressions, predicates and matchers run against the values at their place.
 *
 * @example
 * expect({ id: 7, mail: 'ada@example.org' }).toSatisfy({ id: (id) => id > 0, mail: /@/ });
 */
export const toSatisfy: Matcher = matcher({
  arity: 2,
  rules: SATISFY,
  test: (received, spec) => areEqual(received, spec, SATISFY),
  explain(received, spec, [, message]) {
    const lead = typeof message === 'string' ? [note(message)] : [];
    // A predicate is not called a second time just to be told no again.
    if (typeof spec !== 'function' || isMatcher(spec))
      return [...lead, comparison(received, spec, SATISFY)];
    return [
      ...lead,
      expectedRow('Expected to satisfy', spec),
      receivedRow('Received', received),
      difference('matcher', spec, received),
    ];
  },
  audit: (received, spec) => auditComparison(received, spec, SATISFY),
});
