import { hasTraps, isOffLimits } from '@tellwhy/equality/strict';
import { isArray, isError, isObject, tagOf } from '@tellwhy/equality/values';
import type { Clue } from '@tellwhy/journal';
import { firstInFile } from '@tellwhy/stack';
import { framesOf } from '../report/error-stack.ts';
import type { Attempt } from '../report/failures.ts';

/** How V8 and Bun word a slip. Writing to a frozen object is not among them, as tests do that on purpose. */
const SLIP =
  /is not (?:a function|defined|an object)|^Cannot (?:read|set) properties of|^Can't find variable|before initialization/;

/** The clue of an assertion that has passed. `subject` is what its matcher has prepared. */
export function clueOf({ name, received, args }: Attempt, subject: unknown): Clue {
  if (name.startsWith('toThrow') && args.length === 0)
    return clueOfThrown(Object(subject).value) ?? { kind: 'plain' };
  if (received === undefined) return { kind: 'undefined' };
  if (received === args[0] && isObject(received) && hasTraps(received)) return { kind: 'proxy' };
  const isEmpty = /^toBe[A-Z]/.test(name) && isEmptyList(received);
  return { kind: isEmpty ? 'empty-list' : 'plain' };
}

function isEmptyList(value: unknown): boolean {
  if (isOffLimits(value)) return false;
  const isList = isArray(value) || /NodeList|HTMLCollection/.test(tagOf(value));
  return isList && Object(value).length === 0;
}

function clueOfThrown(thrown: unknown): Clue | undefined {
  if (isOffLimits(thrown, ['name', 'message']) || !isError(thrown)) return undefined;
  const { name, message } = thrown;
  if (!/^(?:Type|Reference)Error$/.test(name) || !SLIP.test(message)) return undefined;
  const frame = firstInFile(framesOf(thrown));
  if (frame === undefined) return undefined;
  const { path, line, column } = frame;
  return {
    kind: 'engine-error',
    error: { text: `${name}: ${message}`, place: { path, line, column } },
  };
}
