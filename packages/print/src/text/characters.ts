/**
 * Characters that control a terminal or reorder the text around them, except line feeds and tabs.
 */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
const CONTROL = /[\0-\x08\v-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Characters that are invisible, or look like an ordinary space. */
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const NAMES: Record<string, string> = {
  '\0': 'null',
  '\t': 'tab',
  '\n': 'line feed',
  '\r': 'carriage return',
  '\u001b': 'escape',
  '\u00a0': 'no-break space',
  '\u00ad': 'soft hyphen',
  '\u2002': 'en space',
  '\u2003': 'em space',
  '\u2007': 'figure space',
  '\u2009': 'thin space',
  '\u200a': 'hair space',
  '\u200b': 'zero-width space',
  '\u200c': 'zero-width non-joiner',
  '\u200d': 'zero-width joiner',
  '\u200e': 'left-to-right mark',
  '\u200f': 'right-to-left mark',
  '\u2010': 'hyphen',
  '\u2011': 'non-breaking hyphen',
  '\u2013': 'en dash',
  '\u2014': 'em dash',
  '\u2018': 'left single quotation mark',
  '\u2019': 'right single quotation mark',
  '\u201c': 'left double quotation mark',
  '\u201d': 'right double quotation mark',
  '\u2026': 'ellipsis',
  '\u2028': 'line separator',
  '\u2029': 'paragraph separator',
  '\u202f': 'narrow no-break space',
  '\u2060': 'word joiner',
  '\u2212': 'minus sign',
  '\u3000': 'ideographic space',
  '\ufe0f': 'emoji variation selector',
  '\ufeff': 'byte order mark',
  '\ufffd': 'replacement character',
};

const FAMILIES: readonly (readonly [RegExp, string])[] = [
  [/\p{M}/u, 'combining mark'],
  [/\p{Script=Cyrillic}/u, 'Cyrillic'],
  [/\p{Script=Greek}/u, 'Greek'],
  [/[\uff01-\uff5e]/, 'full-width'],
  [/\p{Cs}/u, 'lone surrogate'],
];

export function escapeControls(text: string): string {
  return text.replace(CONTROL, escapeCharacter);
}

export function escapeInvisible(text: string): string {
  return isAscii(text) ? text : text.replace(INVISIBLE, escapeCharacter);
}

/** Escapes the invisible characters in a line, but keeps its tabs. */
export function escapeLine(line: string): string {
  return line.split('\t').map(escapeInvisible).join('\t');
}

export function escapeNonAscii(text: string): string {
  return text.replace(/[^ -~]/gu, escapeCharacter);
}

/** Escapes a text for use inside a string literal in double quotes. */
export function escapeString(text: string): string {
  return /^[ !#-[\]-~]*$/.test(text) ? text : escapeInvisible(text.replace(/["\\]/g, '\\$&'));
}

export function isInvisible(character: string): boolean {
  return escapeInvisible(character) !== character;
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Such as `U+00A0 (no-break space)`. */
export function nameCharacter(character: string): string {
  const code = `U+${hexOf(character).toUpperCase()}`;
  const name = NAMES[character] ?? FAMILIES.find(([family]) => family.test(character))?.[1];
  return name === undefined ? code : `${code} (${name})`;
}

/** True when a reader may well take one text for the other. */
export function lookAlike(a: string, b: string): boolean {
  if (a.normalize('NFKC') === b.normalize('NFKC') || /^\p{M}/u.test(a) || /^\p{M}/u.test(b))
    return true;
  const [plain, other] = isAscii(a) ? [a, b] : [b, a];
  if (!isAscii(plain) || plain.length !== other.length) return false;
  return /^[ -~\p{P}\p{Sm}\p{Sk}\p{Lm}\p{Script=Cyrillic}\p{Script=Greek}\u0131\u0251\u0261]+$/u.test(
    other,
  );
}

function escapeCharacter(character: string): string {
  const hex = hexOf(character);
  return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`);
}

function hexOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).padStart(4, '0');
}

/** Moves `index` back from the middle of a surrogate pair. */
export function boundaryAt(text: string, index: number): number {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}

export function commonStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return Math.min(boundaryAt(a, length), boundaryAt(b, length));
}

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/gu;

/** How many columns of a terminal a text takes, once it has been escaped. */
export function columnsOf(text: string): number {
  if (isAscii(text)) return text.length;
  return [...text.replace(/[\p{Mn}\p{Me}\p{Emoji_Modifier}]/gu, '').replace(WIDE, '  ')].length;
}
