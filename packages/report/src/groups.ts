import {
  EFFECTS,
  type Likeness,
  lastCaught,
  patternOf,
  sameAssertion,
  sameCaughtError,
  sameFailure,
  sameSlip,
  TRAITS,
} from './likeness.ts';
import type { Listed } from './listed.ts';
import { sameChanges } from './snapshot-changes.ts';

/** Failures that look like one mistake. The first is the example. */
export type Group = readonly Listed[];

/**
 * Equal failures are joined first. Groups that are only alike are joined next, but not where most of
 * them agree exactly: the few that do not are then the ones that a reader needs to see.
 * A group of snapshots can be accepted as a whole, so nothing but the very same changes joins those.
 */
export function groupsOf(failures: readonly Listed[]): Group[] {
  const order = new Map(failures.map((failure, index) => [failure, index]));
  const byOrder = (a: Listed, b: Listed): number => Number(order.get(a)) - Number(order.get(b));
  const alone = failures.filter(({ snapshot }) => !snapshot).map((failure) => [failure]);
  const snapshots = failures.filter(({ snapshot }) => snapshot).map((failure) => [failure]);
  const equal = alike(alone, sameFailure).map(joined);
  const slips = alike(equal, sameSlip).flatMap(joinSlips);
  const tables = alike(slips, sameAssertion).flatMap(joinRows);
  return alike(tables, sameCaughtError)
    .flatMap(joinEffects)
    .concat(alike(snapshots, sameChanges).map(joined))
    .map((group) => group.toSorted(byOrder))
    .sort((a, b) => b.length - a.length || byOrder(a[0], b[0]));
}

function joinSlips(groups: Group[]): Group[] {
  const [largest, ...rest] = groups.toSorted((a, b) => b.length - a.length);
  return isMost([largest], groups) ? [largest, ...rest] : [joined(groups)];
}

/** The groups of one assertion. */
function joinRows(groups: Group[]): Group[] {
  if (groups.length === 1) return groups;
  for (const effect of EFFECTS) {
    const [most, rest] = mostAlike(groups, effect);
    // Two rows are easily off by the same amount by chance.
    const isChance = effect !== sameFailure && sizeOf(most) < 3;
    if (most.length > 0 && !isChance) return [joined(most), ...rest];
  }
  for (const trait of TRAITS) {
    const [most, rest] = mostAlike(groups, trait);
    if (most.length > 0 && rest.length > 0) return [...joinRows(most), ...rest];
  }
  // In a table, each row has values of its own. A few large groups are a few mistakes.
  return 2 * groups.length > sizeOf(groups) ? [joined(groups)] : groups;
}

/** The groups that one caught error has led to. One that differs from a larger one at the same path or line stays apart. */
function joinEffects(groups: Group[]): Group[] {
  const taken = new Set<string>();
  const [effects, odd]: Group[][] = [[], []];
  for (const group of groups.toSorted((a, b) => b.length - a.length)) {
    const marks = group.flatMap(({ places, error, differences = [] }) => [
      ...places.slice(0, error ? 0 : 1).map((it) => `${it.path}:${it.line}:${it.column}`),
      ...differences.map(patternOf).filter((path) => path !== ''),
    ]);
    (marks.some((mark) => taken.has(mark)) ? odd : effects).push(group);
    for (const mark of marks) taken.add(mark);
  }
  return groups.some((group) => lastCaught(group[0])) ? [joined(effects), ...odd] : groups;
}

/** The groups that are alike and hold most of the failures, if there are such, and the others. */
function mostAlike(groups: Group[], likeness: Likeness): [most: Group[], rest: Group[]] {
  const sets = alike(groups, likeness);
  const total = sizeOf(groups);
  const most = sets.find((set) => 3 * sizeOf(set) >= 2 * total);
  return [most ?? [], sets.filter((set) => set !== most).flat()];
}

function isMost(some: Group[], all: Group[]): boolean {
  return 3 * sizeOf(some) >= 2 * sizeOf(all);
}

/** Sorts groups into sets of those that are alike. A group whose own members are not alike stays alone. */
function alike(groups: readonly Group[], likeness: Likeness): Group[][] {
  const sets = new Map<string | Group, Group[]>();
  for (const group of groups) {
    const text = likeness(group[0]);
    const isUniform = group.every((failure, index) => index === 0 || likeness(failure) === text);
    const key = text !== undefined && isUniform ? text : group;
    const set = sets.get(key);
    if (set === undefined) sets.set(key, [group]);
    else set.push(group);
  }
  return [...sets.values()];
}

function joined(groups: readonly Group[]): Group {
  return groups.flat();
}

function sizeOf(groups: readonly Group[]): number {
  return groups.reduce((sum, { length }) => sum + length, 0);
}
