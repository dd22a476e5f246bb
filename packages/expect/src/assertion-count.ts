import { joinTokens, token } from '@tellwhy/print';
import { nothing } from './matchers/demands.ts';
import { render, setMessage, startStackAt } from './report/assertion-error.ts';
import { misuseMessage } from './report/failures.ts';
import { firstLine } from './report/first-line.ts';
import { session } from './state.ts';
import { concurrentTest, takeLooseEnds } from './strict/loose-ends.ts';
import type { CountError } from './types/extend.ts';

const WORDS = 'zero one two three four five six seven eight nine ten eleven twelve thirteen'.split(
  ' ',
);

export function assertions(count: number): void {
  session.state.expectedAssertionsNumber = count;
  session.state.expectedAssertionsNumberError = startStackAt(new Error(), assertions);
}

export function hasAssertions(value?: unknown): void {
  if (!nothing.holds(value)) {
    const use = { name: 'hasAssertions', isNot: false, promise: '' } as const;
    const misuse = { what: 'this matcher', must: nothing.must, value };
    throw startStackAt(
      new TypeError(misuseMessage(use, { received: '', expected: [] }, misuse)),
      hasAssertions,
    );
  }
  session.state.isExpectingAssertions = true;
  session.state.isExpectingAssertionsError = startStackAt(new Error(), hasAssertions);
}

/** Jest calls this when a test ends. It gives the broken promises about counts, and the loose ends. */
export function extractExpectedAssertionsErrors(): CountError[] {
  const { state } = session;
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
  const test = concurrentTest() ?? state.currentTestName;
  for (const error of takeLooseEnds((owner) => owner === undefined || owner === test)) {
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
  const heading = firstLine({ name, isNot: false, promise: '' }, { received: '', expected });
  const body = [
    token('Expected '),
    token(wanted, 'expected'),
    token(' to be called but received '),
    token(got, 'received'),
    token('.'),
  ];
  setMessage(error, render(joinTokens([heading, body], '\n\n')));
}
