import { bitOf, isFragment, type TreeNode } from '../nodes.ts';
import type { Policy } from '../options.ts';
import { faultsOf } from './attributes.ts';
import {
  editsOf,
  type Pair,
  START,
  type Stray,
  stepped,
  sumOf,
  type TreeEdit,
  type Way,
} from './edits.ts';
import { skipsText } from './skipped-text.ts';
import type { Values } from './values.ts';

/**
 * Why two nodes do not match: because of the nodes themselves, or only because of their children.
 */
type Miss = 'itself' | 'children';

/**
 * Finds an alignment in which two trees match, if there is one. The verdict depends on this alone,
 * so it is exact: it follows all alignments of the children at once, and keeps one for each
 * position that they reach.
 */
export class Matching {
  readonly policy: Policy;
  readonly values: Values;
  readonly #known = new Map<TreeNode, Map<TreeNode, Pair | Miss>>();
  readonly #skipsExtra: boolean;
  readonly #skipsMissing: boolean;
  readonly #skipsWrappers: boolean;

  constructor(policy: Policy, values: Values) {
    this.policy = policy;
    this.values = values;
    const { CHILD_INSERTED, CHILD_MISSING, ALL_CHILDREN_MISSING, WRAPPER_REMOVED } = policy.weights;
    this.#skipsExtra = CHILD_INSERTED === 0;
    // If both were skipped, any two lists would match. So missing children are skipped only if
    // extra ones are not.
    this.#skipsMissing = CHILD_MISSING + ALL_CHILDREN_MISSING === 0 && !this.#skipsExtra;
    this.#skipsWrappers = WRAPPER_REMOVED === 0;
  }

  pair(actual: TreeNode, expected: TreeNode): Pair | undefined {
    const result = this.#judge(actual, expected);
    return typeof result === 'string' ? undefined : result;
  }

  lists(actual: readonly TreeNode[], expected: readonly TreeNode[]): TreeEdit[] | undefined {
    const ways = this.#through(actual, expected, [START]);
    let way = ways.find(({ next }) => next === expected.length || this.#skipsMissing);
    if (way === undefined) return undefined;
    while (way.next < expected.length) way = stepped(way, this.missing(expected[way.next]), 1);
    return editsOf(way, 0);
  }

  extra(node: TreeNode): Stray {
    const weight = node.isHollow && this.#skipsWrappers ? 0 : this.policy.weights.CHILD_INSERTED;
    return { type: 'extra', node, weight, cost: weight };
  }

  missing(node: TreeNode): Stray {
    const weight = this.policy.weights.CHILD_MISSING;
    return { type: 'missing', node, weight, cost: weight + node.mass };
  }

  #judge(actual: TreeNode, expected: TreeNode): Pair | Miss {
    if (isFragment(expected) ? actual.name === undefined : actual.kind !== expected.kind)
      return 'itself';
    if (expected.children.length === 0) return this.#compare(actual, expected);
    if (actual.size < expected.size && !this.#skipsMissing) return 'children';
    const known = this.#known.get(expected) ?? new Map<TreeNode, Pair | Miss>();
    this.#known.set(expected, known);
    const result = known.get(actual) ?? this.#compare(actual, expected);
    known.set(actual, result);
    return result;
  }

  #compare(actual: TreeNode, expected: TreeNode): Pair | Miss {
    const { policy, values } = this;
    const agree =
      expected.name === undefined
        ? values.compare(actual.source, expected.source) === true
        : isFragment(expected) ||
          faultsOf(actual.attributes, expected.attributes, policy, values).length === 0;
    if (!agree) return 'itself';
    const children = this.lists(actual.children, expected.children);
    if (children === undefined) return 'children';
    // This is `itself` and not `children`, so that the elements inside it are still tried.
    if (policy.mindsSkippedText && skipsText(expected, children)) return 'itself';
    return {
      type: 'pair',
      actual,
      expected,
      weight: 0,
      cost: sumOf(children, 'cost'),
      faults: [],
      children,
    };
  }

  #through(nodes: readonly TreeNode[], expected: readonly TreeNode[], start: Way[]): Way[] {
    let ways = start;
    for (const node of nodes) {
      const after: Way[] = [];
      const entering: Way[] = [];
      const extra = this.extra(node);
      for (const way of ways) {
        if (extra.weight === 0) this.#keep(after, stepped(way, extra));
        if (this.#match(node, expected, way, after)) entering.push(stepped(way, 'open'));
      }
      if (entering.length > 0) {
        for (const way of this.#through(node.children, expected, entering))
          this.#keep(after, stepped(way, node));
      }
      ways = after;
      if (ways.length === 0) break;
    }
    return ways;
  }

  /**
   * Tries `node` as the match of the next expected node. Returns true if it is also worth trying as
   * a wrapper.
   */
  #match(node: TreeNode, expected: readonly TreeNode[], start: Way, after: Way[]): boolean {
    const isWrapper = this.#skipsWrappers && node.children.length > 0;
    for (
      let way = start;
      way.next < expected.length;
      way = stepped(way, this.missing(expected[way.next]), 1)
    ) {
      const wanted = expected[way.next];
      const result = this.#judge(node, wanted);
      if (typeof result !== 'string') this.#keep(after, stepped(way, result, 1));
      if (!this.#skipsMissing) {
        // If extra nodes are skipped, expected children that a node lacks are not in any of its
        // descendants either.
        if (this.#skipsExtra && (result === 'children' || after[0].next === expected.length))
          return false;
        return isWrapper && node.size > wanted.size && (node.kindsBelow & bitOf(wanted)) !== 0;
      }
      if (typeof result !== 'string') break;
    }
    return isWrapper && this.#skipsMissing;
  }

  /**
   * Adds a way, unless one as good is known. If extra nodes are skipped, the furthest way is best.
   * If missing ones are, the least far is.
   */
  #keep(ways: Way[], way: Way): void {
    const [best] = ways;
    if (best !== undefined && (this.#skipsExtra || this.#skipsMissing)) {
      if (this.#skipsExtra ? way.next > best.next : way.next < best.next) ways[0] = way;
    } else if (!ways.some(({ next }) => next === way.next)) {
      ways.push(way);
    }
  }
}
