import { count } from '../output/size.ts';
import { type Token, token } from '../output/token.ts';
import { boundaryAt, escapeString } from '../text/characters.ts';
import { tidyName } from './names.ts';

export function printPrimitive(value: unknown, room: number): Token[] {
  switch (typeof value) {
    case 'string':
      return printString(value, room);
    case 'number':
      return [token(Object.is(value, -0) ? '-0' : String(value), 'number')];
    case 'bigint':
      return [token(`${tidyName(String(value), room)}n`, 'number')];
    case 'symbol':
      return [token(tidyName(value.toString()), 'keyword')];
    default:
      return [token(String(value), 'keyword')];
  }
}

function printString(text: string, room: number): Token[] {
  let end = Math.min(text.length, room);
  // Escapes make a text up to six times as long.
  while (end > 20 && escapeString(text.slice(0, end)).length > 2 * room) end >>= 1;
  const shown = text.slice(0, boundaryAt(text, end));
  if (text.length - shown.length < 20) return [token(`"${escapeString(text)}"`, 'string')];
  return [
    token(`"${escapeString(shown)}…"`, 'string'),
    token(` (${count(text.length - shown.length, 'more character')})`, 'muted'),
  ];
}

export function isIdentifier(key: string): boolean {
  return (
    key.length <= 80 &&
    /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) &&
    escapeString(key) === key
  );
}

/** A key as an object literal would spell it. */
export function printKey(key: PropertyKey): Token[] {
  if (typeof key === 'symbol') return [token('['), ...printPrimitive(key, 80), token(']')];
  const name = String(key);
  return isIdentifier(name) || /^\d{1,15}$/.test(name)
    ? [token(name, 'property')]
    : printString(name, 80);
}
