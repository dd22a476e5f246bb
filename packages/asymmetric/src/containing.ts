import type { Rules, Tester } from '@tellwhy/equality';
import { fromCallback, host } from '@tellwhy/equality/runtime';
import { type Fields, isArray } from '@tellwhy/equality/values';
import {
  CONTAINING,
  containsFields,
  containsItems,
  containsOnly,
  markOpen,
  PARTS,
  rulesOf,
  Verdict,
  type Walk,
} from '@tellwhy/equality/walk';
import { AsymmetricMatcher } from './asymmetric-matcher.ts';

type RunnerGlobal = Record<symbol, { customEqualityTesters?: Tester[] } | undefined>;

/**
 * A matcher that compares parts of a value, and hands them to the walk so that differences get
 * paths.
 */
abstract class Containing<Sample> extends AsymmetricMatcher<Sample> {
  /** Returns undefined if `other` is not the kind of value that this matcher can look into. */
  protected abstract compare(other: unknown, rules: Rules, walk: Walk): boolean | undefined;

  [PARTS](other: unknown, rules: Rules, walk: Walk): boolean | undefined {
    // A walk can be told that parts must agree, but not that they must not.
    return this.inverse
      ? this.matches(other, CONTAINING) || undefined
      : this.compare(other, rules, walk);
  }

  /**
   * This is called by Vitest's `expect`, which passes its testers, and by Jest's, which keeps them
   * in a global.
   */
  asymmetricMatch(other: unknown, testers?: Tester[]): boolean {
    const runner = (globalThis as RunnerGlobal)[Symbol.for('$$jest-matchers-object')];
    const all = isArray(testers)
      ? testers
      : [...new Set([...CONTAINING.testers, ...(runner?.customEqualityTesters ?? [])])];
    return this.matches(other, rulesOf(all, false).with({ expectedFirst: true }));
  }

  protected refuse(wanted: string): never {
    throw fromCallback(
      new TypeError(`You must provide ${wanted} to ${this}, not '${typeof this.sample}'.`),
    );
  }

  protected get matchesOtherKinds(): boolean {
    return this.inverse;
  }

  private matches(other: unknown, rules: Rules): boolean {
    const contains = this.compare(other, rules, new Verdict());
    return contains === undefined ? this.matchesOtherKinds : contains !== this.inverse;
  }
}

markOpen(Containing.prototype);

export class ObjectContaining extends Containing<object> {
  protected compare(other: unknown, rules: Rules, walk: Walk): boolean | undefined {
    if (typeof this.sample !== 'object' || (this.sample === null && typeof other === 'object'))
      this.refuse('an object');
    const isRecord = typeof other === 'object' && !isArray(other);
    // Any object can be read as `Fields`.
    return isRecord || host.jestMajor < 30
      ? containsFields(this.sample as Fields, other, rules, walk)
      : undefined;
  }

  /** An array or a primitive matches neither this nor its inverse. */
  protected override get matchesOtherKinds(): boolean {
    return false;
  }

  override explainMismatch(other: unknown): string | undefined {
    return isArray(other)
      ? 'objectContaining matches no array. Use arrayContaining for its items.'
      : undefined;
  }

  toString(): string {
    return this.inverse ? 'ObjectNotContaining' : 'ObjectContaining';
  }

  override getExpectedType(): string {
    return 'object';
  }
}

export class ArrayContaining extends Containing<readonly unknown[]> {
  protected compare(other: unknown, rules: Rules, walk: Walk): boolean | undefined {
    if (!isArray(this.sample)) this.refuse('an array');
    // In Jest an empty list is contained in everything, arrays or not.
    if (this.sample.length === 0) return true;
    return isArray(other) ? containsItems(this.sample, other, rules, walk) : undefined;
  }

  toString(): string {
    return this.inverse ? 'ArrayNotContaining' : 'ArrayContaining';
  }

  override getExpectedType(): string {
    return 'array';
  }
}

export class ArrayOf extends Containing<unknown> {
  protected compare(other: unknown, rules: Rules, walk: Walk): boolean | undefined {
    return isArray(other) ? containsOnly(this.sample, other, rules, walk) : undefined;
  }

  toString(): string {
    return this.inverse ? 'NotArrayOf' : 'ArrayOf';
  }

  override getExpectedType(): string {
    return 'array';
  }
}

/**
 * Matches an object that has every key of `fields`, with an equal value.
 *
 * @example
 * expect({ id: 7, name: 'Ada' }).toEqual(objectContaining({ id: 7 }));
 */
export function objectContaining(fields: object): AsymmetricMatcher {
  return new ObjectContaining(fields);
}

/**
 * Matches an array that has every one of `items`, in any order.
 *
 * @example
 * expect(['tea', 'milk']).toEqual(arrayContaining(['milk']));
 */
export function arrayContaining(items: readonly unknown[]): AsymmetricMatcher {
  return new ArrayContaining(items);
}

/**
 * Matches an array in which every item equals `item`.
 *
 * @example
 * expect([3, 5]).toEqual(arrayOf(any(Number)));
 */
export function arrayOf(item: unknown): AsymmetricMatcher {
  return new ArrayOf(item);
}
