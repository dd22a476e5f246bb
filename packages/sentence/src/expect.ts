import { globalState } from '@tellwhy/equality/runtime';
import { isArray } from '@tellwhy/equality/values';
import { errorAt, session, watchWithoutAdapter } from '@tellwhy/expect';
import { BUILT_INS } from './assertions/built-ins.ts';
import type { Assert, Expectation } from './calls.ts';
import { joinChain } from './chain.ts';
import { createIt, type ExpectIt } from './expect-it.ts';
import type { ErrorMode } from './failures/message.ts';
import { errorFor, type FailArguments, surface } from './failures/raise.ts';
import { watchForReturn } from './forgotten.ts';
import { type Hook, hookInto, outcomeOf, type Perform } from './hooks.ts';
import { refuse } from './left-out.ts';
import { checkedFormat, type Format } from './pen/format.ts';
import type { Pen, StyleHandler } from './pen/pen.ts';
import { install, type PluginFor } from './plugins.ts';
import { InspectablePromise } from './promises/inspectable.ts';
import { Result } from './result.ts';
import { run } from './run.ts';
import type { Handler } from './scope.ts';
import { Toolkit } from './toolkit.ts';
import type { TypeDefinition } from './types/type.ts';
import type { PhraseOf } from './vocabulary/phrases.ts';
import { overloadsOf, Vocabulary } from './vocabulary/vocabulary.ts';

declare global {
  /** The built-in phrases are offered in the same way as those that a user adds. */
  interface TellwhyPhrases extends Record<PhraseOf<keyof typeof BUILT_INS>, unknown> {}
}

/** Something that adds assertions, types or styles to an instance. */
export type Plugin<Target = SentenceExpect> = PluginFor<Target>;

type Patterns = string | readonly string[];

export interface SentenceExpect extends Assert {}

/** An instance of `expect`, with assertions, types and styles of its own. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface only says that it can be called.
export class SentenceExpect extends Toolkit {
  /** The instance that this is a child of. */
  readonly parent: SentenceExpect | undefined;
  /** Setting this has an effect only on the `expect` that a handler is given. */
  errorMode: ErrorMode = 'default';
  #isFrozen = false;

  static {
    refuse(
      SentenceExpect.prototype,
      { methods: ['shift', 'standardErrorMessage'], fields: ['subjectType', 'argTypes'] },
      (name) => `Only the expect that a handler is given has ${name}.`,
    );
  }

  constructor(vocabulary: Vocabulary, parent?: SentenceExpect) {
    super(function expect(subject: unknown, words: unknown, ...args: unknown[]): Result {
      session.runner.count();
      try {
        // The hook is called directly, because unexpected-snapshot counts the frames from it to the
        // user's line.
        const outcome =
          vocabulary.hooked === undefined
            ? run(vocabulary, subject, words, args)
            : outcomeOf(vocabulary.hooked({}, [subject, words, ...args]));
        return outcome instanceof InspectablePromise
          ? pending(outcome, expect, subject, words)
          : new Result(outcome, expect, subject);
      } catch (error) {
        throw surface(error, errorAt(expect));
      }
    }, vocabulary);
    this.parent = parent;
  }

  /**
   * Makes assertions that are given their subject later, for use inside "to satisfy" and as a
   * matcher.
   *
   * @example
   * expect({ age: 36 }, 'to satisfy', { age: expect.it('to be above', 17).and('to be below', 120) });
   */
  it(...expectation: Expectation): ExpectIt {
    return createIt(run, this.vocabulary, [[expectation]]);
  }

  fail(...how: FailArguments): never {
    throw surface(errorFor(this.vocabulary, how), errorAt(this.fail));
  }

  /**
   * Adds an assertion. On the default instance, it also becomes a chained and an asymmetric matcher.
   *
   * @example
   * expect.addAssertion('<number> [not] to be even', (expect, subject) => {
   *   expect(subject % 2, '[not] to be', 0);
   * });
   */
  addAssertion(patterns: Patterns, handler: Handler): this;
  /** The older form, with the names of the subject's types first. */
  addAssertion(types: Patterns, patterns: Patterns, handler: Handler): this;
  addAssertion(...args: unknown[]): this {
    return this.#add(args);
  }

  addType(definition: TypeDefinition): this {
    this.#changing('addType').addType(definition);
    return this;
  }

  /** Adds a method to every output. */
  addStyle(name: string, handler: StyleHandler, allowRedefinition?: boolean): this {
    this.#changing('addStyle').output.addStyle(name, handler, allowRedefinition);
    return this;
  }

  installTheme(...args: Parameters<Pen['installTheme']>): this {
    this.#changing('installTheme').output.installTheme(...args);
    return this;
  }

  use(plugin: Plugin): this {
    install<SentenceExpect>(plugin, this, this.#changing('use').plugins);
    return this;
  }

  /** Another name for `use`. */
  installPlugin(plugin: Plugin): this {
    return this.use(plugin);
  }

  /**
   * Wraps every sentence that this instance, or an `expect.it` of it, is given.
   *
   * @example
   * expect.hook((next) => (context, sentence) => next(context, sentence));
   */
  hook(hook: Hook): this {
    const vocabulary = this.#changing('hook');
    const perform: Perform = (context, [subject, words, ...args], flags = {}) =>
      new Result(run(vocabulary, subject, words, args, { context, flags }), this, subject);
    vocabulary.hooked = hookInto(vocabulary.hooked ?? perform, hook);
    vocabulary.hooks.push(hook);
    return this;
  }

  /** Makes a copy. What is later added to one of the two does not affect the other. */
  clone(): SentenceExpect {
    const copy = new SentenceExpect(new Vocabulary(this.vocabulary), this.parent);
    for (const hook of this.vocabulary.hooks) copy.hook(hook);
    return copy;
  }

  /**
   * Makes an instance that inherits all that this one has, and adds to this one only what it
   * exports.
   */
  child(): SentenceExpect {
    return new SentenceExpect(new Vocabulary(this.vocabulary, 'child'), this);
  }

  exportAssertion(patterns: Patterns, handler: Handler): this {
    this.#parentFor('exportAssertion').#add([patterns, handler], this.vocabulary);
    return this;
  }

  exportType(definition: TypeDefinition): this {
    const outer = this.#parentFor('exportType').#changing('addType');
    this.addType(definition);
    outer.addType(definition, this.vocabulary);
    return this;
  }

  exportStyle(name: string, handler: StyleHandler, allowRedefinition?: boolean): this {
    const { vocabulary } = this;
    const inChild = function (this: Pen, ...args: unknown[]): void {
      handler.apply(vocabulary.adopt(this), args);
    };
    this.#parentFor('exportStyle').addStyle(name, inChild, allowRedefinition);
    return this;
  }

  /** Refuses all later additions. A clone accepts them again. */
  freeze(): this {
    this.#isFrozen = true;
    return this;
  }

  /**
   * Gets or sets the format of messages. Until one is set, they have colours if the terminal
   * supports them.
   */
  outputFormat(): Format;
  outputFormat(format: Format): this;
  outputFormat(format?: Format): Format | this {
    if (format === undefined) return this.vocabulary.format ?? 'text';
    this.vocabulary.format = checkedFormat(format);
    return this;
  }

  /** Lists every pattern, one on each line. */
  override toString(): string {
    const { vocabulary } = this;
    const overloads = vocabulary.phrases.sort().flatMap((phrase) => vocabulary.overloadsOf(phrase));
    return [...new Set(overloads.map(({ declaration }) => `${declaration}\n`))].join('');
  }

  #add(args: unknown[], home?: Vocabulary): this {
    const vocabulary = this.#changing('addAssertion');
    const [patterns, handler] = readDefinition(args);
    const overloads = overloadsOf(patterns, { handler, home }, (home ?? vocabulary).types);
    const most = overloads.reduce((highest, overload) => Math.max(highest, overload.most), 0);
    if (handler.length - 2 > most) {
      throw new TypeError(
        `The handler takes ${handler.length - 2} arguments after its subject, but its pattern gives it at most ${most}: ${patterns.join(', ')}`,
      );
    }
    vocabulary.add(overloads);
    if (this === expect) joinChain(vocabulary, overloads);
    return this;
  }

  #changing(method: string): Vocabulary {
    if (!this.#isFrozen) return this.vocabulary;
    throw new Error(`${method}() cannot change a frozen instance. Call it on a clone().`);
  }

  #parentFor(method: string): SentenceExpect {
    if (this.parent !== undefined) return this.parent;
    throw new Error(`${method}() works only on an instance that child() has made.`);
  }
}

function pending(
  outcome: InspectablePromise,
  entry: (subject: unknown, words: unknown) => Result,
  subject: unknown,
  words: unknown,
): Result {
  // The stack is captured now, while the user's line is on it.
  const site = errorAt(entry);
  const located = outcome.catch((error) => {
    throw surface(error, site);
  });
  const result = new Result(located, entry, subject);
  watchForReturn(result, words, entry);
  return result;
}

function readDefinition(args: unknown[]): [patterns: string[], handler: Handler] {
  const handler = args.at(-1);
  const lists = args.slice(0, -1).map((list) => (isArray(list) ? list : [list]));
  const areTexts = (list: unknown[]): list is string[] =>
    list.length > 0 && list.every((text) => typeof text === 'string' && text !== '');
  if (typeof handler !== 'function' || ![1, 2].includes(lists.length) || !lists.every(areTexts))
    throw new TypeError(
      'addAssertion() takes a pattern, or an array of them, and then a function.',
    );
  const [patterns, types] = lists.reverse();
  const typed = (pattern: string): string =>
    `<${types.join('|')}> ${pattern}${pattern.includes('<') ? '' : ' <any*>'}`;
  // Any function can be called as a handler.
  return [types === undefined ? patterns : patterns.map(typed), handler as Handler];
}

function createDefault(): SentenceExpect {
  const vocabulary = new Vocabulary();
  for (const [pattern, definition] of Object.entries(BUILT_INS)) {
    const whole = typeof definition === 'function' ? { handler: definition } : definition;
    vocabulary.add(overloadsOf([pattern], whole, vocabulary.types));
  }
  watchWithoutAdapter();
  return new SentenceExpect(vocabulary);
}

/**
 * Asserts a sentence about a subject.
 *
 * @example
 * expect({ id: 7, name: 'Ada' }, 'to satisfy', { name: /^A/ });
 */
export const expect: SentenceExpect = globalState('sentence', createDefault);
