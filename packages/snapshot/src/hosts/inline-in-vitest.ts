import { childrenAt } from '@tellwhy/print';
import type { SourceCall } from '../inline/calls.ts';
import type { TextEdit } from '../inline/edits.ts';
import { templateOf } from '../text/literal.ts';

/** The edit by which Vitest would put `snapshot` into `call`. Returns undefined where that is not certain. */
export function inlineInVitest(
  source: string,
  call: SourceCall,
  snapshot: string,
): TextEdit | undefined {
  const [name] = childrenAt(call.callee, 'property');
  const before = source.slice(0, name.start);
  // Versions of Vitest differ in which of these two lines they take the indentation from.
  if (/\.(?:resolves|rejects)\s*\n\s*\.$/.test(before.slice(-200))) return undefined;
  const margin = /^\s*/.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0] ?? '';
  const step = margin.includes('\t') ? '\t' : '  ';
  const lines = snapshot.trim().split('\n');
  const indented = lines.map((line) => line && margin + step + line);
  const text = templateOf(lines.length === 1 ? lines[0] : ['', ...indented, margin].join('\n'));

  const args = childrenAt(call.node, 'arguments');
  if (args.length === 1) return { start: args[0].start, end: args[0].end, text };
  return args.length === 2 && args[0].type === 'ObjectExpression'
    ? { start: args[0].end, end: call.node.end - 1, text: `, ${text}` }
    : undefined;
}
