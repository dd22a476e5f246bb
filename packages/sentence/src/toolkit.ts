import type { Loose } from '@tellwhy/mock';
import type { SentenceError } from './failures/failure.ts';
import type { Hook } from './hooks.ts';
import { leaveOut } from './left-out.ts';
import type { Format } from './pen/format.ts';
import type { Pen } from './pen/pen.ts';
import type { PluginFor } from './plugins.ts';
import { type PromiseMaker, promise, withError } from './promises/maker.ts';
import type { Type } from './types/type.ts';
import type { Vocabulary } from './vocabulary/vocabulary.ts';

/**
 * A base class whose instances are functions: each is the function that its constructor passes to
 * `super`.
 */
class Callable {
  constructor(body: (...args: never[]) => unknown) {
    // biome-ignore lint/correctness/noConstructorReturn: that is the point of the class.
    return Object.setPrototypeOf(body, new.target.prototype);
  }
}

Object.setPrototypeOf(Callable.prototype, Function.prototype);

/** What every `expect` has: the one that a test calls, and the one that a handler is given. */
export class Toolkit extends Callable {
  /** @internal */
  readonly vocabulary: Vocabulary;

  static {
    leaveOut(Toolkit.prototype, 'expect');
  }

  constructor(body: (...args: never[]) => unknown, vocabulary: Vocabulary) {
    super(body);
    this.vocabulary = vocabulary;
  }

  get promise(): PromiseMaker {
    return promise;
  }

  get withError(): typeof withError {
    return withError;
  }

  /** The output that all others are cloned from. Set `preferredWidth` on it. */
  get output(): Pen {
    return this.vocabulary.output;
  }

  get installedPlugins(): PluginFor<Loose>[] {
    return [...this.vocabulary.plugins];
  }

  get installedHooks(): Hook[] {
    return [...this.vocabulary.hooks];
  }

  /** The patterns of each phrase. */
  get assertions(): Record<string, { declaration: string }[]> {
    const { vocabulary } = this;
    return Object.fromEntries(
      vocabulary.phrases.map((phrase) => [
        phrase,
        vocabulary.overloadsOf(phrase).map(({ declaration }) => ({ declaration })),
      ]),
    );
  }

  /** All types, the most recently added first. */
  get types(): Type[] {
    return this.vocabulary.types.all;
  }

  get typeByName(): Record<string, Type> {
    return Object.fromEntries(this.types.reverse().map((type) => [type.name, type]));
  }

  /** Writes the message of `error` now, in the format of this instance. */
  setErrorMessage(error: SentenceError): void {
    error.serializeMessage(this.vocabulary.format);
  }

  createOutput(format?: Format): Pen {
    return this.vocabulary.createOutput(format);
  }

  /** Compares two values as "to equal" does. */
  equal(actual: unknown, expected: unknown): boolean {
    return this.vocabulary.equal(actual, expected);
  }

  /** Prints a value as messages show it. */
  inspect(value: unknown, depth?: number | null, outputOrFormat?: Pen | Format): Pen {
    const isPen = typeof outputOrFormat === 'object';
    const output = isPen ? outputOrFormat : this.createOutput(outputOrFormat);
    return output.vocabulary.inspect(value, depth, output);
  }

  /**
   * Returns the diff that "to equal" shows, or null for values that have none, such as two numbers.
   */
  diff(actual: unknown, expected: unknown, output: Pen = this.createOutput()): Pen | null {
    return output.vocabulary.diff(actual, expected, output);
  }

  getType(name: string): Type | undefined {
    return this.vocabulary.types.named(name);
  }

  findTypeOf(value: unknown): Type {
    return this.vocabulary.types.of(value);
  }

  /** The type of `value` among those that are based on `ancestor`. */
  findTypeOfWithParentType(value: unknown, ancestor?: Type | string): Type | undefined {
    return this.types.find(
      (type) => (!ancestor || type.is(ancestor)) && type.identify && type.identify(value),
    );
  }

  findCommonType(a: unknown, b: unknown): Type {
    return this.vocabulary.types.commonTo(a, b);
  }
}
