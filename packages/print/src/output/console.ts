import { LOOKS } from './html.ts';
import type { Token } from './token.ts';

/** The arguments with which a browser's `console.log` writes `tokens` in colour. */
export function toConsoleArguments(tokens: readonly Token[]): string[] {
  const template = tokens.map(({ text }) => `%c${text.replaceAll('%', '%%')}`).join('');
  return [template, ...tokens.map(({ style }) => LOOKS[style] ?? '')];
}
