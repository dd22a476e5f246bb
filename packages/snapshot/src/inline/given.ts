import { childrenAt, type Node } from '@tellwhy/print';
import type { SourceCall } from './calls.ts';
import { edited } from './edits.ts';

/** The last argument of a call, where a snapshot stands, if that is a plain string. */
export function literalOf({
  node,
}: SourceCall): (Pick<Node, 'start' | 'end'> & { text: string }) | undefined {
  const last = childrenAt(node, 'arguments').at(-1);
  if (last?.type === 'StringLiteral') return { ...last, text: String(last.value) };
  if (last?.type !== 'TemplateLiteral' || childrenAt(last, 'expressions').length > 0)
    return undefined;
  return { ...last, text: Object(childrenAt(last, 'quasis')[0].value).cooked };
}

/**
 * Whether `call` has `snapshot` as its argument, however it is indented. A custom matcher may have
 * trimmed it.
 */
export function gives(call: SourceCall, snapshot: string): boolean {
  const bare = (text: string): string => text.trim().replace(/\s*\n\s*/g, '\n');
  const literal = literalOf(call);
  return literal !== undefined && bare(literal.text) === bare(snapshot);
}

/** `source` without the snapshots of `calls`, so that it is the same before and after one is written. */
export function outlineOf(source: string, calls: readonly SourceCall[]): string {
  const cuts = calls.flatMap((call) => {
    const literal = literalOf(call);
    const before = childrenAt(call.node, 'arguments').at(-2);
    return literal ? [{ start: before?.end ?? literal.start, end: literal.end, text: '' }] : [];
  });
  return edited(source, cuts);
}
