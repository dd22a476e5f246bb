import { Comparison, EQUAL } from '@tellwhy/equality';
import { attempt, fromCallback, host, indexOfText } from '@tellwhy/equality/runtime';
import {
  type Fields,
  isError,
  isObject,
  isPrimitive,
  isThenable,
  tagOf,
} from '@tellwhy/equality/values';
import { print } from '@tellwhy/print/late';
import {
  advice,
  cause,
  difference,
  differencesOf,
  expectedRow,
  fact,
  note,
  type Part,
  receivedRow,
} from '../report/parts.ts';
import { session } from '../state.ts';
import { auditReturned } from '../strict/rules/returned-promise.ts';
import { essenceOf, haveSameEssence } from './error-essence.ts';
import { type Matcher, type Misuse, matcher } from './matcher.ts';
import { auditThrown } from './throw-audits.ts';
import { type Constructor, constructorRows, namesakeNote } from './to-be-instance-of.ts';
import { isRegExpLike, isSearchable } from './to-match.ts';

/** What came of calling the function, or what the promise settled with. */
export interface Outcome {
  readonly how: 'threw' | 'returned' | 'settled';
  readonly value: unknown;
}

/**
 * Passes when a function throws. The error may be described by a part of its message, a regular
 * expression, a class, an error, or an asymmetric matcher.
 *
 * @example
 * expect(() => JSON.parse('{')).toThrow(SyntaxError);
 */
export const toThrow: Matcher = matcher({
  check(received, [expected], isSettled): Misuse | undefined {
    if (typeof received !== 'function' && !isSettled)
      return { what: 'received value', must: 'be a function', value: received };
    if (expected === undefined || typeof expected === 'string' || !isPrimitive(expected))
      return undefined;
    return {
      what: 'expected value',
      must: 'be a string or regular expression or class or error',
      value: expected,
    };
  },
  prepare: (received, _, isSettled) => outcomeOf(received, isSettled),
  callsReceived: true,
  test: ({ how, value }, expected) => how === 'threw' && fits(value, expected),
  explain: (outcome, expected) =>
    outcome.how === 'threw'
      ? [...explainThrown(outcome.value, expected), cause(outcome.value)]
      : explainNoThrow(outcome, expected),
  audit: ({ value }, expected) => auditThrown(value, expected),
  auditMiss: ({ how, value }) => (how === 'returned' ? auditReturned(value) : undefined),
  hint: ([expected]) => (expected === undefined ? { expected: [] } : {}),
});

function outcomeOf(received: unknown, isSettled: boolean): Outcome {
  if (isSettled && isError(received)) return { how: 'threw', value: received };
  if (typeof received !== 'function') return { how: 'settled', value: received };
  session.onWaitForThrow?.(true);
  try {
    return { how: 'returned', value: received() };
  } catch (value) {
    return { how: 'threw', value };
  } finally {
    session.onWaitForThrow?.(false);
  }
}

function fits(thrown: unknown, expected: unknown): boolean {
  if (expected === undefined) return true;
  if (typeof expected === 'function') return thrown instanceof expected;
  if (typeof expected === 'string') return indexOfText(messageOf(thrown), expected) !== -1;
  // `check` has refused every other primitive.
  const description = expected as Fields;
  try {
    if (isRegExpLike(expected)) return !!afresh(expected).test(messageOf(thrown));
    if (typeof description.asymmetricMatch === 'function')
      return asVerdict(description.asymmetricMatch(thrown));
  } catch (error) {
    throw fromCallback(error);
  }
  return (
    messageOf(thrown) === description.message &&
    haveSameEssence(thrown, description) &&
    hasClassOf(thrown, description)
  );
}

/** Throws for an answer that is not a boolean, as Jest does, even under `.not`. */
function asVerdict(answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  throw new TypeError(
    `Unexpected return from a matcher function.\nasymmetricMatch must return a boolean, and it returned ${print.textOf(print.glance(answer))}.`,
  );
}

function afresh(pattern: RegExp): RegExp {
  return tagOf(pattern) === '[object RegExp]' && (pattern.global || pattern.sticky)
    ? new RegExp(pattern)
    : pattern;
}

function messageOf(thrown: unknown): string {
  return hasMessage(thrown) ? thrown.message : (attempt(() => String(thrown)) ?? tagOf(thrown));
}

function hasMessage(thrown: unknown): thrown is Fields & { message: string } {
  return !isPrimitive(thrown) && typeof (thrown as Fields).message === 'string';
}

/** The class counts only when the expected error has one of its own, and only since Jest 30. */
function hasClassOf(thrown: unknown, expected: Fields): boolean {
  const isFullError =
    hasMessage(thrown) && typeof thrown.name === 'string' && typeof thrown.stack === 'string';
  if (host.jestMajor < 30 || !isFullError || !(expected instanceof Error)) return true;
  return expected.constructor.name === 'Error' || thrown instanceof expected.constructor;
}

function explainThrown(thrown: unknown, expected: unknown): Part[] {
  const received = hasMessage(thrown)
    ? receivedRow('Received message', thrown.message)
    : receivedRow('Received value', thrown);
  if (expected === undefined) return [receivedRow('Thrown', thrown)];
  if (typeof expected === 'function') {
    // Any function can stand after `instanceof`.
    const type = expected as Constructor;
    return [
      ...namesakeNote(thrown, type),
      ...constructorRows(thrown, type),
      received,
      difference('class', type, thrown),
    ];
  }
  if (typeof expected === 'string' || isRegExpLike(expected)) {
    const path = hasMessage(thrown) ? ['message'] : [];
    const text = messageOf(thrown);
    return [...searchIn(thrown, text, expected), difference('value', expected, text, path)];
  }
  if (
    !isObject(expected) ||
    typeof expected.asymmetricMatch === 'function' ||
    !hasMessage(thrown)
  ) {
    // The differences may all be in fields, so the error's class and message are shown too.
    const error = hasMessage(thrown)
      ? [classRow('Thrown class', thrown), fact('Thrown message', thrown.message)]
      : [];
    return [...error, differencesOf(new Comparison(thrown, expected, EQUAL))];
  }
  if (thrown.message === expected.message && !hasClassOf(thrown, expected))
    return explainThrown(thrown, expected.constructor);
  const areOfTwoClasses =
    isError(expected) && print.nameOfError(expected) !== print.nameOfError(thrown);
  return [
    ...(areOfTwoClasses ? [classRow('Expected class', expected)] : []),
    classRow('Received class', thrown),
    differencesOf(
      new Comparison(
        essenceOf(thrown, expected),
        essenceOf(expected, thrown),
        EQUAL.with({ testers: [], strictKeys: true }),
      ),
    ),
  ];
}

function searchIn(thrown: unknown, text: string, sought: string | RegExp): Part[] {
  if (isSearchable(sought) && hasMessage(thrown))
    return [
      {
        type: 'search',
        label: 'Received message',
        text,
        sought,
        errorClass: print.nameOfError(thrown),
      },
    ];
  if (isSearchable(sought) && typeof thrown === 'string')
    return [{ type: 'search', label: 'Received value', text, sought }];
  return [describe(sought), receivedRow('Received value', thrown)];
}

/** Makes a neutral row for the class of an error, which `.not` does not change. */
function classRow(label: string, error: Fields): Part {
  return { type: 'row', label, side: 'neutral', value: print.nameOfError(error), as: 'name' };
}

function explainNoThrow({ how, value }: Outcome, expected: unknown): Part[] {
  const wanted = expected === undefined ? [] : [describe(expected)];
  const missing = difference('missing', expected, undefined);
  if (how === 'settled') {
    return [
      ...wanted,
      receivedRow('Received value', value),
      missing,
      note('The promise settled with a value that is not an Error.'),
    ];
  }
  const isAsync = attempt(() => isThenable(value));
  return [
    ...wanted,
    note('Received function did not throw'),
    ...(value === undefined ? [] : [receivedRow('It returned', value)]),
    missing,
    ...(isAsync
      ? [advice('The function returned a promise. Use await expect(…).rejects.toThrow().')]
      : []),
  ];
}

function describe(expected: unknown): Part {
  if (typeof expected === 'string') return expectedRow('Expected substring', expected);
  if (typeof expected === 'function') return constructorRows(undefined, expected as Constructor)[0];
  return expectedRow(isRegExpLike(expected) ? 'Expected pattern' : 'Expected', expected);
}
