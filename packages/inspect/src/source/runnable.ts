import { childrenAt, type Node } from '@tellwhy/print';
import { child, codeIn, isWrapper, TYPE_KEYS } from './nodes.ts';
import type { Script } from './script.ts';

/** The code of a written expression as plain JavaScript, with `replacements` in the place of some nodes. */
export function runnable(
  node: Node,
  script: Script,
  replacements: ReadonlyMap<Node, string | Node>,
): string {
  const replacement = replacements.get(node);
  const rewrite = (inner: Node): string => runnable(inner, script, replacements);
  if (typeof replacement === 'string') return replacement;
  if (replacement !== undefined) return `(${rewrite(replacement)})`;
  if (isWrapper(node)) return `(${rewrite(child(node, 'expression'))})`;
  if (node.shorthand && replacements.has(child(node, 'value')))
    return `${script.codeOf(node)}: ${rewrite(child(node, 'value'))}`;

  const types = TYPE_KEYS.flatMap((key) => childrenAt(node, key));
  let code = '';
  let at = node.start;
  for (const inner of [...codeIn(node), ...types].sort((a, b) => a.start - b.start)) {
    code += script.text.slice(at, inner.start) + (types.includes(inner) ? '' : rewrite(inner));
    at = inner.end;
  }
  return code + script.text.slice(at, node.end);
}
