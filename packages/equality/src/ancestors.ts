import type { Rules } from './rules.ts';
import { OwnMap } from './runtime/intrinsics.ts';

/**
 * Jest looks for cycles among `structure`s, and forgets them all whenever it enters anything else: a
 * `pattern`, or a `fence` such as an iterable or a matcher.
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
  /** While there is an index: the nearest ancestors above with the same value on that side. */
  sameReceived: Ancestor | undefined;
  sameExpected: Ancestor | undefined;
}

/**
 * The nearest ancestor with each value, by its side. One that was left stays as `undefined`, because
 * deleting and adding one key of a large Map again and again takes quadratic time.
 */
interface Index {
  readonly received: Map<unknown, Ancestor | undefined>;
  readonly expected: Map<unknown, Ancestor | undefined>;
  /** The depths of the ancestors that are not structures. */
  readonly fences: number[];
}

/** Up to this depth, scanning the ancestors is faster than keeping an index of them. */
const FEW = 48;

/** With this many stale keys in it, and as many as live ones, the index is made anew. */
const STALE = 10_000;

/** The pairs from the root down to the present place. Cycles are found among them. */
export class Ancestors {
  nearest: Ancestor | undefined = undefined;
  depth = 0;
  /** How often a cycle was taken on trust, because the pair that closes it is still being compared. */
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

  /** Leaves the pairs that were entered since `ancestor` was the nearest. */
  backTo(ancestor: Ancestor | undefined): void {
    if (this.#index !== undefined) {
      for (let at = this.nearest; at !== undefined && at !== ancestor; at = at.parent)
        forget(this.#index, at);
    }
    this.nearest = ancestor;
    this.depth = ancestor === undefined ? 0 : ancestor.depth;
  }

  /** The nearest structure, since the last fence, that has one of the two on its own side. */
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

  /** True when `pattern` is being matched somewhere below `depth`. */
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
   * True when the walk is going round in a circle that Jest does not notice, and overflows on. It
   * never is among few ancestors, where Jest may still close the circle by a rule of its own.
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
