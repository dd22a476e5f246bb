import { InspectablePromise } from './promises/inspectable.ts';

type Assert = (subject: unknown, ...sentence: never[]) => Result;

/**
 * What a sentence returns: a promise, which is already fulfilled unless the assertion has to wait.
 */
export class Result extends InspectablePromise {
  readonly #expect: Assert;
  readonly #subject: unknown;

  constructor(outcome: unknown, expect: Assert, subject: unknown) {
    super();
    this.#expect = expect;
    this.#subject = subject;
    this.follow(outcome);
  }

  /** Asserts more about the same subject, once this has passed. */
  and(phrase: string | ((subject: never) => unknown), ...args: unknown[]): Result {
    const next = (): Result =>
      Reflect.apply(this.#expect, undefined, [this.#subject, phrase, ...args]);
    return this.isFulfilled() ? next() : new Result(this.then(next), this.#expect, this.#subject);
  }
}
