import { Comparison, EQUAL, SATISFY } from '@tellwhy/equality';
import { isArray, isMatcher, tagOf } from '@tellwhy/equality/values';
import { difference, differencesOf, expectedRow, note, receivedRow } from '../report/parts.ts';
import { auditCandidates } from '../strict/audit-comparison.ts';
import { lax } from '../strict/false-pass.ts';
import { emptyOptions } from '../strict/rules/empty-options.ts';
import { comparing } from './comparing.ts';
import { type Demand, type Matcher, matcher } from './matcher.ts';

const options: Demand<Iterable<unknown>> = {
  must: 'be an array or a Set',
  holds: (value): value is Iterable<unknown> => isArray(value) || tagOf(value) === '[object Set]',
};

/**
 * Passes when the value equals one of the options. As in Vitest, an empty list accepts every value.
 *
 * @example
 * expect('tea').toBeOneOf(['tea', 'milk']);
 */
export const toBeOneOf: Matcher = matcher({
  takes: { expected: options },
  prepare: (received, args) => ({
    received,
    // `takes` has checked that the options are iterable.
    all: [...(args[0] as Iterable<unknown>)].map(
      (option) => new Comparison(received, option, EQUAL),
    ),
  }),
  test: ({ all }) => all.length === 0 || all.some((comparison) => comparison.isEqual()),
  explain: ({ received }, expected) => [
    expectedRow('Expected one of', expected),
    receivedRow('Received', received),
    difference('value', expected, received),
  ],
  audit: ({ received, all }) =>
    all.length === 0
      ? lax(emptyOptions, [], received)
      : auditCandidates({ all, at: (index) => all[index] }),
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
  ...comparing(SATISFY),
  explain(comparison, spec, [, message]) {
    const { received } = comparison;
    const lead = typeof message === 'string' ? [note(message)] : [];
    // A lone predicate has no differences to find, so it is not called a second time.
    if (typeof spec !== 'function' || isMatcher(spec)) return [...lead, differencesOf(comparison)];
    return [
      ...lead,
      expectedRow('Expected to satisfy', spec),
      receivedRow('Received', received),
      difference('matcher', spec, received),
    ];
  },
});
