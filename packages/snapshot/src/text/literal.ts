/**
 * `text` as a template literal. Half of a surrogate pair has no form in UTF-8, so it is escaped.
 * Jest reads that too, although it would itself write U+FFFD and never match again.
 */
export function templateOf(text: string): string {
  const escaped = text
    .replace(/[`\\]|\$\{/g, '\\$&')
    .replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
  return `\`${escaped}\``;
}

const SHORT_ESCAPES: Record<string, string> = { '\b': 'b', '\v': 'v', '\f': 'f', '\r': 'r' };

/** Like `templateOf`, but as Bun spells it, with escapes for most invisible characters. */
export function bunsTemplateOf(text: string): string {
  return templateOf(text).replace(
    /(?![\t\n\x7f-\x9f])[\p{Cc}\u2028\u2029\ufeff]/gu,
    (character) => {
      const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
      return `\\${SHORT_ESCAPES[character] ?? (code.length === 2 ? 'x' : 'u') + code}`;
    },
  );
}

/** A snapshot of several lines is stored with a line break at each end. */
export function framed(text: string): string {
  return text.includes('\n') ? `\n${text}\n` : text;
}

export function unframed(stored: string): string {
  return /^\n.+\n$/s.test(stored) ? stored.slice(1, -1) : stored;
}
