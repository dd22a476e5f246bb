import type { Spot } from '@tellwhy/stack';
import type { Node } from './syntax-tree.ts';

/**
 * Of the `calls` on a frame's line, with the innermost last, the one that it points to. V8 points at
 * the name. Other engines and source maps point somewhere into the callee, or only at its line.
 */
export function callAt<Call extends { readonly callee: Node }>(
  { line, column }: Spot,
  calls: readonly Call[],
): Call | undefined {
  if (calls.length === 1) return calls[0];
  return calls.findLast(({ callee: { loc } }) => {
    const hasBegun = loc.start.line < line || loc.start.column < column;
    return hasBegun && (loc.end.line > line || loc.end.column >= column - 1);
  });
}
