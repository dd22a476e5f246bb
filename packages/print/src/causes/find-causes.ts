import {
  type Comparison,
  EQUAL,
  type Finding,
  type Findings,
  type Place,
  Recheck,
  type Rules,
} from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import { asUsersKnowThem } from '../values/as-users-know-them.ts';
import { asString } from './as-string.ts';
import type { Cause, Site, Told } from './cause.ts';
import { jsonText } from './json-text.ts';
import { keyCase } from './key-case.ts';
import { noneNear } from './none-near.ts';
import { nothing } from './nothing.ts';
import { reordered } from './reordered.ts';
import { reversed } from './reversed.ts';
import { sorted } from './sorted.ts';
import { swapped } from './swapped.ts';
import { swappedFields } from './swapped-fields.ts';
import { unrelated } from './unrelated.ts';
import { wrapped } from './wrapped.ts';

/** Tried in this order at each place, from the root down. The first that holds is told. */
const SLIPS: readonly Cause[] = [
  reversed,
  swapped,
  sorted,
  reordered,
  swappedFields,
  keyCase,
  asString,
  jsonText,
  wrapped,
];

/** Tried where no slip was found, from the leaves up. */
const FALLBACKS: readonly Cause[] = [nothing, unrelated, noneNear];

/** The comparisons that all guesses about one failure may make, and how deep guesses are made. */
const BUDGET = 200_000;
const MAX_DEPTH = 40;

/** Findings that keep their own explanation: what a tester or strict mode minds cannot be rechecked. */
const FINAL: ReadonlySet<Finding['kind']> = new Set(['tester', 'lax', 'opaque', 'unreadable']);

/** The findings as a message tells them: with one account in place of all that a cause explains. */
export function withCauses(
  { found, isComplete, readings }: Findings,
  rootNoun = 'item',
): readonly Told[] {
  if (found.length === 1 && found[0].place.parent === undefined && areUnequalLeaves(found[0].place))
    return found;
  const recheck = new Recheck(readings, BUDGET);

  /** All of `found` lie at or below the place that is `depth` steps from the root. */
  const tell = (paths: readonly Path[], depth: number, outer: Rules): readonly Told[] => {
    const place = paths[0].places[depth];
    const found = paths.map(({ finding }) => finding);
    if (depth === MAX_DEPTH || areUnequalLeaves(place)) return found;
    const rules = place.rules ?? outer;
    const site = {
      place,
      rules,
      found,
      isComplete,
      recheck,
      noun: depth === 0 ? rootNoun : 'item',
    };
    const isOpen = !found.some(
      (one) => FINAL.has(one.kind) || (one.place === place && isSettled(one)),
    );

    const told = isOpen && !recheck.isSpent ? firstOf(SLIPS, site) : undefined;
    if (told !== undefined) {
      const rest = told.filter(({ account }) => account === undefined);
      const accounts = told.filter(({ account }) => account !== undefined);
      const retold = rest.length > 0 ? asUsersKnowThem(rest, rules, readings) : [];
      return [...accounts, ...below(retold.map(pathOf), depth, rules)];
    }
    const parts = below(paths, depth, rules);
    return (isOpen ? firstOf(FALLBACKS, { ...site, found: parts }) : undefined) ?? parts;
  };

  const below = (paths: readonly Path[], depth: number, rules: Rules): Told[] => {
    const all: Told[] = [];
    for (const [place, group] of byPlace(paths, depth + 1)) {
      const told =
        place === undefined ? group.map(({ finding }) => finding) : tell(group, depth + 1, rules);
      for (const one of told) all.push(one);
    }
    return all;
  };

  const known = asUsersKnowThem(found, rulesAtRoot(found[0]), readings);
  return attempt(() => below(known.map(pathOf), -1, EQUAL)) ?? known;
}

/** True when slips account for all that keeps two values apart. */
export function differBySlips(
  { received, expected, rules, readings }: Comparison,
  rootNoun?: string,
): boolean {
  const place = { parent: undefined, step: undefined, expected, received };
  const found =
    attempt(() => new Recheck(readings, BUDGET / 10).differences(place, rules, 50)) ?? [];
  return (
    found.length > 0 &&
    withCauses({ found, isComplete: true, readings }, rootNoun).every(
      ({ account }) => account !== undefined && !account.isBare,
    )
  );
}

interface Path {
  readonly finding: Told;
  /** From the root to the finding. */
  readonly places: readonly Place[];
}

function pathOf(finding: Told): Path {
  const places: Place[] = [];
  for (let at: Place | undefined = finding.place; at; at = at.parent) places.push(at);
  return { finding, places: places.reverse() };
}

function byPlace(paths: readonly Path[], depth: number): Map<Place | undefined, Path[]> {
  const groups = new Map<Place | undefined, Path[]>();
  for (const path of paths) {
    const group = groups.get(path.places[depth]);
    if (group === undefined) groups.set(path.places[depth], [path]);
    else group.push(path);
  }
  return groups;
}

function rulesAtRoot(finding: Finding | undefined): Rules | undefined {
  return finding && pathOf(finding).places.find(({ rules }) => rules !== undefined)?.rules;
}

/** Most differences are of this kind, and no slip explains them. */
function areUnequalLeaves({ expected, received }: Place): boolean {
  return typeof expected === typeof received && !isObject(expected) && !isObject(received);
}

/** With one side absent there is no pair to guess about. */
function isSettled({ kind, remark }: Finding): boolean {
  return kind === 'missing' || kind === 'unexpected' || kind === 'moved' || remark !== undefined;
}

/** A value may throw on being read, and then the guess is wrong. */
function firstOf(causes: readonly Cause[], site: Site): readonly Told[] | undefined {
  for (const cause of causes) {
    const told = attempt(() => cause(site));
    if (told !== undefined) return told;
  }
  return undefined;
}
