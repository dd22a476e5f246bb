import { align } from '@tellwhy/equality';
import { bitOf, type TreeNode } from '../nodes.ts';
import {
  editsOf,
  IGNORED_WRAPPER,
  type Pair,
  START,
  type Stray,
  stepped,
  type TreeEdit,
  type Way,
} from './edits.ts';
import type { Matching } from './matching.ts';

type Nodes = readonly TreeNode[];

/** Weighs the pairs that an aligner tries, and keeps the budget. */
export interface Scales {
  readonly matching: Matching;
  work: number;
  readonly isSpent: boolean;
  pair(actual: TreeNode, expected: TreeNode): Pair;
}

/** Two ranges with more possible pairs than this are walked side by side, without a full search. */
const MAX_PAIRS = 40_000;
/** Two lists count as long if they have more possible pairs than this. */
const FEW_PAIRS = 2500;

/** Pairs the children of two elements: first those that match, and between them those that are nearest. */
export class Aligner {
  readonly #scales: Scales;
  readonly #matching: Matching;
  readonly #actual: Nodes;
  readonly #expected: Nodes;

  constructor(scales: Scales, actual: Nodes, expected: Nodes) {
    this.#scales = scales;
    this.#matching = scales.matching;
    this.#actual = actual;
    this.#expected = expected;
  }

  edits(): TreeEdit[] {
    const [actual, expected] = [this.#actual, this.#expected];
    this.#scales.work += actual.length + expected.length;
    const gaps = align(
      actual.length,
      expected.length,
      (a, b) => this.#anchor(actual[a], expected[b]) !== undefined,
    );
    const edits: TreeEdit[][] = [];
    let [a, b] = [0, 0];
    for (const gap of [...gaps, undefined]) {
      while (a < (gap?.aStart ?? actual.length))
        edits.push(this.#anchor(actual[a++], expected[b++]) ?? []);
      if (gap === undefined) break;
      edits.push(this.#between(actual.slice(a, gap.aEnd), expected.slice(b, gap.bEnd)));
      [a, b] = [gap.aEnd, gap.bEnd];
    }
    return edits.flat();
  }

  /**
   * Returns the edits for two nodes that match, or undefined. It looks inside a wrapper only in a
   * long list, as in a short one the wrapper may well hold the next expected node too.
   */
  #anchor(actual: TreeNode, expected: TreeNode): TreeEdit[] | undefined {
    const pair = this.#matching.pair(actual, expected);
    if (pair !== undefined) return [pair];
    const isLong = this.#actual.length * this.#expected.length > FEW_PAIRS;
    return isLong && this.#matching.policy.weights.WRAPPER_REMOVED === 0
      ? this.#matching.lists([actual], [expected])
      : undefined;
  }

  #between(actual: Nodes, expected: Nodes): TreeEdit[] {
    const pairs = actual.length * expected.length;
    if (pairs === 0)
      return [
        ...actual.map((node) => this.#matching.extra(node)),
        ...expected.map((node) => this.#matching.missing(node)),
      ];
    return pairs > (this.#scales.isSpent ? 1 : MAX_PAIRS)
      ? this.#sideBySide(actual, expected)
      : this.#cheapest(actual, expected);
  }

  /**
   * Pairs two lists in order. The longer one skips nodes until it reaches a match, if it has any to
   * spare.
   */
  #sideBySide(actual: Nodes, expected: Nodes): TreeEdit[] {
    const edits: TreeEdit[][] = [];
    let [a, b, tries] = [0, 0, 0];
    while (a < actual.length && b < expected.length) {
      const spare = actual.length - a - (expected.length - b);
      const [ofActual, ofExpected] = spare > 0 ? [1, 0] : [0, 1];
      const isMatch = (skip: number): boolean =>
        this.#anchor(actual[a + skip * ofActual], expected[b + skip * ofExpected]) !== undefined;
      let skip = 0;
      while (skip <= Math.abs(spare) && tries++ < 10 * MAX_PAIRS && !isMatch(skip)) skip++;
      if (skip > Math.abs(spare) || tries > 10 * MAX_PAIRS) skip = 0;
      edits.push(
        this.#between(
          actual.slice(a, a + skip * ofActual),
          expected.slice(b, b + skip * ofExpected),
        ),
      );
      [a, b] = [a + skip * ofActual, b + skip * ofExpected];
      edits.push(this.#cheapest([actual[a++]], [expected[b++]]));
    }
    return [...edits.flat(), ...this.#between(actual.slice(a), expected.slice(b))];
  }

  #cheapest(actual: Nodes, expected: Nodes): TreeEdit[] {
    const wanted = {
      nodes: expected,
      missing: expected.map((node) => this.#matching.missing(node)),
      kinds: expected.reduce((bits, node) => bits | bitOf(node), 0),
      smallest: expected.reduce(
        (least, { size }) => Math.min(least, size),
        Number.POSITIVE_INFINITY,
      ),
    };
    const ways = this.#through(
      actual,
      wanted,
      [START],
      this.#actual.length === 1 && this.#expected.length === 1,
    );
    const best = withMissing(ways, wanted.missing)[expected.length];
    return this.#pairLeftovers(editsOf(best, this.#matching.policy.weights.WRAPPER_REMOVED));
  }

  /**
   * Finds the cheapest alignment that consumes each number of expected nodes. With `areAlone`, two
   * nodes are paired whatever they are.
   */
  #through(nodes: Nodes, wanted: Wanted, start: Way[], areAlone = false): Way[] {
    const scales = this.#scales;
    let ways = start;
    for (const node of nodes) {
      scales.work += ways.length;
      const before = withMissing(ways, wanted.missing);
      const extra = this.#matching.extra(node);
      ways = before.map((way) => stepped(way, extra, 0, extra.cost));
      let isPaired = false;
      for (const [index, partner] of wanted.nodes.entries()) {
        if (!areAlone && (node.kind !== partner.kind || isDwarfed(node.size, partner.size)))
          continue;
        const pair = scales.pair(node, partner);
        keep(ways, stepped(before[index], pair, 1, pair.cost));
        isPaired ||= node.kind === partner.kind;
      }
      const mayHold =
        (node.kindsBelow & wanted.kinds) !== 0 && !isDwarfed(node.largestChild, wanted.smallest);
      if (!mayHold || (scales.isSpent && (isPaired || node.children.length > 1))) continue;
      const toll = this.#matching.policy.weights.WRAPPER_REMOVED || IGNORED_WRAPPER;
      const inside = before.map((way) => stepped(way, 'open', 0, toll));
      for (const way of this.#through(node.children, wanted, inside))
        keep(ways, stepped(way, node));
    }
    return ways;
  }

  /**
   * Pairs extra nodes with missing ones if they are equally many and all that is left, unless extra
   * nodes are allowed.
   */
  #pairLeftovers(edits: TreeEdit[]): TreeEdit[] {
    const straysOf = (type: Stray['type']): Stray[] =>
      edits.filter((edit): edit is Stray => edit.type === type);
    const [extra, missing] = [straysOf('extra'), straysOf('missing')];
    const areAlone = this.#actual.length === 1 && this.#expected.length === 1;
    const areSwapped = extra.length === missing.length && 2 * extra.length === edits.length;
    if (!areSwapped || !(areAlone || extra.every(({ weight }) => weight > 0))) return edits;
    return extra.map(({ node }, index) => this.#scales.pair(node, missing[index].node));
  }
}

interface Wanted {
  readonly nodes: Nodes;
  readonly missing: readonly Stray[];
  readonly kinds: number;
  readonly smallest: number;
}

/** True when a node is far too small to be a near miss for the wanted one. */
function isDwarfed(size: number, wanted: number): boolean {
  return 4 * size + 20 < wanted;
}

function keep(ways: Way[], way: Way): void {
  if (ways[way.next] === undefined || way.cost < ways[way.next].cost - 1e-9) ways[way.next] = way;
}

function withMissing(ways: readonly Way[], missing: readonly Stray[]): Way[] {
  const all = [...ways];
  for (const [index, stray] of missing.entries())
    keep(all, stepped(all[index], stray, 1, stray.cost));
  return all;
}
