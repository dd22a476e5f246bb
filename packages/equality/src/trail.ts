import { OwnMap } from './intrinsics.ts';
import type { Rules } from './rules.ts';

/**
 * Jest looks for cycles among `structure` visits, and forgets them all whenever it enters anything
 * else: an iterable, a pattern or a matcher.
 */
export type Role = 'structure' | 'pattern' | 'fence';

/** A pair of values whose parts are being compared. */
export interface Visit {
  readonly a: unknown;
  readonly b: unknown;
  readonly rules: Rules;
  readonly role: Role;
  readonly parent: Visit | undefined;
  readonly depth: number;
  /** While there is an index: the nearest visits above with the same `a`, and with the same `b`. */
  sameA: Visit | undefined;
  sameB: Visit | undefined;
}

/**
 * The latest open visit of each value, by its side. A closed one leaves `undefined` behind, because
 * deleting and adding one key of a large Map again and again takes quadratic time.
 */
interface Index {
  readonly a: Map<unknown, Visit | undefined>;
  readonly b: Map<unknown, Visit | undefined>;
  /** The depths of the open visits that are not structures. */
  readonly fences: number[];
}

/** Up to this depth, scanning the trail is faster than keeping an index of it. */
const SHORT = 48;

/** With this many closed visits in it, and as many as open ones, the index is made anew. */
const STALE = 10_000;

/** The visits from the root to the present place. */
export class Trail {
  top: Visit | undefined = undefined;
  depth = 0;
  /** How often a cycle was taken on trust, because the pair that closes it is still open. */
  assumptions = 0;
  #index: Index | undefined = undefined;

  get isShort(): boolean {
    return this.depth < SHORT;
  }

  enter(a: unknown, b: unknown, rules: Rules, role: Role): void {
    const depth = ++this.depth;
    const visit: Visit = {
      a,
      b,
      rules,
      role,
      parent: this.top,
      depth,
      sameA: undefined,
      sameB: undefined,
    };
    this.top = visit;
    const index = this.#index;
    if (index === undefined ? depth > SHORT : index.a.size > 2 * depth + STALE) this.#makeIndex();
    else if (index !== undefined) record(index, visit);
  }

  /** Closes the visits that were entered since `visit` was on top. */
  backTo(visit: Visit | undefined): void {
    if (this.#index !== undefined) {
      for (let open = this.top; open !== undefined && open !== visit; open = open.parent) {
        forget(this.#index, open);
      }
    }
    this.top = visit;
    this.depth = visit === undefined ? 0 : visit.depth;
  }

  /** The nearest open structure, since the last fence, that has `a` or `b` on its own side. */
  structureWith(a: object, b: object): Visit | undefined {
    if (this.#index === undefined) {
      for (let visit = this.top; visit?.role === 'structure'; visit = visit.parent) {
        if (visit.a === a || visit.b === b) return visit;
      }
      return undefined;
    }
    const withA = this.#index.a.get(a);
    const withB = this.#index.b.get(b);
    const nearest = (withA?.depth ?? 0) > (withB?.depth ?? 0) ? withA : withB;
    return (nearest?.depth ?? 0) > (this.#index.fences.at(-1) ?? 0) ? nearest : undefined;
  }

  /** True when `value` is on either side of an open visit. */
  holds(value: unknown): boolean {
    if (this.#index !== undefined)
      return (this.#index.a.get(value) ?? this.#index.b.get(value)) !== undefined;
    for (let visit = this.top; visit !== undefined; visit = visit.parent) {
      if (visit.a === value || visit.b === value) return true;
    }
    return false;
  }

  /** True when `pattern` is being matched somewhere below `depth`. */
  isMatching(pattern: unknown, depth: number): boolean {
    const index = this.#index;
    let visit = index === undefined ? this.top : index.b.get(pattern);
    for (
      ;
      visit !== undefined && visit.depth > depth;
      visit = index === undefined ? visit.parent : visit.sameB
    ) {
      if (visit.role === 'pattern' && visit.b === pattern) return true;
    }
    return false;
  }

  /**
   * True when the walk is going round in a circle that Jest does not notice, and overflows on. A
   * short trail is not asked, since Jest may still close the circle by a rule of its own.
   */
  isCircling(a: unknown, b: unknown, rules: Rules): boolean {
    for (let visit = this.#index?.a.get(a); visit !== undefined; visit = visit.sameA) {
      if (visit.b === b && visit.rules.agreeWith(rules)) return true;
    }
    return false;
  }

  #makeIndex(): void {
    const visits: Visit[] = [];
    for (let visit = this.top; visit !== undefined; visit = visit.parent) visits.push(visit);
    this.#index = { a: new OwnMap(), b: new OwnMap(), fences: [] };
    for (const visit of visits.reverse()) record(this.#index, visit);
  }
}

function record({ a, b, fences }: Index, visit: Visit): void {
  if (visit.role !== 'structure') fences.push(visit.depth);
  visit.sameA = a.get(visit.a);
  visit.sameB = b.get(visit.b);
  a.set(visit.a, visit);
  b.set(visit.b, visit);
}

function forget({ a, b, fences }: Index, visit: Visit): void {
  if (visit.role !== 'structure') fences.pop();
  a.set(visit.a, visit.sameA);
  b.set(visit.b, visit.sameB);
}
