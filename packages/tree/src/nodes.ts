import { bounds, endless } from '@tellwhy/equality/runtime';
import { type Fields, isMatcher, isObject, tagOf } from '@tellwhy/equality/values';
import type { TreeAdapter } from './adapter.ts';
import { DEFAULT_WEIGHTS } from './options.ts';

/** An element or a text, read once through its adapter. */
export interface TreeNode {
  /** The element in its own form, or the text. In a pattern, a text may be a matcher. */
  readonly source: unknown;
  /** The name of the element, or undefined for a text. */
  readonly name: string | undefined;
  /** The same number for two nodes that are the same kind of element. It is 0 for a text. */
  readonly kind: number;
  readonly attributes: Fields;
  readonly children: readonly TreeNode[];
  /** How many nodes it is made of. */
  readonly size: number;
  readonly largestChild: number;
  /** One bit for each kind of node below it. Kinds may share a bit. */
  readonly kindsBelow: number;
  /** What it would weigh to get every part of it wrong. */
  readonly mass: number;
  /** True when the node and all below it are transparent. */
  readonly isHollow: boolean;
}

/** The limit on depth, because the comparison recurses. It also stops a tree that has a cycle. */
const MAX_DEPTH = 1000;

const TEXT = {
  name: undefined,
  kind: 0,
  attributes: {},
  children: [],
  size: 1,
  largestChild: 0,
  kindsBelow: 0,
  mass: DEFAULT_WEIGHTS.STRING_CONTENT_MISMATCH,
  isHollow: false,
};

export function bitOf({ kind }: TreeNode): number {
  return kind === 0 ? 1 : 2 << (kind % 29);
}

/**
 * Reads trees. Use one reader for both sides of a comparison, so that their `kind` numbers agree.
 */
export class TreeReader {
  readonly #kinds = new Map<unknown, number>();
  readonly #hasIdentities: boolean;
  #count = 0;

  constructor(hasIdentities = false) {
    this.#hasIdentities = hasIdentities;
  }

  read(source: unknown, adapter: TreeAdapter, depth = 0): TreeNode {
    if (++this.#count > bounds.maxItems) throw endless('maxItems', 'a tree goes on and on');
    if (!isObject(source) || isMatcher(source) || tagOf(source) === '[object RegExp]')
      return { source, ...TEXT };
    if (depth === MAX_DEPTH)
      throw new RangeError(
        `Stopped at the limit of ${MAX_DEPTH} levels: the tree is too deep, or leads back to itself.`,
      );

    const name = String(adapter.getName(source));
    const identity = (this.#hasIdentities ? adapter.getIdentity?.(source) : undefined) ?? name;
    const kind = this.#kinds.get(identity) ?? this.#kinds.size + 1;
    this.#kinds.set(identity, kind);
    const attributes = adapter.getAttributes(source) ?? {};
    const children: TreeNode[] = [];
    let [size, largestChild, kindsBelow] = [1, 0, 0];
    let mass = DEFAULT_WEIGHTS.NAME_MISMATCH + Object.keys(attributes).length;
    for (const part of adapter.getChildren(source) ?? []) {
      const child = this.read(part, adapter, depth + 1);
      children.push(child);
      size += child.size;
      mass += child.mass;
      largestChild = Math.max(largestChild, child.size);
      kindsBelow |= child.kindsBelow | bitOf(child);
    }
    const isHollow =
      adapter.isTransparent?.(source) === true && children.every((child) => child.isHollow);
    return {
      source,
      name,
      kind,
      attributes,
      children,
      size,
      largestChild,
      kindsBelow,
      mass,
      isHollow,
    };
  }
}

export function isFragment({ name }: TreeNode): boolean {
  return name === '';
}

/** A fragment at the root stands for its children. */
export function rootsOf(node: TreeNode): readonly TreeNode[] {
  return isFragment(node) ? node.children : [node];
}

/** The node and all below it, in the order of the document. */
export function descendantsOf(root: TreeNode): TreeNode[] {
  const all: TreeNode[] = [];
  const visit = (node: TreeNode): void => {
    all.push(node);
    node.children.forEach(visit);
  };
  visit(root);
  return all;
}
