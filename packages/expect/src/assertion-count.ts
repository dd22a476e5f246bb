import { host } from '@tellwhy/equality/runtime';
import { endTest } from './end-of-test.ts';
import { nothing } from './matchers/demands.ts';
import { setFailure } from './report/assertion-error.ts';
import { type Entry, startStackAt } from './report/error-stack.ts';
import { misuseFailure } from './report/failures.ts';
import { concurrentTest, session } from './state.ts';
import type { CountError, MatcherState } from './types/extend.ts';

const WORDS = 'zero one two three four five six seven eight nine ten eleven twelve thirteen'.split(
  ' ',
);

export function assertions(count: number): void {
  demandTest('assertions', assertions);
  session.state.expectedAssertionsNumber = count;
  session.state.expectedAssertionsNumberError = startStackAt(new Error(), assertions);
}

export function hasAssertions(value?: unknown): void {
  if (!nothing.holds(value)) {
    const use = { name: 'hasAssertions', isNot: false, promise: '' } as const;
    const misuse = { what: 'this matcher', must: nothing.must, value };
    throw startStackAt(
      setFailure(new TypeError(), misuseFailure(use, { received: '', expected: [] }, misuse)),
      hasAssertions,
    );
  }
  demandTest('hasAssertions', hasAssertions);
  session.state.isExpectingAssertions = true;
  session.state.isExpectingAssertionsError = startStackAt(new Error(), hasAssertions);
}

/** Throws unless a runner will check the count of assertions, which would otherwise always pass. */
function demandTest(name: string, entry: Entry): void {
  if (session.hasRunner || session.checksCounts) return;
  throw startStackAt(
    new Error(`expect.${name}() needs a running test. ${host.whyNoTest()}`),
    entry,
  );
}

/** Jest calls this when a test ends. */
export function extractExpectedAssertionsErrors(): CountError[] {
  const { state } = session;
  session.checksCounts = true;
  return takeErrorsAtEnd(state, concurrentTest() ?? state.currentTestName);
}

/**
 * Returns the errors for `expect.assertions` and `expect.hasAssertions`, and for the unfinished
 * assertions of `test`. It resets the counts.
 */
export function takeErrorsAtEnd(state: MatcherState, test: unknown): CountError[] {
  const { assertionCalls: calls, expectedAssertionsNumber: wanted, isExpectingAssertions } = state;
  Object.assign(state, {
    assertionCalls: 0,
    expectedAssertionsNumber: null,
    isExpectingAssertions: false,
    numPassingAsserts: 0,
  });

  const errors: CountError[] = [];
  if (typeof wanted === 'number' && calls !== wanted) {
    const error = state.expectedAssertionsNumberError ?? new Error();
    describe(
      error,
      'assertions',
      [String(wanted)],
      spell(wanted, 'assertion'),
      spell(calls, 'assertion call'),
    );
    errors.push({ actual: String(calls), error, expected: String(wanted) });
  }
  if (isExpectingAssertions && calls === 0) {
    const error = state.isExpectingAssertionsError ?? new Error();
    describe(error, 'hasAssertions', [], 'at least one assertion', 'none');
    errors.push({ actual: 'none', error, expected: 'at least one' });
  }
  for (const error of endTest((owner) => owner === undefined || owner === test)) {
    errors.push({ actual: 'unfinished', error, expected: 'finished' });
  }
  return errors;
}

function spell(count: number, noun: string): string {
  return `${WORDS[count] ?? count} ${noun}${count === 1 ? '' : 's'}`;
}

function describe(
  error: Error,
  name: string,
  expected: string[],
  wanted: string,
  got: string,
): void {
  // This is plain text, because Jest asks for it between two tests, when the printer cannot be
  // loaded.
  const heading = `expect.${name}(${expected.join(', ')})`;
  setFailure(error, {
    heading: `${heading}\n\nExpected ${wanted} to be called but received ${got}.`,
  });
}
