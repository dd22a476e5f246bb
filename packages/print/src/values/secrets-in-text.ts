import { isSecretName, isSecretPath, isSecretUnder, MASK } from './secrets.ts';

/**
 * Patterns that match a name and its value: in a query or a form, in a header, in JSON, and as Node
 * prints them.
 */
const NAMED = [
  /((?:^|[?&#;\s])([\w.%[\]-]{1,60})=)([^&#;\s"']+)/g,
  /(^([\w-]{1,60}): )([^\r\n]+)(?=\r\n)/gm,
  /(\b(authorization): ?(?:Basic|Bearer|Token) )([^\s"']+)/gi,
  /("([\w.-]{1,60})": ?")((?:[^"\\]|\\.)+)/g,
  /("([\w.-]{1,60})": ?)(\d{3,})/g,
  /(\b([\w-]{1,60})'?: ')([^']+)/g,
  /(; name="([^"]{1,60})"\r\n\r\n)([^\r]+)/g,
];

/** A key whose value is an object or a list, in JSON or as Node prints it. */
const OPENING = /\b([\w-]{1,60})["']?: ?(?=[{[])/g;

/** A string, a number or a bracket. The group is the colon that makes it a key. */
const PIECE = /(?:"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|\b\d[\w.]*)(\s*:)?|[{}[\]]/g;

/**
 * Masks the values that follow a secret's name in `text`, and the password of a URL or of a form.
 */
export function maskText(text: string): string {
  // Every pattern needs a `:` or an `=`.
  if (!/[:=]/.test(text)) return text;
  return NAMED.reduce(
    (masked, pattern) =>
      masked.replace(pattern, (whole, lead, name, value) =>
        isSecretField(name, value) ? lead + MASK : whole,
      ),
    maskStructures(text)
      .replace(/<input\b[^<>]{0,1000}>/g, maskInput)
      .replace(/(:\/\/[^\s/:@]{0,100}:)[^\s/@]{1,500}@/g, `$1${MASK}@`),
  );
}

/** True for a secret field of a form. Its name may be a path, such as `token[value]`. */
function isSecretField(name: string, value: string): boolean {
  return isSecretUnder(name, value) || isSecretPath(name.split(/\[|%5B/i).slice(0, -1));
}

/** Masks each string and number in the objects and lists that stand under a secret's name. */
function maskStructures(text: string): string {
  let masked = '';
  let done = 0;
  for (const { 0: opening, 1: name, index } of text.matchAll(OPENING)) {
    if (index < done || !isSecretName(name) || isAmongErrors(text, index)) continue;
    PIECE.lastIndex = index + opening.length;
    let depth = 0;
    for (let piece = PIECE.exec(text); piece !== null; piece = PIECE.exec(text)) {
      const [whole, colon] = piece;
      if ('{['.includes(whole)) depth++;
      else if ('}]'.includes(whole)) depth--;
      masked += text.slice(done, piece.index) + (colon ? whole : maskPiece(whole));
      done = PIECE.lastIndex;
      if (depth === 0) break;
    }
  }
  return masked + text.slice(done);
}

function maskPiece(piece: string): string {
  if (/^\d/.test(piece)) return MASK;
  return piece.length > 2 ? piece[0] + MASK + piece[0] : piece;
}

/**
 * Whether the key at `index` is in an object named `errors`, which holds a validator's messages and
 * no secrets.
 */
function isAmongErrors(text: string, index: number): boolean {
  return /errors["']?: ?\{[^{}]*$/i.test(text.slice(Math.max(0, index - 1000), index));
}

function maskInput(tag: string): string {
  const names = Array.from(tag.matchAll(/\s(?:type|name)="([^"]*)"/g), ([, name]) => name);
  return names.some(isSecretName) ? tag.replace(/(\svalue=")[^"]+/, `$1${MASK}`) : tag;
}
