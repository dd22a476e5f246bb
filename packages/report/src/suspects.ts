import type { LinesRun } from '@tellwhy/journal';
import { count, SourceFiles } from '@tellwhy/print';
import { changedLines } from './changed-lines.ts';
import type { Group } from './groups.ts';
import { readLine, type SourceLine } from './listed.ts';

/** A place that the failing tests of a group share, and that passing tests run least. */
export interface Suspect extends SourceLine {
  /** How many of the group's tests ran it, and how many there are. */
  readonly failing: number;
  readonly ofFailing: number;
  readonly passing: number;
  readonly ofPassing: number;
  /** How many more places were run by just the same number of tests, so that it is no likelier than those. */
  readonly ties: number;
  /** Git has the line as changed since the last commit. */
  readonly hasChanged: boolean;
}

interface Scored {
  readonly path: string;
  readonly line: number;
  readonly failing: number;
  readonly passing: number;
  readonly score: number;
}

const MOST_SUSPECTS = 3;
/** A place that scores less would mislead more often than it helps. */
const LEAST_SCORE = 0.4;
/** With more places than this at the top, none of them stands out. */
const MOST_TIES = 20;
/** Lines that are this near, and were run by the same tests, are one place. */
const NEAR = 3;

/** Which tests ran which lines and branches. */
export class Spectrum {
  /** By path and then by place, how many passing tests ran it. */
  readonly #passing = new Map<string, Map<string, number>>();
  readonly #failing = new Map<string, LinesRun['places'][]>();
  /** The same counts for all failing tests. One mistake often makes several groups. */
  readonly #anyFailing = new Map<string, Map<string, number>>();
  #ofAnyFailing = 0;
  readonly #sources = new SourceFiles();
  #ofPassing = 0;
  #changed: ReturnType<typeof changedLines> | undefined;

  add({ file, test, hasPassed, places }: LinesRun): void {
    if (hasPassed) {
      this.#ofPassing++;
      addUp(this.#passing, places);
      return;
    }
    const runs = this.#failing.get(`${file} ${test}`) ?? [];
    this.#failing.set(`${file} ${test}`, runs);
    runs.push(places);
    this.#ofAnyFailing++;
    addUp(this.#anyFailing, places);
  }

  /** Ranks the places by Ochiai's formula. The list is empty if none stands out. */
  suspectsOf(group: Group): Suspect[] {
    const names = new Set(group.map(({ file, test }) => `${file} ${test}`));
    const runs = [...names].flatMap((name) => this.#failing.get(name) ?? []);
    if (runs.length === 0 || this.#ofPassing === 0) return [];
    this.#changed ??= changedLines();
    const hasChanged = ({ path, line }: Scored): boolean => this.#changed?.(path, line) === true;
    const ranked = this.#score(runs).sort(
      (a, b) =>
        b.score - a.score ||
        Number(hasChanged(b)) - Number(hasChanged(a)) ||
        a.path.localeCompare(b.path) ||
        a.line - b.line,
    );
    const places = distinct(ranked, MOST_TIES + 1);
    const unshown = places.slice(MOST_SUSPECTS);
    const isLevel = places.length > MOST_TIES && places[MOST_TIES].score === places[0].score;
    return (isLevel ? places.filter(hasChanged) : places).slice(0, MOST_SUSPECTS).map((it) => ({
      ...readLine({ ...it, column: 1 }, this.#sources),
      failing: it.failing,
      ofFailing: runs.length,
      passing: it.passing,
      ofPassing: this.#ofPassing,
      ties: unshown.filter(({ score }) => score === it.score).length,
      hasChanged: hasChanged(it),
    }));
  }

  /** Keeps the places that most failing tests ran, and that passing ones ran clearly less often. */
  #score(runs: readonly LinesRun['places'][]): Scored[] {
    const counts = new Map<string, Map<string, number>>();
    for (const places of runs) addUp(counts, places);
    return [...counts].flatMap(([path, byPlace]) =>
      [...byPlace].flatMap(([place, failing]) => {
        const passing = this.#passing.get(path)?.get(place) ?? 0;
        const share = failing / runs.length;
        if (share < 0.5 || passing / this.#ofPassing > 0.75 * share) return [];
        const anyFailing = this.#anyFailing.get(path)?.get(place) ?? 0;
        const own = ochiai(failing, runs.length, passing);
        const pooled = ochiai(anyFailing, this.#ofAnyFailing, passing);
        if (Math.max(own, pooled) < LEAST_SCORE) return [];
        const score = (own + pooled) / 2;
        return { path, line: Number.parseInt(place, 10), failing, passing, score };
      }),
    );
  }
}

function ochiai(failing: number, ofFailing: number, passing: number): number {
  return failing / Math.sqrt(ofFailing * (failing + passing));
}

function addUp(counts: Map<string, Map<string, number>>, places: LinesRun['places']): void {
  for (const [path, list] of Object.entries(places)) {
    const byPlace = counts.get(path) ?? new Map<string, number>();
    counts.set(path, byPlace);
    for (const place of new Set(list)) byPlace.set(place, (byPlace.get(place) ?? 0) + 1);
  }
}

/** The first `most` of `ranked` that are no neighbours of an earlier one. */
function distinct(ranked: readonly Scored[], most: number): Scored[] {
  const kept: Scored[] = [];
  for (const next of ranked) {
    const isBeside = (it: Scored): boolean =>
      it.path === next.path &&
      Math.abs(it.line - next.line) <= (it.score === next.score ? NEAR : 0);
    if (!kept.some(isBeside) && kept.push(next) === most) break;
  }
  return kept;
}

export function sentenceOn({
  failing,
  ofFailing,
  passing,
  ofPassing,
  ties,
  hasChanged,
}: Suspect): string {
  const counts = `run by ${failing} of ${count(ofFailing, 'failing test')}, and ${passing} of ${ofPassing} passing`;
  if (hasChanged) return `${counts}; changed since the last commit`;
  return ties > 0 ? `${counts}, like ${count(ties, 'other place')}` : counts;
}
