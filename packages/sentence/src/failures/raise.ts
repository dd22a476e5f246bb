import { isError, isObject } from '@tellwhy/equality/values';
import { AssertionError, hide } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';
import type { DiffWriter } from '../types/type.ts';
import type { Vocabulary } from '../vocabulary/vocabulary.ts';
import { comparisonOf, isSentenceError, SentenceError } from './failure.ts';
import type { ErrorMode, Failed } from './message.ts';
import type { Writer } from './sentence.ts';

export interface FailOptions {
  message?: string | Pen | Writer;
  /** Writes the diff that goes below the sentence. */
  diff?: DiffWriter | false;
  label?: string | null;
  errorMode?: ErrorMode;
  originalError?: unknown;
  /** Any other property is put on the error. */
  [property: string]: unknown;
}

/** An error to throw again, a function that writes, options, or a text with `{0}` for values. */
export type FailArguments = [how?: Error | Writer | FailOptions | string, ...values: unknown[]];

/** What `expect.fail` throws. */
export function errorFor(vocabulary: Vocabulary, [how, ...values]: FailArguments): Error {
  if (isError(how)) return how;
  const error = SentenceError.create(vocabulary);
  if (typeof how === 'object' && how !== null) {
    applyOptions(error, how);
  } else {
    error.output =
      typeof how === 'function' ? how : fillIn(String(how || 'Explicit failure'), values);
    error.errorMode = 'bubble';
  }
  return error;
}

function applyOptions(error: SentenceError, { message, diff, ...others }: FailOptions): void {
  error.output = (output) =>
    message === undefined
      ? output.error('Explicit failure')
      : output.append(
          (typeof message === 'function' || isObject(message)
            ? message
            : String(message)) as Writer,
        );
  if (message !== undefined) error.errorMode = 'bubble';
  if (diff) error.createDiff = (output, ...tools) => diff(error.vocabulary.adopt(output), ...tools);
  Object.assign(error, others);
}

function fillIn(template: string, values: readonly Loose[]): Writer {
  return (output) => {
    for (const [position, part] of template.split(/\{(\d+)\}/).entries()) {
      const value = values[Number(part)];
      if (position % 2 === 0) output.error(part);
      else if (!(part in values)) output.text(`{${part}}`);
      else if (value?.isMagicPen) output.append(value);
      else output.appendInspected(value);
    }
  };
}

/**
 * Converts a failed chained assertion to a `SentenceError`. Any error that is not a failed
 * assertion is thrown again.
 */
export function asSentenceError(thrown: unknown, vocabulary: Vocabulary): SentenceError {
  if (isSentenceError(thrown)) return thrown;
  if (!(thrown instanceof AssertionError)) throw thrown;
  const error = SentenceError.create(vocabulary);
  error.output = (output) => output.appendTokens(thrown.getErrorMessage().tokens());
  return error;
}

/** Makes the failure of the assertion of `scope`, caused by the inner failure `thrown`. */
export function wrap(thrown: unknown, scope: Failed, vocabulary: Vocabulary): SentenceError {
  return SentenceError.create(vocabulary, scope, asSentenceError(thrown, vocabulary));
}

/**
 * Prepares an error for the user: it gets their line, and the fields that runners and editors read.
 */
export function surface(thrown: unknown, site: Error): unknown {
  if (!isSentenceError(thrown) || thrown.site !== undefined) return thrown;
  thrown.site = site;
  // Bun finds the failing line only in a stack that is plain data. It prints the message by itself.
  if ('Bun' in globalThis) thrown.stack = site.stack;
  const { actual, expected } = comparisonOf(thrown) ?? {};
  const matcherResult = {
    pass: false,
    get message(): string {
      return thrown.message;
    },
  };
  hide(thrown, { matcherResult, ...(comparisonOf(thrown) && { actual, expected }) });
  if (isError(thrown.originalError)) hide(thrown, { cause: thrown.originalError });
  return thrown;
}
