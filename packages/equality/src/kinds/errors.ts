import { type Fields, isError } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { enterStructure } from './cycles.ts';
import { compareKeys } from './keys.ts';

export function areErrors(received: Fields, expected: Fields, rules: Rules): boolean {
  if (rules.wholeErrors) return isError(received) && isError(expected);
  // `instanceof` is Jest's test. Errors from another realm are compared by their keys instead.
  return received instanceof Error && expected instanceof Error;
}

/** Compares two errors by message alone, as Jest does, unless `rules.wholeErrors` is set. */
export function compareErrors(
  received: Fields,
  expected: Fields,
  rules: Rules,
  walk: Walk,
): boolean {
  const goOn =
    received.message === expected.message ||
    walk.mismatch('value', received.message, expected.message, rules, 'message');
  if (!goOn || !rules.wholeErrors) return goOn;
  return (
    enterStructure(received, expected, rules, walk) ??
    (walk.fields(received, expected, ['name', 'cause', 'errors'], rules) &&
      compareKeys(received, expected, rules, walk))
  );
}
