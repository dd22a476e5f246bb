import { relative } from 'node:path';
import { RULES, type RuleName } from '@tellwhy/expect';
import type { Sighting } from '@tellwhy/journal';

/** One false pass at one place, with all the tests that reached it. */
export interface Finding {
  readonly rule: RuleName;
  /** From the working folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  /** The text of that line, by which a baseline knows the place after it has moved. */
  readonly code: string;
  readonly message: string;
  readonly tests: string[];
  /** The first time that it was reached. */
  readonly sighting: Sighting;
}

export function findingsOf(sightings: readonly Sighting[]): Finding[] {
  const places = new Map<string, { sighting: Sighting; tests: Set<string> }>();
  for (const sighting of sightings) {
    const key = `${sighting.rule} ${sighting.line} ${sighting.path}`;
    const place = places.get(key) ?? { sighting, tests: new Set() };
    if (sighting.test) place.tests.add(sighting.test);
    places.set(key, place);
  }
  const findings = Array.from(places.values(), ({ sighting, tests }) => {
    const { path, line, code } = sighting;
    const rule = sighting.rule as RuleName;
    const message = `This passes only because ${RULES[rule].because}. ${RULES[rule].remedy}`;
    const file = path && relative(process.cwd(), path).replaceAll('\\', '/');
    return {
      rule,
      file,
      line,
      code: code.trim().slice(0, 200),
      message,
      tests: [...tests].sort(),
      sighting,
    };
  });
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return findings.sort((a, b) => order(a.file, b.file) || a.line - b.line || order(a.rule, b.rule));
}

export function isDoubtful({ rule }: Finding): boolean {
  return RULES[rule].isDoubtful === true;
}
