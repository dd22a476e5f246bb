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

/**
 * The common mistakes, tried in this order at each place from the root down. The first that fits is
 * reported.
 */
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

/** The causes that are tried where none of `SLIPS` fits, from the leaves up. */
const FALLBACKS: readonly Cause[] = [nothing, unrelated, noneNear];

/** All guesses about one failure share `BUDGET` comparisons, and none is made below `MAX_DEPTH`. */
const BUDGET = 200_000;
const MAX_DEPTH = 40;

/**
 * No cause is guessed for these kinds of finding, as `Recheck` cannot repeat what a tester or
 * strict mode did.
 */
const FINAL: ReadonlySet<Finding['kind']> = new Set(['tester', 'lax', 'opaque', 'unreadable']);

/**
 * Returns the findings for a message, with one account in place of each set of findings that a
 * cause explains.
 */
export function withCauses(
  { found, isComplete, readings }: Findings,
  rootNoun = 'item',
): readonly Told[] {
  if (found.length === 1 && found[0].place.parent === undefined && areUnequalLeaves(found[0].place))
    return found;
  const recheck = new Recheck(readings, BUDGET);

  /** Looks for causes at the place `depth` steps from the root, which all of `paths` go through. */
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

/** True when common mistakes (`SLIPS`) explain every difference between two values. */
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
  /** The places from the root down to the finding. */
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

/**
 * True for two primitives of the same type. Most differences are such, and no cause here explains
 * them.
 */
function areUnequalLeaves({ expected, received }: Place): boolean {
  return typeof expected === typeof received && !isObject(expected) && !isObject(received);
}

/**
 * True when there is no pair to guess about: one side is absent, the item has moved, or it has a
 * remark already.
 */
function isSettled({ kind, remark }: Finding): boolean {
  return kind === 'missing' || kind === 'unexpected' || kind === 'moved' || remark !== undefined;
}

/**
 * Returns the result of the first cause that fits. One that throws on reading a value does not fit.
 */
function firstOf(causes: readonly Cause[], site: Site): readonly Told[] | undefined {
  for (const cause of causes) {
    const told = attempt(() => cause(site));
    if (told !== undefined) return told;
  }
  return undefined;
}
