import { openForeignMatcher } from '../foreign-matchers.ts';
import { isObject } from '../recognise.ts';
import { CONTAINING, type Rules } from '../rules.ts';
import type { SafeVerdict } from '../verdict/safe-verdict.ts';
import { type Search, sidesOf } from '../walk.ts';
import type { Finding, Findings, Place } from './difference.ts';
import { distanceOf } from './distance.ts';
import type { Inquiry } from './inquiry.ts';
import { Inspection, type Lead } from './inspection.ts';
import { type Nearest, nearestTo } from './nearest.ts';

/** How many differences are listed, unless a caller asks for more. */
export const MAX_DIFFERENCES = 200;

/** After the first difference, the search for more stops at this many comparisons. */
const MAX_WORK = 2_000_000;

/** Each difference gets its own copy of its path, so the total length of all paths has a limit. */
const MAX_STEPS = 500_000;

/**
 * `distance` judges a candidate by its first `SAMPLE` differences, and judges `MAX_JUDGED` at most.
 */
const SAMPLE = 20;
const MAX_JUDGED = 5000;

/**
 * All calls of `distance` share `MAX_JUDGING` comparisons, and each visits `MAX_SAMPLED` places at
 * most.
 */
const MAX_JUDGING = 500_000;
const MAX_SAMPLED = 1000;

/**
 * Once that budget is spent, `nearest` still picks by leaves alone among up to this many
 * candidates.
 */
const MAX_GLANCED = 200;

/**
 * The distance of a candidate may need the distances of candidates inside it, down to this depth.
 */
const MAX_NESTING = 2;

/** The walk that finds where two values differ. It descends only into pairs that are unequal. */
export class DifferenceFinder implements Inquiry {
  readonly verdict: SafeVerdict;
  readonly limit: number;
  isComplete = true;
  readonly #nesting: number;
  readonly #claimed: Claims = new Map();
  /** The walk stops when `verdict.work` passes this number. */
  readonly #deadline: number;
  #judged = 0;
  #judging = 0;

  constructor(
    verdict: SafeVerdict,
    limit: number,
    nesting = 0,
    deadline = Number.POSITIVE_INFINITY,
  ) {
    this.#deadline = deadline;
    this.verdict = verdict;
    this.limit = limit;
    this.#nesting = nesting;
  }

  find(received: unknown, expected: unknown, rules: Rules): Findings {
    return this.findAt({ parent: undefined, step: undefined, expected, received, rules }, rules);
  }

  /**
   * Finds the differences at and below `place`. A pair of objects that two paths lead to is
   * reported once, under the path that finds it first: in a graph, that is far shorter than the
   * path that enters it first. That can miss a difference, because whether a cycle agrees depends
   * on the path to it. So if nothing is found, a second walk gives each pair to the path that
   * enters it first.
   */
  findAt(place: Place, rules: Rules): Findings {
    const findings = this.#walk(place, rules, 'found');
    return findings.found.length > 0 || !this.isComplete
      ? findings
      : this.#walk(place, rules, 'entered');
  }

  #walk(place: Place, rules: Rules, claimWhen: 'found' | 'entered'): Findings {
    const claimed = this.#claimed;
    claimed.clear();
    const { ancestors } = this.verdict;
    const { nearest } = ancestors;
    const root = { rules, place, parent: nearest };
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
        this.verdict.work > mostWork ||
        room-- === 0
      ) {
        this.isComplete = false;
        break;
      }
      if ('kind' in next) {
        found.push(next);
        steps += ancestors.depth;
        mostWork = Math.min(mostWork, this.verdict.work + MAX_WORK);
      } else if (claimWhen === 'found' || claim(claimed, next)) {
        ancestors.backTo(next.parent);
        const results = this.#inspect(next).filter(
          (result) => 'kind' in result || claimWhen === 'entered' || claim(claimed, result),
        );
        agenda.push(...results.reverse());
      }
    }
    ancestors.backTo(nearest);
    return { found, isComplete: this.isComplete && !this.verdict.hasGivenUp };
  }

  isSettled(received: unknown, expected: unknown, rules: Rules): boolean {
    return (
      this.#claimed.get(received)?.has(expected) || this.verdict.agree(received, expected, rules)
    );
  }

  distance(received: unknown, expected: unknown, rules: Rules): number {
    // A candidate that cannot be judged must never rank ahead of one that was.
    if (this.#nesting >= MAX_NESTING || this.#isSpent) return Number.MAX_VALUE;
    const { verdict } = this;
    const { work } = verdict;
    const deadline = Math.min(this.#deadline, work + MAX_JUDGING / 4);
    const findings = new DifferenceFinder(verdict, SAMPLE, this.#nesting + 1, deadline).find(
      received,
      expected,
      rules,
    );
    this.#judged++;
    this.#judging += Math.min(verdict.work - work, MAX_JUDGING / 4);
    return distanceOf(findings);
  }

  nearest(needle: unknown, candidates: readonly unknown[], search: Search, rules: Rules): Nearest {
    if (this.#isSpent && candidates.length > MAX_GLANCED)
      return { index: 0, near: [], isEqual: false };
    return nearestTo(needle, candidates, (candidate) =>
      this.distance(...sidesOf(search, needle, candidate), rules),
    );
  }

  get #isSpent(): boolean {
    return (
      this.#judged > MAX_JUDGED || this.#judging > MAX_JUDGING || this.verdict.work > this.#deadline
    );
  }

  #inspect(lead: Lead): (Finding | Lead)[] {
    const { rules, place } = lead;
    const inspection = new Inspection(lead, this);
    try {
      this.verdict.examine(place.received, place.expected, rules, inspection);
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

  #insideForeignMatcher(finding: Finding, outer: Rules): (Finding | Lead)[] | undefined {
    const inspection = new Inspection(finding, this);
    const { expected, received } = finding.place;
    try {
      const rules = CONTAINING.with({ iterables: outer.iterables, wholeErrors: outer.wholeErrors });
      this.verdict.ancestors.enter(received, expected, rules, 'fence');
      openForeignMatcher(expected, received, rules, inspection);
    } catch {
      return undefined;
    }
    return inspection.results.length > 0 ? inspection.results : undefined;
  }
}

type Claims = Map<unknown, Set<unknown>>;

/** Marks a pair of objects as reported. Returns false if it was marked before. */
function claim(claimed: Claims, { place: { received, expected } }: Lead): boolean {
  if (!isObject(received) || !isObject(expected)) return true;
  const partners = claimed.get(received) ?? new Set();
  if (partners.has(expected)) return false;
  claimed.set(received, partners.add(expected));
  return true;
}

function hasKind(result: Finding | Lead, kind: Finding['kind']): result is Finding {
  return 'kind' in result && result.kind === kind;
}
