import { isMatcher, isObject, tagOf } from '@tellwhy/equality/values';
import type { Values } from './values.ts';

/** A style that a pattern asks for, and that the element has not got. */
export interface StyleFault {
  readonly name: string;
  readonly actual: unknown;
  readonly expected: unknown;
}

/** A semicolon in a quoted text or a URL ends no declaration. */
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;

/**
 * Compares two `style` attributes by declaration. Returns undefined if one of them cannot be read
 * that way.
 */
export function styleFaultsOf(
  actual: unknown,
  expected: unknown,
  values: Values,
): StyleFault[] | undefined {
  const [has, needs] = [actual, expected].map(declarationsOf);
  // A pattern that names no style would match any.
  if (has === undefined || needs === undefined || needs.size === 0) return undefined;
  return Array.from(needs, ([name, value]) => ({
    name,
    actual: has.get(name),
    expected: value,
  })).filter((each) => values.compare(each.actual, each.expected) !== true);
}

function declarationsOf(style: unknown): Map<string, unknown> | undefined {
  if (typeof style === 'string') return new Map(style.match(DECLARATION)?.flatMap(parse));
  if (!isObject(style) || isMatcher(style) || tagOf(style) !== '[object Object]') return undefined;
  return new Map(
    Object.entries(style).map(([key, value]) => [
      isVariable(key) ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase(),
      value,
    ]),
  );
}

/**
 * Parses one declaration. One without a colon is kept, so that a mistake in a pattern matches
 * nothing.
 */
function parse(declaration: string): [string, string][] {
  const [start, ...rest] = declaration.split(':');
  const name = start.trim();
  if (name === '' && rest.length === 0) return [];
  return [[isVariable(name) ? name : name.toLowerCase(), rest.join(':').trim()]];
}

/** True for a CSS variable, the only kind of property whose name is case-sensitive. */
function isVariable(name: string): boolean {
  return name.startsWith('--');
}
