import type { Loose } from '@tellwhy/mock';
import type { Assert, Expectation } from './calls.ts';
import { createIt, type ExpectIt } from './expect-it.ts';
import type { ErrorMode } from './failures/message.ts';
import { errorFor, type FailArguments, wrap } from './failures/raise.ts';
import { inspecting, saying, type Writer, writeSentence } from './failures/sentence.ts';
import { refuse } from './left-out.ts';
import type { Format } from './pen/format.ts';
import type { Pen } from './pen/pen.ts';
import { InspectablePromise } from './promises/inspectable.ts';
import { Result } from './result.ts';
import type { Context, Surroundings } from './surroundings.ts';
import { Toolkit } from './toolkit.ts';
import type { Type } from './types/type.ts';
import { phraseIndices } from './vocabulary/compounds.ts';
import { type Flags, forwardFlags } from './vocabulary/phrases.ts';
import type { Overload, Run } from './vocabulary/vocabulary.ts';
import { typeAt, type Vocabulary } from './vocabulary/vocabulary.ts';

/** Few handlers ask for these, so each is made when it is first needed. */
interface Late {
  flags?: Flags;
  context?: Context;
  subjectOutput?: Writer;
  argsOutput?: Writer | Writer[];
}

/** Implements an assertion. It fails through `expect`, and returns a promise if it has to wait. */
export type Handler = (this: Scope, expect: Scope, subject: Loose, ...args: Loose[]) => Loose;

export interface Scope extends Assert {
  /** Returns a result for `subject`, which `and` can continue from. */
  (subject: unknown): Result;
}

/** The `expect` that a handler is given. A failure through it is a failure of its assertion. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface only says that it can be called.
export class Scope extends Toolkit {
  /** @internal */
  readonly overload: Overload;
  readonly subject: Loose;
  readonly args: Loose[];
  errorMode: ErrorMode = 'default';
  readonly #run: Run;
  readonly #outer: Surroundings | undefined;
  #made: Late | undefined;

  static {
    const adding = ['addAssertion', 'addStyle', 'addType', 'installTheme', 'hook'];
    refuse(
      Scope.prototype,
      { methods: [...adding, 'use', 'installPlugin', 'clone', 'child', 'freeze'] },
      (name) =>
        `${name}() works only on an instance, and not on the expect that a handler is given.`,
    );
  }

  /** @internal `run` runs the assertions that the handler makes. */
  constructor(
    run: Run,
    vocabulary: Vocabulary,
    overload: Overload,
    subject: unknown,
    args: unknown[],
    outer?: Surroundings,
  ) {
    super((inner: unknown, ...sentence: unknown[]): Result => {
      const outcome =
        sentence.length === 0 ? inner : this.assert(inner, sentence[0], sentence.slice(1));
      return new Result(outcome, this, inner);
    }, vocabulary);
    this.overload = overload;
    this.subject = subject;
    this.args = args;
    this.#run = run;
    this.#outer = outer;
  }

  /** The phrase that was used. */
  get testDescription(): string {
    return this.overload.phrase;
  }

  /** The choice from each `(one|of|these)` of the pattern. */
  get alternations(): string[] {
    return [...this.overload.alternations];
  }

  /**
   * Whether each `[flag]` of the pattern was used. Flags of the enclosing assertions are included.
   */
  get flags(): Flags {
    this.#late.flags ??= { ...this.#outer?.flags, ...this.overload.flags };
    return this.#late.flags;
  }

  get context(): Context {
    this.#late.context ??= { ...this.#outer?.context };
    return this.#late.context;
  }

  get subjectType(): Type {
    return this.vocabulary.types.within(this.overload.subject, this.subject);
  }

  get argTypes(): Type[] {
    return this.args.map((arg, index) =>
      this.vocabulary.types.within(typeAt(this.overload, index), arg),
    );
  }

  /** Writes the subject in the sentence. */
  get subjectOutput(): Writer {
    return this.#late.subjectOutput ?? inspecting(this.subject);
  }

  set subjectOutput(writer: Writer) {
    this.#late.subjectOutput = writer;
  }

  /** A writer for each argument. It may be replaced by a single writer for all of them. */
  get argsOutput(): Loose {
    if (this.#late.argsOutput === undefined) {
      const phrases = phraseIndices(this.vocabulary, this);
      this.#late.argsOutput = this.args.map((arg, index) =>
        phrases.includes(index) ? saying(forwardFlags(arg, this.flags)) : inspecting(arg),
      );
    }
    return this.#late.argsOutput;
  }

  set argsOutput(writers: Writer | Writer[]) {
    this.#late.argsOutput = writers;
  }

  /**
   * @internal Like calling this `expect`, but a result that is ready is not wrapped in a promise.
   */
  assert(subject: unknown, words: unknown, args: unknown[] = []): Loose {
    if (typeof words === 'function') this.errorMode = 'nested';
    return this.#inside(subject, words, args);
  }

  fail(...how: FailArguments): never {
    throw wrap(errorFor(this.vocabulary, how), this, this.vocabulary);
  }

  it(...expectation: Expectation): ExpectIt {
    return createIt(this.#run, this.vocabulary, [[expectation]], this.flags);
  }

  /**
   * Passes a new subject, or with no argument the same one, to the assertion that follows this one.
   */
  shift(
    ...given: [subject?: unknown, index?: number] | [expect: Scope, subject: unknown, index: number]
  ): Loose {
    const [subject, index = this.overload.shiftsAt] = (
      given.length === 3 ? given.slice(1) : given.length === 0 ? [this.subject] : given
    ) as [unknown, number?];
    const [words, ...rest] = index === -1 ? [] : this.args.slice(index);
    if (typeof words !== 'string' && typeof words !== 'function') return subject;
    if (given.length > 1 && typeof words === 'string')
      this.argsOutput = this.args.map((arg, at) =>
        at === index ? saying(words) : inspecting(arg),
      );
    return new Result(this.#inside(subject, words, rest), this, subject);
  }

  /** The sentence that a failure begins with. */
  standardErrorMessage(output: Pen, options?: { compact?: boolean }): Pen {
    return writeSentence(output, this, options?.compact ? this.subjectType.name : undefined);
  }

  outputFormat(): Format {
    return this.vocabulary.format ?? 'text';
  }

  #inside(subject: unknown, words: unknown, args: unknown[]): unknown {
    try {
      const outcome = this.#run(this.vocabulary, subject, words, args, this);
      return outcome instanceof InspectablePromise
        ? outcome.catch((error) => this.#rethrow(error))
        : outcome;
    } catch (error) {
      return this.#rethrow(error);
    }
  }

  #rethrow(error: unknown): never {
    throw wrap(error, this, this.vocabulary);
  }

  get #late(): Late {
    this.#made ??= {};
    return this.#made;
  }
}
