import { isPrimitive, tagOf } from '@tellwhy/equality/values';
import { descendantsOf, type TreeNode } from '../nodes.ts';
import type { Pair, TreeEdit } from './edits.ts';
import { type Answer, Values } from './values.ts';

/**
 * Finds the first matched element for which the pattern has a text, and which has more text than
 * that.
 */
export function pairWithSkippedText(edits: readonly TreeEdit[]): Pair | undefined {
  for (const edit of edits) {
    if (edit.type === 'pair' && skipsText(edit.expected, edit.children)) return edit;
    const inner = 'children' in edit ? pairWithSkippedText(edit.children) : undefined;
    if (inner !== undefined) return inner;
  }
  return undefined;
}

export function skipsText(expected: TreeNode, children: readonly TreeEdit[]): boolean {
  return expected.name !== '' && expected.children.some(isText) && children.some(leavesOutText);
}

/** The texts of an element, as somebody would read them. */
export function textsIn(node: TreeNode): unknown[] {
  return descendantsOf(node)
    .filter(isText)
    .map(({ source }) => source);
}

function leavesOutText(edit: TreeEdit): boolean {
  if (edit.type === 'wrapper') return edit.children.some(leavesOutText);
  return edit.type === 'extra' && textsIn(edit.node).length > 0;
}

function isText({ name, source }: TreeNode): boolean {
  return name === undefined && (typeof source !== 'string' || source.trim() !== '');
}

/**
 * Compares values without running the user's code, for the audit. What would need that code counts
 * as a match.
 */
export class UnaskedValues extends Values {
  override compare(actual: unknown, expected: unknown): Answer {
    const isPlain =
      isPrimitive(expected) ||
      (typeof actual === 'string' && tagOf(expected) === '[object RegExp]');
    return !isPlain || super.compare(actual, expected);
  }
}
