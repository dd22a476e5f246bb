import type { Limits } from '../output/size.ts';
import { type Token, token } from '../output/token.ts';
import { escapeInvisible } from './characters.ts';
import { bothEnds, markLine } from './marks.ts';
import { showText } from './show-text.ts';
import { sightingOf } from './sighting.ts';

/** A substring or a pattern that was looked for in a text. */
export interface Search {
  readonly text: string;
  readonly sought: string | RegExp;
  readonly isFound: boolean;
}

export interface ShownSearch {
  readonly sought: Token[];
  readonly text: Token[];
  /** The place by itself, where the text is too long to point into. */
  readonly closeUp?: { readonly label: string; readonly tokens: Token[] };
  /** The `^` and `~` that go under the close-up, or else under the text. */
  readonly signs?: Token;
  /** Where the place is. There is none if nothing comes near. */
  readonly sentence?: Token;
}

/** The pieces from which a matcher lays out a search. */
export function showSearch({ text, sought, isFound }: Search, limits: Limits): ShownSearch {
  const sighting = sightingOf(text, sought, isFound);
  const {
    tokens,
    closeUp,
    signs = closeUp?.signs,
  } = showText(text, 'received', limits, sighting?.marks);
  const soughtMarks = sighting?.soughtMarks ?? [];
  const printPattern = ({ source, flags }: RegExp): Token[] => [
    token('/', 'expected'),
    ...markLine(
      source,
      bothEnds(source.length, limits.value),
      soughtMarks,
      'expected',
      escapeInvisible,
    ).tokens,
    token(`/${flags}`, 'expected'),
  ];
  return {
    sought:
      typeof sought === 'string'
        ? showText(sought, 'expected', { ...limits, bytes: limits.bytes / 2 }, soughtMarks).tokens
        : printPattern(sought),
    text: tokens,
    closeUp: sighting && closeUp && { label: sighting.label, tokens: closeUp.tokens },
    signs: signs ? token(signs, 'cause') : undefined,
    sentence: sighting && token(sighting.sentence, 'cause'),
  };
}
