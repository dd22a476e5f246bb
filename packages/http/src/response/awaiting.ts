import { areEqual, STRICT_EQUAL } from '@tellwhy/equality';
import { isArray, isClassless, isMatcher, isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import type { ExpectIt } from '@tellwhy/sentence';

/** An `expect.it` that lies deeper in a specification has to answer at once. */
const MAX_DEPTH = 50;

/** The result of an `expect.it` for one value. Until it has finished, it counts as a match. */
interface Answer {
  readonly subject: unknown;
  failure?: Loose;
}

/**
 * Lets a specification hold asynchronous `expect.it`s, although a comparison cannot wait. It calls
 * `judge`, waits for the assertions that this has started, and repeats until none is started.
 */
export async function awaitingAssertions<S, T>(spec: S, judge: (spec: S) => T): Promise<T> {
  const started: Promise<unknown>[] = [];
  const known = replaceAssertions(spec, (it) => remembering(it, started), []) as S;
  while (true) {
    const ruling = judge(known);
    if (started.length === 0) return ruling;
    await Promise.all(started.splice(0));
  }
}

/** A matcher that runs `it` once for each value, and adds what it has to wait for to `started`. */
function remembering(it: ExpectIt, started: Promise<unknown>[]): object {
  const answers: Answer[] = [];
  const answerTo = (subject: unknown): Answer => {
    const earlier = answers.find((each) => areEqual(each.subject, subject, STRICT_EQUAL));
    if (earlier !== undefined) return earlier;
    const answer: Answer = { subject };
    const fail = (error: Loose): void => {
      // A misspelt phrase, or a bug in a handler, must not pass for a mismatch.
      if (!error?.isUnexpected || error.errorMode === 'bubbleThrough') throw error;
      answer.failure = error;
    };
    try {
      const outcome = it(subject);
      if (!outcome.isFulfilled()) started.push(Promise.resolve(outcome).catch(fail));
    } catch (error) {
      fail(error);
    }
    answers.push(answer);
    return answer;
  };
  return {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch: (subject: unknown): boolean => answerTo(subject).failure === undefined,
    explainMismatch: (subject: unknown): string | undefined =>
      answerTo(subject).failure?.getErrorMessage().toString(),
    toAsymmetricMatcher: (): string => Object(it).toAsymmetricMatcher(),
  };
}

/**
 * Replaces each `expect.it` in `spec`. It copies only the arrays and plain objects that lead to
 * one.
 */
function replaceAssertions(
  spec: Loose,
  replace: (it: ExpectIt) => object,
  ancestors: readonly unknown[],
): unknown {
  if (typeof spec === 'function') return spec._expectIt === true ? replace(spec) : spec;
  const isData = isArray(spec) || (isObject(spec) && isClassless(spec) && !isMatcher(spec));
  if (!isData || ancestors.length > MAX_DEPTH || ancestors.includes(spec)) return spec;
  const changes = Object.entries(Object.getOwnPropertyDescriptors(spec)).flatMap(
    ([key, { value }]) => {
      const part = replaceAssertions(value, replace, [...ancestors, spec]);
      return Object.is(part, value) ? [] : [[key, part]];
    },
  );
  if (changes.length === 0) return spec;
  return Object.assign(isArray(spec) ? spec.slice() : { ...spec }, Object.fromEntries(changes));
}
