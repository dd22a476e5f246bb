import type { TreeNode } from '../nodes.ts';
import type { AttributeFault } from './attributes.ts';
import type { Reason } from './values.ts';

/** One actual node set against one expected node. */
export interface Pair {
  readonly type: 'pair';
  readonly actual: TreeNode;
  readonly expected: TreeNode;
  /** With that of all below it. */
  readonly weight: number;
  /** What a choice between alignments goes by. Unlike the weight, it minds how much is missing. */
  readonly cost: number;
  readonly faults: readonly AttributeFault[];
  readonly children: readonly Edit[];
  readonly reason?: Reason;
}

/** An element that is only in the way. `ownWeight` is nothing where wrappers are ignored. */
export interface Wrapper {
  readonly type: 'wrapper';
  readonly actual: TreeNode;
  readonly weight: number;
  readonly ownWeight: number;
  readonly cost: number;
  readonly children: readonly Edit[];
}

export interface Stray {
  readonly type: 'extra' | 'missing';
  readonly node: TreeNode;
  readonly weight: number;
  readonly cost: number;
}

export type Edit = Pair | Wrapper | Stray;

/** One way through two lists, as its last step. Many ways share their start. */
export interface Way {
  /** The index of the next expected node. */
  readonly next: number;
  readonly cost: number;
  /** An edit, the start of a wrapper, or its end. */
  readonly step: Edit | 'open' | TreeNode | undefined;
  readonly previous: Way | undefined;
}

export const START: Way = { next: 0, cost: 0, step: undefined, previous: undefined };

/** So that of two alignments that are otherwise as good, the one with fewer wrappers wins. */
export const IGNORED_WRAPPER = 0.001;

export function stepped(way: Way, step: Way['step'], consumed = 0, cost = 0): Way {
  return { next: way.next + consumed, cost: way.cost + cost, step, previous: way };
}

export function editsOf(way: Way, wrapperWeight: number): Edit[] {
  const steps: Way['step'][] = [];
  for (let at: Way | undefined = way; at?.step !== undefined; at = at.previous) steps.push(at.step);
  const lists: Edit[][] = [[]];
  for (const step of steps.reverse()) {
    if (step === 'open') lists.push([]);
    else if (step !== undefined) {
      const edit = 'type' in step ? step : wrapperOf(step, lists.pop() ?? [], wrapperWeight);
      lists[lists.length - 1].push(edit);
    }
  }
  return lists[0];
}

function wrapperOf(actual: TreeNode, children: Edit[], ownWeight: number): Wrapper {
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

/** The actual element that stands for the expected one with `attribute` set to `true`. */
export function targetIn(edits: readonly Edit[], attribute: string): TreeNode | undefined {
  for (const edit of edits) {
    if (edit.type === 'pair' && edit.expected.attributes[attribute] === true) return edit.actual;
    const target = 'children' in edit ? targetIn(edit.children, attribute) : undefined;
    if (target !== undefined) return target;
  }
  return undefined;
}
