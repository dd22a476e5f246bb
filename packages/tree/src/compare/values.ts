import { areEqual, type Rules } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isMatcher, isPrimitive, isSame, isThenable, tagOf } from '@tellwhy/equality/values';
import { AssertionError } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import { slipsBetween } from '@tellwhy/print';

/** Gets a matcher's explanation of its mismatch. It is called only for a mismatch that is shown. */
export type Reason = () => string | undefined;

/** `true`, or why not. */
export type Answer = true | Reason;

const NO_REASON: Reason = () => undefined;

/** `remoteness` compares only this many characters of two texts. */
const SAMPLE = 40;

/**
 * Compares texts and the values of attributes. A matcher that has to wait first counts as a
 * mismatch, and the trees are compared again once it has answered.
 */
export class Values {
  readonly pending: PromiseLike<unknown>[] = [];
  readonly #rules: Rules;
  readonly #answers = new Map<unknown, Map<unknown, Answer>>();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  compare(actual: unknown, expected: Loose): Answer {
    if (isPrimitive(expected)) return isSame(actual, expected) || NO_REASON;
    if (isMatcher(expected) || expected._expectIt === true) return this.#ask(expected, actual);
    if (typeof actual === 'string' && tagOf(expected) === '[object RegExp]')
      return actual.search(expected) !== -1 || NO_REASON;
    return areEqual(actual, expected, this.#rules) || NO_REASON;
  }

  #ask(matcher: Loose, actual: unknown): Answer {
    const answers = this.#answers.get(matcher) ?? new Map<unknown, Answer>();
    this.#answers.set(matcher, answers);
    const answer = answers.get(actual) ?? this.#consult(matcher, actual);
    answers.set(actual, isThenable(answer) ? NO_REASON : answer);
    if (!isThenable(answer)) return answer;
    this.pending.push(answer.then((late) => answers.set(actual, late)));
    return NO_REASON;
  }

  #consult(matcher: Loose, actual: unknown): Answer | PromiseLike<Answer> {
    if (matcher._expectIt === true) {
      try {
        const result = matcher(actual);
        return !isThenable(result) || (result as Loose).isFulfilled?.()
          ? true
          : result.then(() => true, reasonOf);
      } catch (thrown) {
        return reasonOf(thrown);
      }
    }
    const conclude = (holds: unknown): Answer =>
      Boolean(holds) || (() => attempt(() => matcher.explainMismatch?.(actual)));
    // Vitest's matchers need a list of testers.
    const holds = matcher.asymmetricMatch(actual, []);
    return isThenable(holds) ? holds.then(conclude) : conclude(holds);
  }
}

/**
 * Turns a failed assertion into a reason. A crash or a misspelt phrase is not a mismatch, and is
 * thrown again.
 */
function reasonOf(thrown: Loose): Reason {
  if (
    !(thrown instanceof AssertionError || thrown?.isUnexpected) ||
    thrown.errorMode === 'bubbleThrough'
  )
    throw thrown;
  return () => thrown.getErrorMessage('text').toString();
}

/**
 * Scores two values from 0.5, for nearly equal texts, to 1. It is used to pick the nearest of
 * several mismatches.
 */
export function remoteness(actual: unknown, expected: unknown): number {
  if (typeof actual !== 'string' || typeof expected !== 'string') return 1;
  const [a, b] = [actual.slice(0, SAMPLE), expected.slice(0, SAMPLE)];
  return 0.5 + slipsBetween(a, b) / (2 * Math.max(a.length, b.length, 1));
}
