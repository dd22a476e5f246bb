import { fromCallback, secondLook } from '../callbacks.ts';
import { isError, isObject, tagOf } from '../recognise.ts';
import type { Rules } from '../rules.ts';
import type { Walk } from '../walk.ts';
import { laxityOf, noteAnswer } from './lax-matchers.ts';

/** In a specification, a function is a predicate, and a regular expression is run against a text. */
export function compareWithSpec(
  a: unknown,
  b: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (a === b) return undefined;
  if (tagOf(b) === '[object RegExp]' && tagOf(a) !== '[object RegExp]') {
    const text = isObject(a) && isError(a) ? a.message : a;
    // The tag says that it is a regular expression. `search` leaves a global one as it was.
    return (
      (typeof text === 'string' && text.search(b as RegExp) !== -1) ||
      walk.mismatch('matcher', a, b, rules)
    );
  }
  // A class cannot be called, so it is compared as a value.
  if (typeof b !== 'function' || Function.prototype.toString.call(b).startsWith('class'))
    return undefined;
  if (rules.strict && laxityOf(b, a) !== undefined) return walk.mismatch('lax', a, b, rules);
  if (rules.trustsCallbacks || secondLook.isQuiet) return true;
  try {
    return Boolean(noteAnswer(b, b(a))) || walk.mismatch('matcher', a, b, rules);
  } catch (error) {
    throw fromCallback(error);
  }
}
