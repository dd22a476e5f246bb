import { isObject, tagOf } from '@tellwhy/equality';
import { type BuiltIn, builtIns, cause, type Outcome } from '@tellwhy/expect';
import type { Call } from '../call.ts';

/** What a `toThrow` came to in Vitest's hands. */
export function outcomeOf({ outcome, flags, received }: Call): Outcome {
  return outcome ?? { how: flags.promise === 'rejects' ? 'threw' : 'settled', value: received };
}

/** Vitest compares what was thrown with an expected object as `toEqual` would. */
export function toThrowFor(expected: unknown): BuiltIn {
  const { toEqual, toThrow } = builtIns;
  if (!isObject(expected) || tagOf(expected) === '[object RegExp]') return toThrow;
  return {
    ...toThrow,
    explain(subject, _, args): ReturnType<BuiltIn['explain']> {
      const { how, value } = subject as Outcome;
      return how === 'threw'
        ? [...toEqual.explain(value, expected, args), cause(value)]
        : toThrow.explain(subject, expected, args);
    },
  };
}
