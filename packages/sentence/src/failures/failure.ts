import { Comparison, type Difference, type Rules, toDifference } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isError, isObject } from '@tellwhy/equality/values';
import { AssertionError, hide, ownTraceOf, recordFailure, withoutStack } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import { Output } from '@tellwhy/print';
import { leaveOut } from '../left-out.ts';
import type { Format } from '../pen/format.ts';
import type { Pen } from '../pen/pen.ts';
import type { DiffWriter } from '../types/type.ts';
import type { Vocabulary } from '../vocabulary/vocabulary.ts';
import {
  type ErrorMode,
  type Failed,
  type Failure,
  writeDiff,
  writeDiffOrHeading,
  writeMessage,
} from './message.ts';

/** A format, an output to take it from, or either as an option. The default is text. */
export type MessageOptions = Format | Pen | { format?: Format; output?: Pen; compact?: boolean };

export interface Compared {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly rules: Rules;
}

/**
 * These fields hold users' values, which a runner must not copy or print, so each is behind a
 * getter.
 */
const FACTS = [
  'errorMode',
  'parent',
  'label',
  'output',
  'createDiff',
  'originalError',
  'comparison',
  'vocabulary',
  'expect',
  'site',
] as const;

/**
 * What a sentence throws. Each enclosing assertion wraps it in a new error, whose `parent` it
 * becomes.
 */
export class SentenceError<Expect extends Failed = Failed>
  extends AssertionError
  implements Failure
{
  declare errorMode: ErrorMode;
  /** The failure of the inner assertion that caused this one. */
  declare parent: SentenceError<Expect> | null;
  declare label: string | undefined;
  /** Writes the message of a failure that has no sentence. */
  declare output: ((this: Pen, output: Pen) => unknown) | undefined;
  declare createDiff: DiffWriter | undefined;
  /** What the subject threw, or was rejected with. */
  declare originalError: unknown;
  /** @internal */
  declare comparison: Compared | undefined;
  /** @internal */
  declare vocabulary: Vocabulary;
  /** The `expect` of the assertion that failed. */
  declare expect: Expect | undefined;
  /** @internal An error whose stack starts at the user's line. */
  declare site: Error | undefined;
  readonly #facts: Partial<Record<(typeof FACTS)[number], unknown>> = {};
  #message: string | undefined = undefined;

  static {
    leaveOut(SentenceError.prototype, 'error');
    for (const name of FACTS) {
      Object.defineProperty(SentenceError.prototype, name, {
        get(this: object): unknown {
          return #facts in this ? this.#facts[name] : undefined;
        },
        set(this: SentenceError, value: unknown): void {
          this.#facts[name] = value;
          this.#message = undefined;
        },
      });
    }
  }

  /** These are own properties, because some runners send no others from their workers. */
  static readonly #LATE: PropertyDescriptorMap & ThisType<SentenceError> = {
    message: late('message', (error) => {
      error.#message ??= error.#render();
      return error.#message;
    }),
    stack: late('stack', (error) => {
      const frames = error.site === undefined ? '' : `\n${ownTraceOf(error.site)}`;
      return `${error.name}: ${error.message}${frames}`;
    }),
    showDiff: { value: false, configurable: true, writable: true },
  };

  /** @internal */
  static create(vocabulary: Vocabulary, scope?: Failed, parent?: SentenceError): SentenceError {
    const error = withoutStack(SentenceError);
    // The stack is deleted first, because V8 would format it before letting it be redefined.
    Reflect.deleteProperty(error, 'stack');
    Object.defineProperties(error, SentenceError.#LATE);
    const errorMode = scope?.errorMode ?? 'default';
    const { originalError } = parent ?? {};
    Object.assign(error.#facts, {
      vocabulary,
      expect: scope,
      parent: parent ?? null,
      errorMode,
      originalError,
    });
    return error;
  }

  get isUnexpected(): true {
    return true;
  }

  /** Always false, because Tellwhy's own frames are never in the stack. */
  get useFullStackTrace(): boolean {
    return false;
  }

  set useFullStackTrace(useFullStackTrace: boolean) {
    hide(this, { useFullStackTrace });
  }

  /** The name that plugins look for. */
  get _isUnexpected(): true {
    return true;
  }

  override get differences(): Difference[] {
    const { actual, expected, rules } = comparisonOf(this) ?? {};
    const found =
      rules === undefined ? [] : new Comparison(actual, expected, rules).differences().found;
    const differences = found.map(toDifference);
    hide(this, { differences });
    return differences;
  }

  override set differences(differences: Difference[]) {
    hide(this, { differences });
  }

  getParents(): SentenceError<Expect>[] {
    return this.parent ? this.parent.getAllErrors() : [];
  }

  getAllErrors(): SentenceError<Expect>[] {
    return [this, ...this.getParents()];
  }

  /** Returns the error mode, or `default` if the mode needs a parent and there is none. */
  getErrorMode(): ErrorMode {
    return this.parent || this.errorMode === 'bubbleThrough' ? this.errorMode : 'default';
  }

  /** A few words for use beside the subject, such as "should equal". */
  getLabel(): string | null {
    return this.label || (this.parent?.getLabel() ?? null);
  }

  getDiffMethod(): DiffWriter | null {
    return this.createDiff || (this.parent?.getDiffMethod() ?? null);
  }

  hasDiff(): boolean {
    return this.getDiffMethod() !== null;
  }

  getDiff(options?: MessageOptions): Pen | undefined {
    const owner = this.getAllErrors().find((error) => error.createDiff);
    return owner && writeDiff(owner, owner.outputFromOptions(options));
  }

  /** The diff, or the sentence if there is none. */
  getDiffMessage(options?: MessageOptions): Pen {
    return writeDiffOrHeading(this, this.outputFromOptions(options), isCompact(options));
  }

  override getErrorMessage(options?: MessageOptions): Pen & Output {
    // A pen has every member of `Output` except its private field.
    return writeMessage(this, this.outputFromOptions(options), isCompact(options)) as Pen & Output;
  }

  /** Writes the message now, instead of when it is first read. */
  serializeMessage(format?: Format): void {
    this.#message = this.#render(format);
  }

  /** An empty output, as the other methods make from their options. */
  outputFromOptions(options: MessageOptions = 'text'): Pen {
    const { vocabulary } = this;
    if (typeof options === 'string') return vocabulary.createOutput(options);
    const output = 'isMagicPen' in options ? options : options.output;
    return output ? vocabulary.adopt(output.clone()) : vocabulary.createOutput(options.format);
  }

  #render(format: Format | undefined = this.vocabulary.format): string {
    try {
      const tokens = this.getErrorMessage(format === 'ansi' ? format : 'text').tokens();
      if (format === undefined) return recordFailure(this, { heading: tokens });
      return new Output(tokens, format === 'ansi' ? format : 'text').toString();
    } catch (thrown) {
      const phrase = this.expect?.testDescription;
      const reason = attempt(() => (isError(thrown) ? thrown.message : String(thrown)));
      return `${phrase ? `'${phrase}'` : 'An assertion'} failed, and writing its message threw: ${reason}`;
    }
  }
}

function isCompact(options: MessageOptions | undefined): boolean {
  return isObject(options) && 'compact' in options && options.compact === true;
}

function late(name: string, read: (error: SentenceError) => string): PropertyDescriptor {
  return {
    configurable: true,
    get(this: SentenceError): string {
      return read(this);
    },
    set(this: SentenceError, value: string): void {
      Object.defineProperty(this, name, { value, configurable: true, writable: true });
    },
  };
}

/** Returns the two values whose comparison failed, if the failure came from one. */
export function comparisonOf(error: SentenceError): Compared | undefined {
  return error.getAllErrors().find(({ comparison }) => comparison)?.comparison;
}

/**
 * Recognises a `SentenceError` by its `isUnexpected`, because a test may have loaded the class
 * twice.
 */
export function isSentenceError(error: Loose): error is SentenceError {
  return error instanceof AssertionError && 'isUnexpected' in error;
}

/** Returns `error` if it is a failed assertion. Anything else is a crash, and is thrown again. */
export function demandFailure<E>(error: E): E {
  const { errors }: Loose = error instanceof AggregateError ? error : {};
  if (isArray(errors) && errors.length > 0) errors.forEach(demandFailure);
  else if (!(error instanceof AssertionError)) throw error;
  return error;
}
