import { type Fields, isError } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { compareKeys } from './keys.ts';
import { enterStructure } from './objects.ts';

export function areErrors(a: Fields, b: Fields, rules: Rules): boolean {
  if (rules.wholeErrors) return isError(a) && isError(b);
  // `instanceof` is Jest's test. Errors from another realm are compared by their keys instead.
  return a instanceof Error && b instanceof Error;
}

export function compareErrors(a: Fields, b: Fields, rules: Rules, walk: Walk): boolean {
  const sameMessage =
    a.message === b.message || walk.mismatch('value', a.message, b.message, rules, 'message');
  if (!sameMessage || !rules.wholeErrors) return sameMessage;
  return (
    enterStructure(a, b, rules, walk) ??
    (walk.fields(a, b, ['name', 'cause', 'errors'], rules) && compareKeys(a, b, rules, walk))
  );
}
