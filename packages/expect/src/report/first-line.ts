import { type Style, type Token, tidyName, token } from '@tellwhy/print';
import type { Hint } from '../matchers/matcher.ts';

/** How a matcher was reached. */
export interface Use {
  readonly name: string;
  readonly isNot: boolean;
  readonly promise: '' | 'resolves' | 'rejects';
  /** The second argument of `expect`, in runners that take one. */
  readonly message?: string;
}

/** Parameters that say how to compare, and not what to expect. Jest leaves them uncoloured. */
const SETTINGS = new Set(['n', 'precision']);

/** Jest's first line, character for character: people and tools search for it. */
export function firstLine({ name, isNot, promise, message }: Use, hint: Partial<Hint>): Token[] {
  const { received = 'received', expected = ['expected'], comment } = hint;
  const muted = (text: string): Token => token(text, 'muted');
  const word = (text: string, style: Style): Token => token(tidyName(text, 200), style);
  const links = [promise, isNot ? 'not' : '', name].filter((link) => link !== '');
  return [
    ...(message ? [token(`${message}: `)] : []),
    ...(received === ''
      ? [muted('expect')]
      : [muted('expect('), word(received, 'received'), muted(')')]),
    ...links.flatMap((link) => [muted('.'), token(link)]),
    muted('('),
    ...expected.flatMap((text, index) => [
      muted(index === 0 ? '' : ', '),
      word(text, SETTINGS.has(text) ? 'plain' : 'expected'),
    ]),
    muted(comment === undefined ? ')' : `) // ${comment}`),
  ];
}
