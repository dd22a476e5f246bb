import { attempt, isEndless, isFromCallback } from '@tellwhy/equality/runtime';
import type { Use } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { builtIns } from '../matchers/built-ins.ts';
import { type Misuse, misuseOf, subjectOf } from '../matchers/matcher.ts';
import type { Outcome } from '../matchers/to-throw.ts';
import { AssertionError, setFailure } from '../report/assertion-error.ts';
import type { Entry } from '../report/error-stack.ts';
import {
  type Attempt,
  describeFailure,
  describeUnreadable,
  describeValues,
  misuseFailure,
} from '../report/failures.ts';
import { lookFurther } from '../report/further.ts';
import { type Part, receivedName } from '../report/parts.ts';
import { audit } from '../strict/audit.ts';
import { mayReadAgain } from '../strict/may-read-again.ts';
import { comparingThrown } from './comparing-thrown.ts';
import { inPlaceOf, type Locate } from './in-place-of.ts';

/** One call of a runner's own matcher that has the same name as a built-in one. */
export interface HostedCall extends Use {
  /** The runner's name, for quoting it. */
  readonly runner: string;
  readonly received: unknown;
  readonly args: readonly unknown[];
  /**
   * For `toThrow`: the result of the runner's call of the function, which must not be called again.
   */
  readonly outcome: Outcome;
  /** The function that the user called, while that call is on the stack. */
  readonly entry: Entry | undefined;
  readonly locate: Locate;
}

/**
 * An assertion that a runner judges with its own matcher. The adapter reports what happened, and
 * gets an error to throw.
 */
export class HostedAssertion {
  readonly #call: HostedCall;
  readonly #use: Attempt;
  readonly #isThrow: boolean;

  constructor(call: HostedCall) {
    const { name, isNot, promise, message, received, args } = call;
    this.#call = call;
    this.#isThrow = builtIns[name] === builtIns.toThrow;
    const matcher = this.#isThrow ? comparingThrown(args[0]) : builtIns[name];
    this.#use = { name, isNot, promise, message, matcher, received, args };
  }

  /**
   * Returns the error to throw instead of `verdict`, the error that the runner failed the assertion
   * with.
   */
  failure(verdict: Error): Error {
    const described = inPlaceOf(verdict, (error) => this.#describe(error, verdict));
    return this.#call.locate(described === undefined ? verdict : this.#further(described));
  }

  /** The error for the wrong kind of value, if there is one. */
  misuse(): TypeError | undefined {
    const misuse = this.#misuse();
    if (misuse === undefined) return undefined;
    const use = this.#use;
    const failure = misuseFailure(use, use.matcher.hint?.(use.args) ?? {}, misuse);
    return this.#further(this.#call.locate(setFailure(new TypeError(), failure)));
  }

  /**
   * Returns our own verdict after the runner's matcher has crashed, or undefined if the crash is in
   * the user's code.
   */
  secondOpinion(): Error | 'passes' | undefined {
    if (this.#asksPredicate) return undefined;
    const use = this.#use;
    let subject: unknown;
    try {
      subject = this.#subject();
      if (this.#passes(subject)) return 'passes';
    } catch (thrown) {
      if (isEndless(thrown)) return this.#call.locate(thrown);
      if (isFromCallback(thrown)) return undefined;
      return this.#further(describeUnreadable(this.#newError(), use, subject, thrown));
    }
    return this.#further(describeFailure(this.#newError(), use, subject));
  }

  /** Judges the assertion instead of the runner, and throws if it fails. */
  judge(): void {
    const subject = this.#subject();
    if (!this.#passes(subject))
      throw this.#further(describeFailure(this.#newError(), this.#use, subject));
  }

  /** Checks an assertion that has passed, and throws if strict mode rejects it. */
  audit(): void {
    const isPredicate = this.#asksPredicate && typeof this.#use.args[0] === 'function';
    const looksAgain = !isPredicate && mayReadAgain(this.#use) && this.#misuse() === undefined;
    const subject = looksAgain ? attempt(() => this.#subject()) : undefined;
    const error = audit(this.#use, subject, () => this.#newError(), looksAgain);
    if (error !== undefined) throw error;
  }

  /**
   * Describes the runner's failure. If Jest's rules would have passed, it quotes the runner's own
   * message as the reason.
   */
  #describe(error: AssertionError, verdict: Error): AssertionError {
    const use = this.#use;
    // A runner may take more kinds of value than Jest.
    if (this.#misuse() !== undefined) return describeValues(error, use, [this.#quote(verdict)]);
    if (this.#asksPredicate) return describeFailure(error, use, this.#subject());
    const again = attempt(() => {
      const subject = this.#subject();
      return { subject, passes: this.#passes(subject) };
    });
    if (again === undefined) return describeValues(error, use, [this.#quote(verdict)]);
    return describeFailure(error, use, again.subject, again.passes ? [this.#quote(verdict)] : []);
  }

  /** True for `toSatisfy`, whose predicate must not be called twice. */
  get #asksPredicate(): boolean {
    return this.#use.name === 'toSatisfy';
  }

  #misuse(): Misuse | undefined {
    const { matcher, received, args, promise } = this.#use;
    return misuseOf(matcher, received, args, promise !== '');
  }

  #subject(): unknown {
    const { matcher, received, args, promise } = this.#use;
    if (this.#isThrow) return this.#call.outcome;
    return subjectOf(matcher, received, args, promise !== '');
  }

  #passes(subject: unknown): boolean {
    const { matcher, args, isNot } = this.#use;
    return matcher.test(subject, args[0], args) !== isNot;
  }

  #newError(): AssertionError {
    return this.#call.locate(new AssertionError());
  }

  #further<E extends Error>(error: E): E {
    return lookFurther(error, { ...this.#use, entry: this.#call.entry });
  }

  #quote(verdict: Error): Part {
    const message = attempt(() => print.textOf(print.fromAnsi(verdict.message))) ?? '';
    const sentence = print.tidyName(message.split('\n', 1)[0], 300);
    return receivedName(`${this.#call.runner} says`, sentence);
  }
}
