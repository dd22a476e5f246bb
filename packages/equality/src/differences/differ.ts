import { openForeignMatcher } from '../kinds/foreign-matchers.ts';
import { isObject } from '../recognise.ts';
import { CONTAINING, type Rules } from '../rules.ts';
import type { Finding, Findings, Place } from './difference.ts';
import { distanceOf } from './distance.ts';
import { type Inquiry, Inspection, type Lead } from './inspection.ts';
import { type Nearest, nearestTo } from './nearest.ts';
import type { Probe } from './probe.ts';

/** After its first difference, the walk looks for more for this many comparisons. */
const MAX_WORK = 2_000_000;

/** Each difference has its own copy of its path, so their steps are bounded together. */
const MAX_STEPS = 500_000;

/** How many differences it takes to judge a candidate, and how many candidates are judged. */
const SAMPLE = 20;
const MAX_JUDGED = 5000;

/** All judging together gets this many comparisons, and one candidate is entered at this many places. */
const MAX_JUDGING = 500_000;
const MAX_SAMPLED = 1000;

/** With no more judging to be had, a look at the leaves still picks one of this many candidates. */
const MAX_GLANCED = 200;

/** Judging a candidate may mean judging the candidates inside it, to this depth. */
const MAX_NESTING = 2;

/** The walk that finds where two values differ. It enters only the pairs that its probe rejects. */
export class Differ implements Inquiry {
  readonly probe: Probe;
  readonly limit: number;
  isComplete = true;
  readonly #nesting: number;
  readonly #claimed: Claims = new Map();
  /** The count of the probe's work at which this walk stops. */
  readonly #deadline: number;
  #judged = 0;
  #judging = 0;

  constructor(probe: Probe, limit: number, nesting = 0, deadline = Number.POSITIVE_INFINITY) {
    this.#deadline = deadline;
    this.probe = probe;
    this.limit = limit;
    this.#nesting = nesting;
  }

  find(a: unknown, b: unknown, rules: Rules): Findings {
    const [expected, received] = rules.swapped ? [a, b] : [b, a];
    return this.findAt({ parent: undefined, step: undefined, expected, received }, rules);
  }

  /**
   * A pair of objects that is reached twice is reported once. It goes to the path that finds it
   * first, which in a graph is far shorter than the one that enters it first. But whether a cycle
   * agrees depends on the way there, so only the second way is sure to end in a difference.
   */
  findAt(start: Place, rules: Rules): Findings {
    const place = { ...start, rules };
    const findings = this.#walk(place, rules, 'found');
    return findings.found.length > 0 || !this.isComplete
      ? findings
      : this.#walk(place, rules, 'entered');
  }

  #walk(place: Place, rules: Rules, claimWhen: 'found' | 'entered'): Findings {
    const claimed = this.#claimed;
    claimed.clear();
    const { trail } = this.probe;
    const { top } = trail;
    const { expected, received } = place;
    const [a, b] = rules.swapped ? [expected, received] : [received, expected];
    const root = { a, b, rules, place, visit: top };
    const agenda: (Finding | Lead)[] = [root];
    if (claimWhen === 'found') claim(claimed, root);
    const found: Finding[] = [];
    let steps = 0;
    let mostWork = this.#deadline;
    let room = this.#nesting === 0 ? Number.POSITIVE_INFINITY : MAX_SAMPLED;

    for (let next = agenda.pop(); next !== undefined; next = agenda.pop()) {
      if (
        found.length === this.limit ||
        steps > MAX_STEPS ||
        this.probe.work > mostWork ||
        room-- === 0
      ) {
        this.isComplete = false;
        break;
      }
      if ('kind' in next) {
        found.push(next);
        steps += trail.depth;
        mostWork = Math.min(mostWork, this.probe.work + MAX_WORK);
      } else if (claimWhen === 'found' || claim(claimed, next)) {
        trail.backTo(next.visit);
        const results = this.#inspect(next).filter(
          (result) => 'kind' in result || claimWhen === 'entered' || claim(claimed, result),
        );
        agenda.push(...results.reverse());
      }
    }
    trail.backTo(top);
    return { found, isComplete: this.isComplete && !this.probe.hasGivenUp };
  }

  isSettled(a: unknown, b: unknown, rules: Rules): boolean {
    return this.#claimed.get(a)?.has(b) || this.probe.agree(a, b, rules);
  }

  distance(a: unknown, b: unknown, rules: Rules): number {
    // What is not judged is never preferred to what was.
    if (this.#nesting >= MAX_NESTING || this.#isSpent) return Number.MAX_VALUE;
    const { probe } = this;
    const { work } = probe;
    const deadline = Math.min(this.#deadline, work + MAX_JUDGING / 4);
    const findings = new Differ(probe, SAMPLE, this.#nesting + 1, deadline).find(a, b, rules);
    this.#judged++;
    this.#judging += Math.min(probe.work - work, MAX_JUDGING / 4);
    return distanceOf(findings);
  }

  nearest(a: unknown, candidates: readonly unknown[], rules: Rules): Nearest {
    if (this.#isSpent && candidates.length > MAX_GLANCED)
      return { index: 0, near: [], isEqual: false };
    return nearestTo(a, candidates, (candidate) => this.distance(a, candidate, rules));
  }

  get #isSpent(): boolean {
    return (
      this.#judged > MAX_JUDGED || this.#judging > MAX_JUDGING || this.probe.work > this.#deadline
    );
  }

  #inspect({ a, b, rules, place }: Lead): (Finding | Lead)[] {
    const inspection = new Inspection(place, this);
    try {
      this.probe.examine(a, b, rules, inspection);
    } catch (thrown) {
      inspection.unreadable(thrown);
    }
    const { results } = inspection;
    if (results.length === 1 && hasKind(results[0], 'matcher')) {
      return this.#insideForeignMatcher(results[0], rules) ?? results;
    }
    // A wrong size is worth naming only when no missing or surplus part accounts for it.
    return results.length > 1 ? results.filter((result) => !hasKind(result, 'size')) : results;
  }

  #insideForeignMatcher({ place }: Finding, outer: Rules): (Finding | Lead)[] | undefined {
    const inspection = new Inspection(place, this);
    const { expected, received } = place;
    try {
      const rules = CONTAINING.with({ iterables: outer.iterables, wholeErrors: outer.wholeErrors });
      this.probe.trail.enter(expected, received, rules, 'fence');
      openForeignMatcher(expected, received, rules, inspection);
    } catch {
      return undefined;
    }
    return inspection.results.length > 0 ? inspection.results : undefined;
  }
}

type Claims = Map<unknown, Set<unknown>>;

/** False when the same pair of objects has been claimed before. */
function claim(claimed: Claims, { a, b }: Lead): boolean {
  if (!isObject(a) || !isObject(b)) return true;
  const partners = claimed.get(a) ?? new Set();
  if (partners.has(b)) return false;
  claimed.set(a, partners.add(b));
  return true;
}

function hasKind(result: Finding | Lead, kind: Finding['kind']): result is Finding {
  return 'kind' in result && result.kind === kind;
}
