import type { AST } from '@eslint-community/regexpp';
import { regexpp } from '../libraries.ts';
import type { Span } from './marks.ts';

/** One piece of a regular expression with its quantifier. Its span is its place in the source. */
export interface Term extends Span {
  /**
   * A `character` consumes one character, and an `edge` such as `^` none. An `opaque` term needs a
   * real RegExp engine.
   */
  readonly kind: 'character' | 'edge' | 'group' | 'opaque';
  /** The term's source, without its quantifier. */
  readonly source: string;
  readonly alternatives: readonly (readonly Term[])[];
  readonly min: number;
  readonly max: number;
}

/**
 * The meaning of escapes such as `\1` and `\k` depends on the rest of the pattern, so they cannot
 * be run alone.
 */
const LEGACY_ESCAPE = /^\\(?:[1-9k]|0\d|$)/;

/**
 * Splits a valid pattern into its alternatives, each a list of terms. It does not support the `v`
 * flag's classes.
 */
export function termsOf(source: string, unicode: boolean): Term[][] {
  const parser = new regexpp.RegExpParser();
  return alternativesOf(parser.parsePattern(source, 0, source.length, { unicode }));
}

function alternativesOf({ alternatives }: { alternatives: AST.Alternative[] }): Term[][] {
  return alternatives.map(({ elements }) => elements.map(termOf));
}

function termOf(element: AST.Element): Term {
  const [atom, { min, max }] =
    element.type === 'Quantifier' ? [element.element, element] : [element, { min: 1, max: 1 }];
  const alternatives = 'alternatives' in atom ? alternativesOf(atom) : [];
  const { start, end } = element;
  return { kind: kindOf(atom), source: atom.raw, alternatives, min, max, start, end };
}

function kindOf(atom: AST.Element): Term['kind'] {
  switch (atom.type) {
    case 'Assertion':
      return 'alternatives' in atom ? 'opaque' : 'edge';
    case 'CapturingGroup':
      return 'group';
    case 'Group':
      return atom.modifiers ? 'opaque' : 'group';
    case 'Backreference':
      return 'opaque';
    default:
      return LEGACY_ESCAPE.test(atom.raw) ? 'opaque' : 'character';
  }
}

const SPACES: Record<string, string> = { '\\n': '\n', '\\r': '\r', '\\t': '\t' };

/**
 * Returns the character that a term matches, or undefined unless it matches exactly one literal
 * character.
 */
export function literalOf({ kind, source, min, max }: Term): string | undefined {
  if (kind !== 'character' || min !== 1 || max !== 1 || /^[.[]/.test(source)) return undefined;
  if (!source.startsWith('\\')) return source;
  return /^\\\W$/.test(source) ? source[1] : SPACES[source];
}
