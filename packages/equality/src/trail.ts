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
}

/** Up to this depth, scanning the trail is faster than keeping an index of it. */
const SHORT = 48;

/** The visits from the root to the present place. */
export class Trail {
  top: Visit | undefined = undefined;
  depth = 0;
  /** How often a cycle was taken on trust, because the pair that closes it is still open. */
  assumptions = 0;
  #index: Map<unknown, Visit[]> | undefined = undefined;
  /** While there is an index: the depths of the open visits that are not structures. */
  #fences: number[] | undefined = undefined;

  get isShort(): boolean {
    return this.depth < SHORT;
  }

  enter(a: unknown, b: unknown, rules: Rules, role: Role): void {
    const visit: Visit = { a, b, rules, role, parent: this.top, depth: ++this.depth };
    this.top = visit;
    if (this.#index !== undefined) this.#record(visit);
    else if (this.depth > SHORT) this.#startIndex();
  }

  /** Closes the visits that were entered since `visit` was on top. */
  backTo(visit: Visit | undefined): void {
    if (this.#index !== undefined) {
      for (let open = this.top; open !== undefined && open !== visit; open = open.parent) {
        this.#forget(open);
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
    const withA = this.#index.get(a)?.findLast((visit) => visit.a === a);
    const withB = this.#index.get(b)?.findLast((visit) => visit.b === b);
    const nearest = (withA?.depth ?? 0) > (withB?.depth ?? 0) ? withA : withB;
    return (nearest?.depth ?? 0) > (this.#fences?.at(-1) ?? 0) ? nearest : undefined;
  }

  /** True when `value` is on either side of an open visit. */
  holds(value: unknown): boolean {
    if (this.#index !== undefined) return this.#index.has(value);
    for (let visit = this.top; visit !== undefined; visit = visit.parent) {
      if (visit.a === value || visit.b === value) return true;
    }
    return false;
  }

  /** True when `pattern` is being matched somewhere below `depth`. */
  isMatching(pattern: unknown, depth: number): boolean {
    if (this.#index !== undefined) {
      const visits = this.#index.get(pattern) ?? [];
      return visits.some((it) => it.role === 'pattern' && it.b === pattern && it.depth > depth);
    }
    for (let visit = this.top; visit !== undefined && visit.depth > depth; visit = visit.parent) {
      if (visit.role === 'pattern' && visit.b === pattern) return true;
    }
    return false;
  }

  /**
   * True when the walk is going round in a circle that Jest does not notice, and overflows on. A
   * short trail is not asked, since Jest may still close the circle by a rule of its own.
   */
  isCircling(a: unknown, b: unknown, rules: Rules): boolean {
    const visits = this.#index?.get(a);
    return (
      visits?.some((visit) => visit.a === a && visit.b === b && visit.rules.agreeWith(rules)) ??
      false
    );
  }

  #startIndex(): void {
    const visits: Visit[] = [];
    for (let visit = this.top; visit !== undefined; visit = visit.parent) visits.unshift(visit);
    this.#index = new Map();
    this.#fences = [];
    for (const visit of visits) this.#record(visit);
  }

  #record(visit: Visit): void {
    if (visit.role !== 'structure') this.#fences?.push(visit.depth);
    for (const value of [visit.a, visit.b]) {
      const visits = this.#index?.get(value);
      if (visits === undefined) this.#index?.set(value, [visit]);
      else visits.push(visit);
    }
  }

  #forget(visit: Visit): void {
    if (visit.role !== 'structure') this.#fences?.pop();
    for (const value of [visit.a, visit.b]) {
      const visits = this.#index?.get(value);
      if (visits?.length === 1) this.#index?.delete(value);
      else visits?.pop();
    }
  }
}
