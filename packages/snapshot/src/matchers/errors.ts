import { bounds, endless } from '@tellwhy/equality/runtime';
import { type Fields, isError, isPrimitive } from '@tellwhy/equality/values';
import { token } from '@tellwhy/print';
import { bun } from '../text/buns-format.ts';
import { compare, type Question, usageOf } from './compare.ts';
import type { SnapshotContext, SnapshotResult } from './context.ts';
import { failure, misuse, negated } from './failures.ts';

/**
 * Passes when a function throws an error whose message is that of the stored snapshot.
 *
 * @example
 * expect(() => parse('{')).toThrowErrorMatchingSnapshot();
 */
export function toThrowErrorMatchingSnapshot(
  this: SnapshotContext,
  received: unknown,
  hint?: string,
  fromPromise?: boolean,
): SnapshotResult {
  const name = 'toThrowErrorMatchingSnapshot';
  return compareThrown({ context: this, name, isInline: false, hint }, received, fromPromise);
}

/**
 * Like `toThrowErrorMatchingSnapshot`, but the snapshot is written in the test.
 *
 * @example
 * await expect(load('')).rejects.toThrowErrorMatchingInlineSnapshot(`"No path"`);
 */
export function toThrowErrorMatchingInlineSnapshot(
  this: SnapshotContext,
  received: unknown,
  written?: string,
  fromPromise?: boolean,
): SnapshotResult {
  const name = 'toThrowErrorMatchingInlineSnapshot';
  const question = { context: this, name, isInline: true, written };
  if (written !== undefined && typeof written !== 'string')
    return misuse(usageOf(question), 'Inline snapshot must be a string', written);
  return compareThrown(question, received, fromPromise);
}

function compareThrown(question: Question, received: unknown, fromPromise = false): SnapshotResult {
  const usage = usageOf(question);
  if (!fromPromise && typeof received !== 'function')
    return misuse({ ...usage, shows: [] }, 'received value must be a function', received);
  if (question.context.isNot) return negated(usage);
  const thrown = fromPromise ? received : thrownBy(received as () => unknown);
  if (thrown === undefined) return failure(usage, [token('Received function did not throw')]);
  return compare(
    { ...question, thrown },
    isPrimitive(thrown) ? thrown : messageOf(thrown as Fields),
  );
}

function thrownBy(call: () => unknown): unknown {
  try {
    const result = call();
    return result instanceof Promise ? bun.format?.rejectionOf(result) : undefined;
  } catch (thrown) {
    return thrown;
  }
}

/** The message, with a line for each cause that is an error or a text. */
function messageOf(error: Fields): unknown {
  let { message, cause } = error;
  const seen = new Set<unknown>([error]);
  for (; isError(cause) && !seen.has(cause); cause = cause.cause) {
    if (seen.add(cause).size > bounds.maxDepth)
      throw endless('maxDepth', 'the causes go on and on');
    message = `${message}\nCause: ${cause.message}`;
  }
  return typeof cause === 'string' ? `${message}\nCause: ${cause}` : message;
}
