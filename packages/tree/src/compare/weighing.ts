import { isPrimitive } from '@tellwhy/equality/values';
import { isFragment, type TreeNode } from '../nodes.ts';
import { Aligner, type Scales } from './aligner.ts';
import { type AttributeFault, classesOf, faultsOf } from './attributes.ts';
import { type Pair, sumOf, type TreeEdit } from './edits.ts';
import type { Matching } from './matching.ts';
import { remoteness } from './values.ts';

/** After this many steps, only the obvious alignments are tried. */
const MAX_WORK = 200_000;

/** Says how far apart trees are, and where. It looks for the best explanation, within a budget. */
export class Weighing implements Scales {
  readonly matching: Matching;
  work = 0;
  readonly #known = new Map<TreeNode, Map<TreeNode, Pair>>();

  constructor(matching: Matching) {
    this.matching = matching;
  }

  get isSpent(): boolean {
    return this.work > MAX_WORK;
  }

  pair(actual: TreeNode, expected: TreeNode): Pair {
    const known = this.#known.get(expected) ?? new Map<TreeNode, Pair>();
    this.#known.set(expected, known);
    const pair =
      known.get(actual) ?? this.matching.pair(actual, expected) ?? this.#weigh(actual, expected);
    known.set(actual, pair);
    return pair;
  }

  lists(actual: readonly TreeNode[], expected: readonly TreeNode[]): TreeEdit[] {
    return this.matching.lists(actual, expected) ?? new Aligner(this, actual, expected).edits();
  }

  #weigh(actual: TreeNode, expected: TreeNode): Pair {
    this.work++;
    if (actual.name === undefined || expected.name === undefined)
      return this.#weighText(actual, expected);
    const { policy, values } = this.matching;
    const { weights } = policy;
    const faults = isFragment(expected)
      ? []
      : faultsOf(actual.attributes, expected.attributes, policy, values);
    const children = this.lists(actual.children, expected.children);
    const isRenamed = actual.kind !== expected.kind && !isFragment(expected);
    const isEmptied = actual.children.length === 0 && expected.children.length > 0;
    const own =
      (isRenamed ? weights.NAME_MISMATCH : 0) + (isEmptied ? weights.ALL_CHILDREN_MISSING : 0);
    const parts = [
      ...faults.map((fault) => ({
        weight: fault.weight,
        cost: this.#costOf(fault, actual, expected),
      })),
      ...children,
    ];
    // The cost of each missing child already says how much is gone.
    const cost =
      (isRenamed ? weights.NAME_MISMATCH * this.#remoteness(actual.name, expected.name) : 0) +
      sumOf(parts, 'cost');
    return {
      type: 'pair',
      actual,
      expected,
      weight: own + sumOf(parts, 'weight'),
      cost,
      faults,
      children,
    };
  }

  #weighText(actual: TreeNode, expected: TreeNode): Pair {
    const { policy, values } = this.matching;
    const { weights } = policy;
    const pair = { type: 'pair', actual, expected, faults: [], children: [] } as const;
    if (actual.name !== expected.name) {
      const weight = weights.NATIVE_NONNATIVE_MISMATCH;
      return { ...pair, weight, cost: weight + expected.mass };
    }
    const [got, wanted] = [actual.source, expected.source];
    const readAlike = isPrimitive(got) && isPrimitive(wanted) && String(got) === String(wanted);
    const weight = readAlike ? weights.CONTENT_TYPE_MISMATCH : weights.STRING_CONTENT_MISMATCH;
    const answer = values.compare(got, wanted);
    return {
      ...pair,
      weight,
      cost: weight * this.#remoteness(got, wanted),
      reason: answer === true ? undefined : answer,
    };
  }

  #costOf(
    { name, weight, missingClasses }: AttributeFault,
    actual: TreeNode,
    expected: TreeNode,
  ): number {
    const wanted = expected.attributes[name];
    if (missingClasses === undefined)
      return weight * this.#remoteness(actual.attributes[name], wanted);
    return weight * (0.5 + missingClasses.length / (2 * Math.max(classesOf(wanted).length, 1)));
  }

  /** Calls `remoteness`, and counts it as four steps of work, which is about how long it takes. */
  #remoteness(actual: unknown, expected: unknown): number {
    this.work += 4;
    return this.isSpent ? 1 : remoteness(actual, expected);
  }
}
