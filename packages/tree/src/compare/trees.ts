import { descendantsOf, isFragment, rootsOf, type TreeNode, TreeReader } from '../nodes.ts';
import { type Policy, policyOf, type TreeOptions } from '../options.ts';
import { type Pair, sumOf, type TreeEdit, targetIn } from './edits.ts';
import { Matching } from './matching.ts';
import { pairWithSkippedText, UnaskedValues } from './skipped-text.ts';
import { Values } from './values.ts';
import { Weighing } from './weighing.ts';

/** What `printTreeDiff` draws. Its inside is not public. */
export interface TreeDiff {
  readonly '~edits': unknown;
}

export interface TreeResult {
  /** It is 0 when the trees match, and grows with their differences. */
  readonly weight: number;
  readonly diff: TreeDiff;
  /** The element that `findTargetAttrib` picks. */
  readonly target: unknown;
}

export interface SearchResult {
  readonly found: boolean;
  /** The first match, or else the nearest miss. */
  readonly bestMatch: TreeResult;
  readonly bestMatchItem: unknown;
}

/** A result that is a promise only when a matcher in the pattern has to wait. */
export type Eventually<T> = T | Promise<T>;

/**
 * Like `Eventually`, but typed so that the members of a result can be read without checking for a
 * promise.
 */
export type ResultOrPromise<T> = T | (Promise<T> & { readonly [Key in keyof T]?: undefined });

/**
 * Compares two trees.
 *
 * @example
 * diffTrees(list, pattern, { adapter: domAdapter, diffExtraChildren: false }).weight; // 0
 */
export function diffTrees(
  actual: unknown,
  expected: unknown,
  options: TreeOptions,
): ResultOrPromise<TreeResult> {
  return compare(actual, expected, options, (weighing, tree, pattern) =>
    resultOf(weighing.lists(rootsOf(tree), rootsOf(pattern)), weighing.matching.policy),
  ) as ResultOrPromise<TreeResult>;
}

/**
 * Looks for a pattern at any depth of a tree.
 *
 * @example
 * const { found, bestMatchItem } = findInTree(page, button, { adapter: domAdapter });
 */
export function findInTree(
  actual: unknown,
  expected: unknown,
  options: TreeOptions,
): ResultOrPromise<SearchResult> {
  return compare(actual, expected, options, (weighing, tree, whole) => {
    const pattern = soughtIn(whole);
    const nodes = descendantsOf(tree);
    const best = firstMatch(weighing.matching, nodes, pattern) ?? nearest(weighing, nodes, pattern);
    const edits = isFragment(best.actual)
      ? weighing.lists(best.actual.children, rootsOf(pattern))
      : [best];
    const bestMatch = resultOf(edits, weighing.matching.policy);
    return { found: bestMatch.weight === 0, bestMatch, bestMatchItem: best.actual.source };
  }) as ResultOrPromise<SearchResult>;
}

/**
 * Finds an element whose text the match partly skipped. Returns undefined if the trees also match
 * without skipping text.
 */
export function skippedTextOf(
  { diff }: TreeResult,
  [actual, expected, options]: [unknown, unknown, TreeOptions],
  isSearch: boolean,
): Pair | undefined {
  // Only a comparison sets `~edits`, and always to a list of edits.
  const pair = pairWithSkippedText(diff['~edits'] as TreeEdit[]);
  if (pair === undefined) return undefined;
  const policy = { ...policyOf(options), mindsSkippedText: true };
  const matching = new Matching(policy, new UnaskedValues(policy.rules));
  const [tree, pattern] = readBoth(actual, expected, options);
  const other = isSearch
    ? firstMatch(matching, descendantsOf(tree), soughtIn(pattern))
    : matching.lists(rootsOf(tree), rootsOf(pattern));
  return other === undefined ? pair : undefined;
}

/** Calls `next` with a result: at once, or when its promise resolves. */
export function whenReady<T, R>(result: Eventually<T>, next: (result: T) => R): Eventually<R> {
  return result instanceof Promise ? result.then(next) : next(result);
}

function compare<R>(
  actual: unknown,
  expected: unknown,
  options: TreeOptions,
  judge: (weighing: Weighing, tree: TreeNode, pattern: TreeNode) => R,
): Eventually<R> {
  const policy = policyOf(options);
  const [tree, pattern] = readBoth(actual, expected, options);
  const values = new Values(policy.rules);
  const round = (): Eventually<R> => {
    const result = judge(new Weighing(new Matching(policy, values)), tree, pattern);
    return values.pending.length === 0 ? result : Promise.all(values.pending.splice(0)).then(round);
  };
  return round();
}

function readBoth(actual: unknown, expected: unknown, options: TreeOptions): [TreeNode, TreeNode] {
  const { adapter, expectedAdapter = adapter } = options;
  const reader = new TreeReader('getIdentity' in adapter && 'getIdentity' in expectedAdapter);
  return [reader.read(actual, adapter), reader.read(expected, expectedAdapter)];
}

function soughtIn(pattern: TreeNode): TreeNode {
  return rootsOf(pattern).length === 1 ? rootsOf(pattern)[0] : pattern;
}

function resultOf(edits: readonly TreeEdit[], { targetAttribute }: Policy): TreeResult {
  const target = targetAttribute === undefined ? undefined : targetIn(edits, targetAttribute);
  return { weight: sumOf(edits, 'weight'), diff: { '~edits': edits }, target: target?.source };
}

/**
 * Finds the first match. If it matches only by wrapping another match, the inner one is preferred.
 */
function firstMatch(
  matching: Matching,
  nodes: readonly TreeNode[],
  pattern: TreeNode,
): Pair | undefined {
  let best: Pair | undefined;
  let end = nodes.length;
  for (let index = 0; index < end && best?.cost !== 0; index++) {
    const pair = matching.pair(nodes[index], pattern);
    if (pair === undefined || (best !== undefined && pair.cost >= best.cost)) continue;
    best = pair;
    end = index + nodes[index].size;
  }
  return best;
}

function nearest(weighing: Weighing, nodes: readonly TreeNode[], pattern: TreeNode): Pair {
  // Another component with the same name counts as the same kind, as that is the hardest difference
  // to spot.
  const isKin = (node: TreeNode): boolean =>
    node.kind === pattern.kind || (node.name !== undefined && node.name === pattern.name);
  const others = nodes.filter(
    (node) =>
      !isKin(node) &&
      !isFragment(node) &&
      (node.name === undefined) === (pattern.name === undefined),
  );
  const { NAME_MISMATCH } = weighing.matching.policy.weights;
  // The weight is added for another kind of element, or a whole row of them would seem nearer than
  // a single one.
  const distanceOf = ({ actual, cost, weight }: Pair): number =>
    isKin(actual) ? cost : Math.max(cost, weight) + weight / 2;
  let best: Pair | undefined;
  // Small nodes come first, so that the budget is not all spent on the ancestors of the nearest.
  for (const node of [nodes.filter(isKin), others].flatMap((group) =>
    group.sort((a, b) => a.size - b.size),
  )) {
    if (
      best !== undefined &&
      (best.weight === 0 ||
        (!isKin(node) && !isFragment(pattern) && best.cost <= NAME_MISMATCH / 2))
    )
      break;
    const pair = weighing.pair(node, pattern);
    if (best === undefined || pair.weight === 0 || distanceOf(pair) < distanceOf(best)) best = pair;
  }
  return best ?? weighing.pair(nodes[0], pattern);
}
