import type { Style, Token } from './token.ts';

// The CSS for each style. Each is readable on white and on near-black.
export const LOOKS: Partial<Record<Style, string>> = {
  muted: 'opacity:.65',
  heading: 'font-weight:bold',
  path: 'font-weight:bold',
  cause: 'color:#b26a00',
  advice: 'color:#0b84a5',
  expected: 'color:#1a8f3c',
  received: 'color:#dc3545',
  'expected-change': 'color:#1a8f3c;background:#1a8f3c33;font-weight:bold',
  'received-change': 'color:#dc3545;background:#dc354533;font-weight:bold',
  string: 'color:#0b84a5',
  number: 'color:#a057d9',
  keyword: 'color:#a057d9',
  class: 'color:#3b78e7',
  type: 'color:#3b78e7',
  function: 'color:#b26a00',
  parameter: 'font-style:italic',
  regexp: 'color:#0b84a5',
  comment: 'opacity:.65',
};

/**
 * Rules for the classes of the HTML format. They have no specificity, so a page's own rules for
 * the same classes win.
 */
export const stylesheet: string = [
  ':where(.tellwhy){overflow-x:auto}',
  ...Object.entries(LOOKS).map(([style, look]) => `:where(.tellwhy-${style}){${look}}`),
].join('\n');

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function toHtml(tokens: readonly Token[]): string {
  const spans = tokens.map(
    ({ text, style }) => `<span class="tellwhy-${escapeHtml(style)}">${escapeHtml(text)}</span>`,
  );
  return `<pre class="tellwhy">${spans.join('')}</pre>`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}
