import type { Difference } from '@tellwhy/equality';
import { BRIEF, MarkupStep, textOf, Verbatim } from '@tellwhy/print';
import { isFragment, type TreeNode } from '../nodes.ts';
import { folded, Spelled } from '../print/tags.ts';
import type { TreeEdit } from './edits.ts';
import type { TreeResult } from './trees.ts';

/**
 * The differences of two trees, for `error.differences`. A path is spelled as one into a React
 * element is: `<ul> <li>[1] class`. Where a whole element differs, its value is its folded markup.
 */
export function differencesOf({ diff }: TreeResult): Difference[] {
  const found: Difference[] = [];
  // Only a comparison sets `~edits`, and always to a list of edits.
  collect(diff['~edits'] as TreeEdit[], [], found);
  return found;
}

function collect(edits: readonly TreeEdit[], above: readonly unknown[], found: Difference[]): void {
  let index = 0;
  for (const edit of edits) {
    const node = 'node' in edit ? edit.node : edit.actual;
    const name = new MarkupStep(node.name === undefined ? 'text' : `<${node.name}>`);
    const path = [...above, name, ...(edits.length > 1 ? [index] : [])];
    if (edit.type !== 'missing') index++;
    if (edit.weight === 0) continue;
    const add = (kind: Difference['kind'], expected?: TreeNode, received?: TreeNode): void =>
      void found.push({ path, kind, expected: shown(expected), received: shown(received) });

    if (edit.type === 'wrapper') {
      if (edit.ownWeight > 0) add('unexpected', undefined, node);
      collect(edit.children, path, found);
    } else if (edit.type !== 'pair') {
      if (edit.type === 'missing') add('missing', node);
      else add('unexpected', undefined, node);
    } else if (node.name === undefined || node.kind !== edit.expected.kind) {
      add('value', edit.expected, node);
    } else {
      for (const { name, type } of edit.faults)
        found.push({
          path: [...path, new MarkupStep(name)],
          kind: type === 'missing' ? type : type === 'extra' ? 'unexpected' : 'value',
          expected: attributeOf(edit.expected, name),
          received: attributeOf(node, name),
        });
      collect(edit.children, isFragment(node) ? above : path, found);
    }
  }
}

function shown(node: TreeNode | undefined): unknown {
  return node?.name === undefined ? node?.source : new Verbatim(textOf(folded(node, BRIEF)));
}

function attributeOf({ attributes }: TreeNode, name: string): unknown {
  const value = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  return value instanceof Spelled ? new Verbatim(value.text) : value;
}
