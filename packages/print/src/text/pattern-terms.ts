import type { Span } from './marks.ts';

/** One piece of a regular expression with its quantifier. Its span is its place in the source. */
export interface Term extends Span {
  /** A `character` takes one, an `edge` such as `^` none. What is `opaque` needs a real engine. */
  readonly kind: 'character' | 'edge' | 'group' | 'opaque';
  /** Without the quantifier. */
  readonly source: string;
  readonly alternatives: readonly (readonly Term[])[];
  readonly min: number;
  readonly max: number;
}

const OPENING = /\((?:\?(?:<?[=!]|<[^>]+>|[a-z-]*:))?/y;
const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|k<[^>]+>|\d+|.)`;
const ATOM = new RegExp(String.raw`\[(?:\\.|[^\]\\])*\]|${ESCAPE}|.`, 'sy');
const UNICODE_ATOM = new RegExp(
  String.raw`\\[pPu]\{[^}]+\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|${ATOM.source}`,
  'suy',
);
const QUANTIFIER = /(?:[*+?]|\{(\d+)(,?)(\d*)\})\??/y;

/** The alternatives of a valid pattern, each as its terms. It cannot read the `v` flag's classes. */
export function termsOf(source: string, isUnicode: boolean): Term[][] {
  let at = 0;
  const take = (syntax: RegExp): RegExpExecArray | null => {
    syntax.lastIndex = at;
    const match = syntax.exec(source);
    at += match?.[0].length ?? 0;
    return match;
  };

  const readAlternatives = (): Term[][] => {
    const alternatives: Term[][] = [[]];
    while (at < source.length && source[at] !== ')') {
      if (take(/\|/y)) alternatives.push([]);
      else alternatives[alternatives.length - 1].push(readTerm());
    }
    return alternatives;
  };

  const readTerm = (): Term => {
    const start = at;
    const opening = take(OPENING)?.[0];
    const alternatives = opening === undefined ? [] : readAlternatives();
    take(opening === undefined ? (isUnicode ? UNICODE_ATOM : ATOM) : /\)/y);
    const atom = source.slice(start, at);
    const [min, max] = boundsOf(take(QUANTIFIER));
    return { kind: kindOf(atom), source: atom, alternatives, min, max, start, end: at };
  };
  return readAlternatives();
}

function kindOf(atom: string): Term['kind'] {
  if (/^(?:[$^]|\\[bB])$/.test(atom)) return 'edge';
  if (/^\((?!\?)|^\(\?(?::|<[^=!])/.test(atom)) return 'group';
  return /^\(|^\\(?:[1-9k]|0\d|c$)/.test(atom) ? 'opaque' : 'character';
}

function boundsOf(quantifier: RegExpExecArray | null): [min: number, max: number] {
  if (quantifier === null) return [1, 1];
  const [[sign], min, comma, max] = quantifier;
  if (sign !== '{') return [sign === '+' ? 1 : 0, sign === '?' ? 1 : Number.POSITIVE_INFINITY];
  return [Number(min), comma === '' ? Number(min) : Number(max || Number.POSITIVE_INFINITY)];
}

const SPACES: Record<string, string> = { '\\n': '\n', '\\r': '\r', '\\t': '\t' };

/** The one character that a term stands for, if it stands for just one. */
export function literalOf({ kind, source, min, max }: Term): string | undefined {
  if (kind !== 'character' || min !== 1 || max !== 1 || /^[.[]/.test(source)) return undefined;
  if (!source.startsWith('\\')) return source;
  return /^\\\W$/.test(source) ? source[1] : SPACES[source];
}
