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

/** A snapshot of several lines is stored with a line break at each end. */
export function framed(text: string): string {
  return text.includes('\n') ? `\n${text}\n` : text;
}

export function unframed(stored: string): string {
  return /^\n.+\n$/s.test(stored) ? stored.slice(1, -1) : stored;
}
