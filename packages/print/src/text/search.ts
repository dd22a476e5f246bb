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
  /** An excerpt around the place, for a text that is too long to underline. */
  readonly closeUp?: { readonly label: string; readonly tokens: Token[] };
  /** The `^` and `~` that go under the close-up, or else under the text. */
  readonly signs?: Token;
  /** A sentence that says where the place is. It is absent if nothing in the text comes near. */
  readonly sentence?: Token;
}

/** Prints the pieces that a message about a search is laid out from. */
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
