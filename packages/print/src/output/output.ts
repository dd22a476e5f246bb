import { host } from '@tellwhy/equality/runtime';
import { escapeControls } from '../text/characters.ts';
import { toAnsi } from './ansi.ts';
import { wantsColour } from './colour.ts';
import { toHtml } from './html.ts';
import { type Token, textOf, token } from './token.ts';

const RENDERERS = { text: textOf, ansi: toAnsi, html: toHtml };

export type Format = keyof typeof RENDERERS;

/**
 * Styled text, ready to be written in one format. Control characters in it are spelled out, so
 * that nothing from a user's value can drive a terminal.
 *
 * @example
 * new Output([{ text: '<b>', style: 'string' }], 'html').toString();
 * // <pre class="tellwhy"><span class="tellwhy-string">&lt;b&gt;</span></pre>
 */
export class Output {
  readonly format: Format;
  readonly #tokens: Token[] = [];

  constructor(tokens: readonly Token[], format: Format = 'text') {
    this.format = checked(format);
    for (const { text, style } of tokens) {
      if (text === '') continue;
      const before = this.#tokens.at(-1)?.style === style ? this.#tokens.pop()?.text : '';
      this.#tokens.push(token(before + escapeControls(text), style));
    }
  }

  tokens(): Token[] {
    return this.#tokens.map((piece) => ({ ...piece }));
  }

  toString(format: Format = this.format): string {
    return RENDERERS[checked(format)](this.#tokens);
  }
}

/** Turns tokens into a message, with colours if the terminal supports them. */
export function render(tokens: readonly Token[]): string {
  const hasColour = !host.wantsPlainMessages && wantsColour();
  return hasColour ? new Output(tokens, 'ansi').toString() : escapeControls(textOf(tokens));
}

function checked(format: Format): Format {
  if (Object.hasOwn(RENDERERS, format)) return format;
  throw new TypeError(`The format must be text, ansi or html. It was ${String(format)}.`);
}
