import type { Style } from '@tellwhy/print';

/** The pen's methods that only colour their text, with what each means in our output. */
export const COLOURS = {
  error: 'received',
  success: 'expected',
  jsBoolean: 'keyword',
  jsComment: 'comment',
  jsFunctionName: 'function',
  jsKey: 'property',
  jsKeyword: 'keyword',
  jsNumber: 'number',
  jsPrimitive: 'keyword',
  jsRegexp: 'regexp',
  jsString: 'string',
  diffAddedLine: 'expected',
  diffAddedHighlight: 'expected-change',
  diffAddedSpecialChar: 'expected-change',
  diffRemovedLine: 'received',
  diffRemovedHighlight: 'received-change',
  diffRemovedSpecialChar: 'received-change',
  partialMatchHighlight: 'cause',
  bold: 'heading',
  dim: 'muted',
  italic: 'parameter',
  underline: 'heading',
  inverse: 'heading',
  hidden: 'muted',
  strikeThrough: 'muted',
  black: 'plain',
  white: 'plain',
  gray: 'muted',
  red: 'received',
  green: 'expected',
  yellow: 'cause',
  blue: 'class',
  magenta: 'keyword',
  cyan: 'string',
  bgBlack: 'plain',
  bgWhite: 'plain',
  bgRed: 'received-change',
  bgGreen: 'expected-change',
  bgYellow: 'cause',
  bgBlue: 'class',
  bgMagenta: 'keyword',
  bgCyan: 'string',
  // Unexpected's output takes these in lower case too.
  strikethrough: 'muted',
  bgblack: 'plain',
  bgwhite: 'plain',
  bgred: 'received-change',
  bggreen: 'expected-change',
  bgyellow: 'cause',
  bgblue: 'class',
  bgmagenta: 'keyword',
  bgcyan: 'string',
} as const satisfies Record<string, Style>;

export type Colour = keyof typeof COLOURS;

/** Names of colours, each with the names that it stands for. */
export type Theme = Readonly<Record<string, string | readonly string[]>>;

/** Aliases are followed only this far, because a theme may have a cycle. */
const MAX_ALIASES = 8;

/** Returns the style of the first of `names` that has one. A colour such as `#ff1a53` has none. */
export function styleOf(names: readonly unknown[], theme: Theme, aliases = 0): Style {
  for (const name of names.flat().map(String)) {
    let style: Style = Object.hasOwn(COLOURS, name) ? COLOURS[name as Colour] : 'plain';
    if (Object.hasOwn(theme, name) && aliases < MAX_ALIASES)
      style = styleOf([theme[name]], theme, aliases + 1);
    if (style !== 'plain') return style;
  }
  return 'plain';
}
