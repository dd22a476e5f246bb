import type { TreeNode } from '../nodes.ts';
import type { AttributeFault } from './attributes.ts';
import type { Reason } from './values.ts';

/** An actual node paired with an expected node. */
export interface Pair {
  readonly type: 'pair';
  readonly actual: TreeNode;
  readonly expected: TreeNode;
  /** The weight of the pair's differences, including all below it. */
  readonly weight: number;
  /**
   * The measure for choosing between alignments. Unlike the weight, it grows with the size of what
   * is missing.
   */
  readonly cost: number;
  readonly faults: readonly AttributeFault[];
  readonly children: readonly TreeEdit[];
  readonly reason?: Reason;
}

/**
 * An actual element that the pattern lacks, but whose children it has. `ownWeight` is 0 if wrappers
 * are ignored.
 */
export interface Wrapper {
  readonly type: 'wrapper';
  readonly actual: TreeNode;
  readonly weight: number;
  readonly ownWeight: number;
  readonly cost: number;
  readonly children: readonly TreeEdit[];
}

export interface Stray {
  readonly type: 'extra' | 'missing';
  readonly node: TreeNode;
  readonly weight: number;
  readonly cost: number;
}

export type TreeEdit = Pair | Wrapper | Stray;

/**
 * A partial alignment of two lists, as a linked list from its last step. Many ways share their
 * start.
 */
export interface Way {
  /** The index of the next expected node. */
  readonly next: number;
  readonly cost: number;
  /** An edit, the start of a wrapper, or its end. */
  readonly step: TreeEdit | 'open' | TreeNode | undefined;
  readonly previous: Way | undefined;
}

export const START: Way = { next: 0, cost: 0, step: undefined, previous: undefined };

/**
 * The cost of an ignored wrapper, so that of two otherwise equal alignments the one with fewer
 * wrappers wins.
 */
export const IGNORED_WRAPPER = 0.001;

export function stepped(way: Way, step: Way['step'], consumed = 0, cost = 0): Way {
  return { next: way.next + consumed, cost: way.cost + cost, step, previous: way };
}

export function editsOf(way: Way, wrapperWeight: number): TreeEdit[] {
  const steps: Way['step'][] = [];
  for (let at: Way | undefined = way; at?.step !== undefined; at = at.previous) steps.push(at.step);
  const lists: TreeEdit[][] = [[]];
  for (const step of steps.reverse()) {
    if (step === 'open') lists.push([]);
    else if (step !== undefined) {
      const edit = 'type' in step ? step : wrapperOf(step, lists.pop() ?? [], wrapperWeight);
      lists[lists.length - 1].push(edit);
    }
  }
  return lists[0];
}

function wrapperOf(actual: TreeNode, children: TreeEdit[], ownWeight: number): Wrapper {
  const weight = ownWeight + sumOf(children, 'weight');
  const cost = (ownWeight || IGNORED_WRAPPER) + sumOf(children, 'cost');
  return { type: 'wrapper', actual, weight, ownWeight, cost, children };
}

export function sumOf(
  parts: readonly { weight: number; cost: number }[],
  key: 'weight' | 'cost',
): number {
  return parts.reduce((sum, part) => sum + part[key], 0);
}

/** Finds the actual element that was paired with the expected one whose `attribute` is `true`. */
export function targetIn(edits: readonly TreeEdit[], attribute: string): TreeNode | undefined {
  for (const edit of edits) {
    if (edit.type === 'pair' && edit.expected.attributes[attribute] === true) return edit.actual;
    const target = 'children' in edit ? targetIn(edit.children, attribute) : undefined;
    if (target !== undefined) return target;
  }
  return undefined;
}
