import { relative } from 'node:path';
import { RULES, type RuleName } from '@tellwhy/expect';
import type { Sighting } from '@tellwhy/journal';

/** One false pass at one place, with all the tests that reached it. */
export interface AuditFinding {
  readonly rule: RuleName;
  /** The path relative to the working folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  /** The text of that line, by which a baseline knows the place after it has moved. */
  readonly code: string;
  readonly message: string;
  readonly tests: string[];
  /** The first of the sightings with the highest `weightOf`. */
  readonly sighting: Sighting;
}

/** Joins the sightings of one rule at one line into a finding. */
export class Findings {
  readonly #places = new Map<string, { sighting: Sighting; tests: Set<string> }>();

  add(sighting: Sighting): void {
    const key = `${sighting.rule} ${sighting.line} ${sighting.path}`;
    const place = this.#places.get(key) ?? { sighting, tests: new Set() };
    if (weightOf(sighting) > weightOf(place.sighting)) place.sighting = sighting;
    if (sighting.test) place.tests.add(sighting.test);
    this.#places.set(key, place);
  }

  /** Returns the findings, sorted by file, line and rule. */
  sorted(): AuditFinding[] {
    const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
    return Array.from(this.#places.values(), ({ sighting, tests }) =>
      findingOf(sighting, tests),
    ).sort((a, b) => order(a.file, b.file) || a.line - b.line || order(a.rule, b.rule));
  }
}

/**
 * Ranks the sightings at one place. The one that is likeliest to change the exit code represents
 * them all.
 */
function weightOf({ isDoubtful, isAdded }: Sighting): number {
  return isDoubtful ? 0 : isAdded ? 1 : 2;
}

function findingOf(sighting: Sighting, tests: Set<string>): AuditFinding {
  const { path, line, code } = sighting;
  // The journal does not know the rules, but a worker only names those in `RULES`.
  const rule = sighting.rule as RuleName;
  const { because, remedy } = RULES[rule];
  const message = `${sighting.what ?? `This passes only because ${because}.`} ${remedy}`;
  const file = path && fromHere(path);
  return { rule, file, line, code, message, tests: [...tests].sort(), sighting };
}

export function isDoubtful({ rule, sighting }: AuditFinding): boolean {
  return RULES[rule].isDoubtful === true || sighting.isDoubtful === true;
}

/** Makes a path relative to the working folder, with forward slashes. */
export function fromHere(path: string): string {
  return relative(process.cwd(), path).replaceAll('\\', '/');
}
