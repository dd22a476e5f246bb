import { asyncPredicate } from './rules/async-predicate.ts';
import { bufferBytes } from './rules/buffer-bytes.ts';
import { builtInSample } from './rules/built-in-sample.ts';
import { deepMock } from './rules/deep-mock.ts';
import { emptyText } from './rules/empty-text.ts';
import { errorFields } from './rules/error-fields.ts';
import { getterState } from './rules/getter-state.ts';
import { internalState } from './rules/internal-state.ts';
import { iterableMembers } from './rules/iterable-members.ts';
import { matchedTwice } from './rules/matched-twice.ts';
import { notAString } from './rules/not-a-string.ts';
import { notAnArray } from './rules/not-an-array.ts';
import { notAnObject } from './rules/not-an-object.ts';
import { surplusArguments } from './rules/surplus-arguments.ts';
import { tolerance } from './rules/tolerance.ts';
import { unreadableValue } from './rules/unreadable-value.ts';

/** The kinds of false pass that can lie inside a comparison. */
export const COMPARISON_RULES = {
  getterState,
  internalState,
  bufferBytes,
  unreadableValue,
  errorFields,
  matchedTwice,
  iterableMembers,
  builtInSample,
  notAnObject,
  notAnArray,
  notAString,
  emptyText,
  tolerance,
  surplusArguments,
  asyncPredicate,
  deepMock,
} as const;
