import {
  contextTokens,
  isSecretName,
  type Limits,
  maskText,
  tidyName,
  type ValueBehind,
} from '@tellwhy/print';
import type { Subexpression } from './parts.ts';

export function printParts(parts: readonly Subexpression[], limits: Limits): ValueBehind[] {
  const brief = { ...limits, value: limits.value / 2, items: limits.items / 2 };
  return parts.map(({ code, value, names, remark }) => {
    // Only the start of a list is shown when the item that matters has a row of its own.
    const items = parts.some(({ list }) => list && list === value) ? 3 : brief.items;
    // A value that is made from a secret, such as `password.trim()`, is a secret too.
    const shown = contextTokens(names.find(isSecretName) ?? names[0], value, { ...brief, items });
    return { expression: tidyName(maskText(code), 120), value: shown, remark };
  });
}
