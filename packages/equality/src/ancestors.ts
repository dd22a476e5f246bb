import type { Rules } from './rules.ts';
import { OwnMap } from './runtime/intrinsics.ts';

/**
 * How an ancestor counts in the search for cycles. Jest looks for a cycle only among `structure`s
 * (objects and arrays), and forgets them all when it enters a `pattern` of `toMatchObject`, or a
 * `fence` such as an iterable or a matcher.
 */
export type Role = 'structure' | 'pattern' | 'fence';

/** A pair of values whose parts are being compared. */
export interface Ancestor {
  readonly received: unknown;
  readonly expected: unknown;
  readonly rules: Rules;
  readonly role: Role;
  readonly parent: Ancestor | undefined;
  readonly depth: number;
  /**
   * The nearest ancestors that hold the same value on each side. Set only while there is an index.
   */
  sameReceived: Ancestor | undefined;
  sameExpected: Ancestor | undefined;
}

/**
 * Maps each value to the nearest ancestor that holds it. When the walk leaves a value, its key
 * stays with `undefined`, because deleting and adding one key of a large Map again and again takes
 * quadratic time.
 */
interface Index {
  readonly received: Map<unknown, Ancestor | undefined>;
  readonly expected: Map<unknown, Ancestor | undefined>;
  /** The depths of the ancestors that are not structures. */
  readonly fences: number[];
}

/** Up to this depth, scanning the ancestors is faster than keeping an index of them. */
const FEW = 48;

/** The index is rebuilt once its stale keys outnumber its live ones by this many. */
const STALE = 10_000;

/** The pairs of values from the root down to the pair being compared, kept to detect cycles. */
export class Ancestors {
  nearest: Ancestor | undefined = undefined;
  depth = 0;
  /**
   * How often a cycle was assumed to be equal, because the pair it leads back to had no verdict
   * yet.
   */
  assumptions = 0;
  #index: Index | undefined = undefined;

  get areFew(): boolean {
    return this.depth < FEW;
  }

  enter(received: unknown, expected: unknown, rules: Rules, role: Role): void {
    const depth = ++this.depth;
    const ancestor: Ancestor = {
      received,
      expected,
      rules,
      role,
      parent: this.nearest,
      depth,
      sameReceived: undefined,
      sameExpected: undefined,
    };
    this.nearest = ancestor;
    const index = this.#index;
    if (index === undefined ? depth > FEW : index.received.size > 2 * depth + STALE)
      this.#makeIndex();
    else if (index !== undefined) record(index, ancestor);
  }

  /** Pops ancestors until `ancestor` is the nearest one again. */
  backTo(ancestor: Ancestor | undefined): void {
    if (this.#index !== undefined) {
      for (let at = this.nearest; at !== undefined && at !== ancestor; at = at.parent)
        forget(this.#index, at);
    }
    this.nearest = ancestor;
    this.depth = ancestor === undefined ? 0 : ancestor.depth;
  }

  /**
   * Finds the nearest structure since the last fence that holds the same `received` or the same
   * `expected`. Returns undefined if there is none, which means that this pair closes no cycle.
   */
  structureWith(received: object, expected: object): Ancestor | undefined {
    if (this.#index === undefined) {
      for (let at = this.nearest; at?.role === 'structure'; at = at.parent) {
        if (at.received === received || at.expected === expected) return at;
      }
      return undefined;
    }
    const one = this.#index.received.get(received);
    const other = this.#index.expected.get(expected);
    const nearer = (one?.depth ?? 0) > (other?.depth ?? 0) ? one : other;
    return (nearer?.depth ?? 0) > (this.#index.fences.at(-1) ?? 0) ? nearer : undefined;
  }

  /** True when an ancestor deeper than `depth` is already matching `pattern`. */
  isMatching(pattern: unknown, depth: number): boolean {
    const index = this.#index;
    let at = index === undefined ? this.nearest : index.expected.get(pattern);
    while (at !== undefined && at.depth > depth) {
      if (at.role === 'pattern' && at.expected === pattern) return true;
      at = index === undefined ? at.parent : at.sameExpected;
    }
    return false;
  }

  /**
   * True when this pair is its own ancestor, in a cycle that Jest misses and overflows the stack
   * on. It is always false until there is an index, because at a small depth one of Jest's own
   * rules may still close the cycle.
   */
  isCircling(received: unknown, expected: unknown, rules: Rules): boolean {
    for (let at = this.#index?.received.get(received); at !== undefined; at = at.sameReceived) {
      if (at.expected === expected && at.rules.agreeWith(rules)) return true;
    }
    return false;
  }

  #makeIndex(): void {
    const all: Ancestor[] = [];
    for (let at = this.nearest; at !== undefined; at = at.parent) all.push(at);
    this.#index = { received: new OwnMap(), expected: new OwnMap(), fences: [] };
    for (const ancestor of all.reverse()) record(this.#index, ancestor);
  }
}

function record({ received, expected, fences }: Index, ancestor: Ancestor): void {
  if (ancestor.role !== 'structure') fences.push(ancestor.depth);
  ancestor.sameReceived = received.get(ancestor.received);
  ancestor.sameExpected = expected.get(ancestor.expected);
  received.set(ancestor.received, ancestor);
  expected.set(ancestor.expected, ancestor);
}

function forget({ received, expected, fences }: Index, ancestor: Ancestor): void {
  if (ancestor.role !== 'structure') fences.pop();
  received.set(ancestor.received, ancestor.sameReceived);
  expected.set(ancestor.expected, ancestor.sameExpected);
}
