import { tidyName } from '../values/names.ts';
import { type Style, type Token, token } from './token.ts';

/**
 * The words that vary in the first line of a failure: `expect(received).name(expected) // comment`.
 */
export interface Hint {
  readonly received: string;
  readonly expected: readonly string[];
  readonly comment: string;
}

/** How a matcher was called: its name, and the modifiers before it. */
export interface Use {
  readonly name: string;
  readonly isNot: boolean;
  readonly promise: '' | 'resolves' | 'rejects';
  /** The second argument of `expect`, in runners that take one. */
  readonly message?: string;
}

/** Parameters that say how to compare, and not what to expect. Jest leaves them uncoloured. */
const SETTINGS = new Set(['n', 'precision', 'hint']);

/** Prints the first line exactly as Jest does, because people and tools search for it. */
export function firstLine({ name, isNot, promise, message }: Use, hint: Partial<Hint>): Token[] {
  const { received = 'received', expected = ['expected'], comment } = hint;
  const muted = (text: string): Token => token(text, 'muted');
  const word = (text: string, style: Style): Token => token(tidyName(text, 200), style);
  const line = message ? [token(`${message}: `)] : [];
  if (received === '') line.push(muted('expect'));
  else line.push(muted('expect('), word(received, 'received'), muted(')'));
  for (const link of [promise, isNot ? 'not' : '', name])
    if (link !== '') line.push(muted('.'), token(link));
  line.push(muted('('));
  for (const [index, text] of expected.entries())
    line.push(
      muted(index === 0 ? '' : ', '),
      word(text, SETTINGS.has(text) ? 'plain' : 'expected'),
    );
  line.push(muted(comment === undefined ? ')' : `) // ${comment}`));
  return line;
}
