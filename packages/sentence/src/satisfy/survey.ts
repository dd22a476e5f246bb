import type { Rules, Step } from '@tellwhy/equality';
import { isThenable } from '@tellwhy/equality/values';
import { CustomRules, Verdict, type Walk } from '@tellwhy/equality/walk';
import { evaluate, isIt } from '../expect-it.ts';
import type { SentenceError } from '../failures/failure.ts';
import { asSentenceError } from '../failures/raise.ts';
import { InspectablePromise } from '../promises/inspectable.ts';
import { run } from '../run.ts';
import type { Scope } from '../scope.ts';
import type { Overload } from '../vocabulary/vocabulary.ts';
import type { Structure, Surveyor } from './structure.ts';

/**
 * The result of one part against an assertion. A `failure` of `true` means that the error was not
 * kept.
 */
interface Answer {
  readonly subject: unknown;
  readonly spec: unknown;
  failure: SentenceError | boolean;
}

/** At most this many failures are kept: no message shows more, and each takes a kilobyte. */
export const MAX_KEPT = 500;

/**
 * Aligning two lists tests pairs that the verdict did not. This many are allowed, enough for ten by
 * ten.
 */
const MAX_EXTRA = 100;

/**
 * The first walk. It does not stop at a mismatch, so that every assertion in the specification runs
 * exactly once.
 */
class Tour extends Verdict {
  hasMissed = false;

  override mismatch(): boolean {
    this.hasMissed = true;
    return true;
  }
}

/**
 * One run of "to satisfy". The equality engine walks the structures. Every other pair goes to the
 * overload for its types, which may be a plugin's, and may have to wait.
 */
export class Survey implements Surveyor {
  readonly scope: Scope;
  readonly isExhaustive: boolean;
  readonly rules: Rules;
  readonly #phrase: string;
  readonly #answers: Answer[] = [];
  readonly #pending: InspectablePromise[] = [];
  /** The answers by specification and by subject, once the walk is over. */
  #known: Map<unknown, Map<unknown, Answer>> | undefined = undefined;
  #failures = 0;
  #extra = 0;

  constructor(scope: Scope) {
    this.scope = scope;
    this.isExhaustive = scope.overload.flags.exhaustively === true;
    this.#phrase = this.isExhaustive ? 'to exhaustively satisfy' : 'to satisfy';
    this.rules = new CustomRules((subject, spec, _, walk) => this.#examine(subject, spec, walk));
  }

  /** Calls `onMiss` unless `subject` satisfies `spec`. Returns a promise if it has to wait. */
  decide(subject: unknown, spec: unknown, onMiss: () => void): unknown {
    const tour = new Tour();
    tour.part(subject, spec, this.rules);
    const conclude = (): void => {
      if (!tour.hasMissed && this.#failures === 0) return;
      this.#known = new Map();
      for (const answer of this.#answers) this.#remember(answer);
      onMiss();
    };
    return this.#pending.length === 0
      ? conclude()
      : this.scope.promise.all(this.#pending).then(conclude);
  }

  part(subject: unknown, spec: unknown, owner: unknown, walk: Walk, step: Step): boolean {
    if (!isIt(spec)) return walk.part(subject, spec, this.rules, step);
    return (
      this.#holds(subject, spec, owner) || walk.mismatch('matcher', subject, spec, this.rules, step)
    );
  }

  structureOf(subject: unknown, spec: unknown): Structure | undefined {
    return this.#overloadFor(subject, spec)?.structure;
  }

  /** Returns the failure of a pair that is not a structure, or undefined if it passes. */
  failureOf(subject: unknown, spec: unknown): SentenceError | undefined {
    const { failure = true } = this.#known?.get(spec)?.get(subject) ?? {};
    if (failure !== true) return failure || undefined;
    const answer = this.#ask(subject, spec, undefined, true);
    return typeof answer.failure === 'boolean' ? undefined : answer.failure;
  }

  #examine(subject: unknown, spec: unknown, walk: Walk): boolean {
    const overload = this.#overloadFor(subject, spec);
    if (overload?.structure !== undefined) {
      walk.ancestors.enter(subject, spec, this.rules, 'fence');
      return subject === spec || overload.structure.compare(subject, spec, this, walk);
    }
    if (overload?.test === undefined)
      return this.#holds(subject, spec) || walk.mismatch('matcher', subject, spec, this.rules);
    return (
      overload.test(subject, [spec], this.scope.vocabulary, overload) ||
      walk.mismatch('value', subject, spec, this.rules)
    );
  }

  #holds(subject: unknown, spec: unknown, owner?: unknown): boolean {
    if (this.#known === undefined) {
      this.#answers.push(this.#ask(subject, spec, owner, this.#failures < MAX_KEPT));
      return true;
    }
    let answer = this.#known.get(spec)?.get(subject);
    if (answer === undefined && this.#pending.length === 0 && this.#extra++ < MAX_EXTRA) {
      answer = this.#ask(subject, spec, owner, true);
      this.#remember(answer);
    }
    return answer?.failure === false;
  }

  #ask(subject: unknown, spec: unknown, owner: unknown, keepsFailure: boolean): Answer {
    const { scope } = this;
    const answer: Answer = { subject, spec, failure: false };
    const fail = (thrown: unknown): void => {
      const failure = asSentenceError(thrown, scope.vocabulary);
      answer.failure = keepsFailure ? failure : true;
      this.#failures++;
    };
    try {
      const outcome = this.#perform(subject, spec, owner);
      if (!isThenable(outcome)) return answer;
      const waiting = InspectablePromise.from(outcome).catch(fail);
      // A crash elsewhere may end the assertion before it waits for this promise.
      waiting.markHandled();
      if (this.#known === undefined) this.#pending.push(waiting);
      else answer.failure = true;
    } catch (thrown) {
      fail(thrown);
    }
    return answer;
  }

  #perform(subject: unknown, spec: unknown, owner: unknown): unknown {
    const { scope } = this;
    if (isIt(spec)) return evaluate(spec, subject, { thisObject: owner });
    return run(scope.vocabulary, subject, this.#phrase, [spec], scope);
  }

  #overloadFor(subject: unknown, spec: unknown): Overload | undefined {
    if (isIt(spec)) return undefined;
    return this.scope.vocabulary.find(subject, this.#phrase, [spec]);
  }

  /** Stores an answer. If the same value both passed and failed, the failure is kept. */
  #remember(answer: Answer): void {
    const bySubject = this.#known?.get(answer.spec) ?? new Map<unknown, Answer>();
    this.#known?.set(answer.spec, bySubject);
    if (!bySubject.get(answer.subject)?.failure) bySubject.set(answer.subject, answer);
  }
}
