import { isObject } from '@tellwhy/equality/values';
import { compare } from './compare.ts';
import type { SnapshotContext, SnapshotResult } from './context.ts';
import { misuse } from './failures.ts';

/**
 * Passes when the value is written as its stored snapshot is. It takes a hint for the name, after
 * optional properties, which are matched as by `toMatchObject` and stored in place of their values.
 *
 * @example
 * expect(order).toMatchSnapshot({ id: expect.any(Number) }, 'paid');
 */
export function toMatchSnapshot(
  this: SnapshotContext,
  received: unknown,
  ...args: [propertiesOrHint?: object | string, hint?: string]
): SnapshotResult {
  const question = { context: this, name: 'toMatchSnapshot', isInline: false };
  const [first, hint] = args;
  if (args.length === 0) return compare(question, received);
  if (args.length === 1 && typeof first === 'string')
    return compare({ ...question, hint: first }, received);
  if (isObject(first)) return compare({ ...question, properties: first, hint }, received);
  const shows = args.length === 1 ? ['properties'] : ['properties', 'hint'];
  return misuse({ ...question, shows }, 'Expected properties must be an object', first);
}

/**
 * Like `toMatchSnapshot`, but the snapshot is written in the test. A call without one gets it
 * written in.
 *
 * @example
 * expect(1 + 2).toMatchInlineSnapshot(`3`);
 */
export function toMatchInlineSnapshot(
  this: SnapshotContext,
  received: unknown,
  ...args: [propertiesOrSnapshot?: object | string, snapshot?: string]
): SnapshotResult {
  const question = { context: this, name: 'toMatchInlineSnapshot', isInline: true };
  const [first, written] = args;
  if (args.length === 0) return compare(question, received);
  if (args.length === 1 && typeof first === 'string')
    return compare({ ...question, written: first }, received);
  const shows = args.length === 1 ? ['properties'] : ['properties', 'snapshot'];
  if (!isObject(first))
    return misuse({ ...question, shows }, 'Expected properties must be an object', first);
  if (args.length > 1 && typeof written !== 'string')
    return misuse({ ...question, shows }, 'Inline snapshot must be a string', written);
  return compare({ ...question, properties: first, written }, received);
}
