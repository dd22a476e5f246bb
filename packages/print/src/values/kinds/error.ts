import { type Fields, isError } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { ValueKind, ValuePrinter } from '../kind.ts';
import { nameOfClass, tidyName } from '../names.ts';
import { ownValue, shownKeysOf } from '../properties.ts';

export const errorKind: ValueKind = {
  is: isError,
  show(error, printer) {
    const [title, keys] = [titleOfError(error, printer), keysOfError(error)];
    return keys.length === 0
      ? printer.leaf(token(title, 'class'))
      : printer.record(title, error, keys);
  },
};

/** The class of an error, with its `name` where that says more: `DOMException (AbortError)`. */
export function nameOfError(error: object): string {
  const [made, given] = [nameOfClass(error), Reflect.get(error, 'name')];
  const name = typeof given === 'string' && given !== '' ? tidyName(given) : 'Error';
  if (made === 'Error' || made === 'anonymous') return name;
  return name === 'Error' || name === made ? made : `${made} (${name})`;
}

export function titleOfError(error: Fields, printer: ValuePrinter): string {
  const text = String(error.message);
  // A ZodError's message is its issues again, as JSON.
  const isRepeated = text.startsWith('[\n') && ownValue(error, 'issues') !== undefined;
  const message = isRepeated ? '' : tidyName(printer.mask(text), printer.room);
  return `[${nameOfError(error)}${message === '' ? '' : `: ${message}`}]`;
}

/** Lists the keys of an error to print, without the stack and those that its title shows. */
export function keysOfError(error: Fields): PropertyKey[] {
  const hidden = ['code', 'cause', 'errors', 'issues'].filter(
    (key) => Object.hasOwn(error, key) && error[key] !== undefined,
  );
  return [...new Set([...shownKeysOf(error), ...hidden])].filter(
    (key) => key !== 'stack' && key !== 'message' && key !== 'name' && !isBrand(error, key),
  );
}

/** True for a symbol by which a library recognises its own errors. */
function isBrand(error: Fields, key: PropertyKey): boolean {
  return typeof key === 'symbol' && ownValue(error, key) === true;
}
