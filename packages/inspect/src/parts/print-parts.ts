import {
  contextTokens,
  indentRest,
  isSecretName,
  joinTokens,
  type Limits,
  maskText,
  type Token,
  tidyName,
  token,
} from '@tellwhy/print';
import type { Part } from './parts.ts';

/** The value of a longer piece of code goes on the next line. */
const WIDEST = 30;

export function printParts(parts: readonly Part[], limits: Limits): Token[] {
  const codes = parts.map(({ code }) => tidyName(maskText(code), 120));
  const width = Math.max(0, ...codes.map(({ length }) => (length > WIDEST ? 0 : length))) + 2;
  const margin = token(' '.repeat(width));
  const brief = { ...limits, value: limits.value / 2, items: limits.items / 2 };

  const rows = parts.map(({ value, names, remark }, index) => {
    const code = codes[index];
    const lead = code.length > WIDEST ? [token(`${code}\n`), margin] : [token(code.padEnd(width))];
    // A list needs only its start when the item that matters follows.
    const items = parts.some(({ list }) => list && list === value) ? 3 : brief.items;
    // What is made of a secret, such as `password.trim()`, is one too.
    const shown = contextTokens(names.find(isSecretName) ?? names[0], value, { ...brief, items });
    const below = remark === undefined ? [] : [token('\n'), token(remark, 'advice')];
    return [...lead, ...indentRest([...shown, ...below], margin)];
  });
  return joinTokens(rows, '\n');
}
