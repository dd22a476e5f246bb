import {
  Comparison,
  type Finding,
  MapKey,
  type Place,
  Position,
  type Step,
} from '@tellwhy/equality';
import type { Fields } from '@tellwhy/equality/values';
import { count } from '../output/size.ts';
import type { DifferingPair } from './kind.ts';
import { isIncidental, isPublic } from './properties.ts';

// This file has what the kinds share to implement `retell`.

/** The step to all the values under one key: `.getAll("tag")`. */
export class RepeatedKey extends MapKey {}

/** The step to an item of a list that has no indices of its own: `.get(2)`. */
export class ItemOfList extends Position {}

/**
 * A place that holds the contents of two values, such as their JSON, instead of the values
 * themselves.
 */
interface StandIn extends Place {
  readonly original?: Place;
}

/** Returns the place with the test's own values, which are the ones to show whole. */
export function originalOf(place: StandIn): Place {
  return place.original ?? place;
}

/** The places from just below `top` down to that of the finding. */
export function placesBelow(top: Place, { place }: Finding): Place[] {
  const places: Place[] = [];
  for (let at: Place | undefined = place; at !== undefined && at !== top; at = at.parent) {
    if (at.step !== undefined) places.push(at);
  }
  return places.reverse();
}

/**
 * Compares the contents of a pair, such as their JSON. The findings are placed at the pair, or one
 * `step` inside it.
 */
export function differencesOfContents(
  { place, rules, readings }: DifferingPair,
  expected: unknown,
  received: unknown,
  step?: Step,
): Finding[] {
  const { found } = new Comparison(received, expected, rules, readings).differences();
  let root = found[0]?.place;
  while (root?.parent !== undefined) root = root.parent;
  const { parent, picked } = place;
  const standIn = { parent, step: place.step, picked, original: originalOf(place) };
  // Changing the root is safe: all these findings share it, and nothing else has seen it.
  if (root !== undefined) Object.assign(root, step ? { parent: place, step } : standIn);
  return [...found];
}

/** Renames the first steps into `contents`, in findings that `differencesOfContents` has just made. */
export function renameSteps(
  found: readonly Finding[],
  contents: object,
  rename: (step: Step | undefined) => Step | undefined,
): void {
  for (const finding of found) {
    let at = finding.place;
    while (at.parent !== undefined && at.parent.received !== contents) at = at.parent;
    if (at.parent !== undefined) Object.assign(at, { step: rename(at.step) });
  }
}

/**
 * True when only one side is of the kind, and its internal fields are reported as missing or
 * unexpected.
 */
export function blamesInsides({ place, found, both, side }: DifferingPair): boolean {
  const surplus = side === 'received' ? 'unexpected' : 'missing';
  return !both && found.some((one) => one.kind === surplus && one.place.parent === place);
}

/** True when the findings are about the parts of the pair, and not about its class or a matcher. */
export function areInside({ place, found }: DifferingPair): boolean {
  return found.every((finding) => finding.place !== place || finding.kind === 'size');
}

/**
 * Explains two values that look alike but are unequal: `sameness` says what is alike, and the
 * fields that differ follow.
 */
export function alikeButFor({ place, found }: DifferingPair, sameness: string): Finding[] {
  const fieldOf = (finding: Finding): unknown => placesBelow(place, finding)[0]?.step;
  const own = found.filter((finding) => !isIncidental(place.received, fieldOf(finding)));
  const open = own.filter((finding) => isPublic(fieldOf(finding)));
  // One inner field is enough to show why they are unequal.
  const [first, ...rest] = open.length > 0 ? open : [own[0] ?? found[0]];
  const others = found.length - rest.length - 1;
  const more = others > 0 ? `, as ${others > 1 ? 'do' : 'does'} ${count(others, 'inner one')}` : '';
  return [{ ...first, remark: `${sameness}, but this field differs${more}` }, ...rest];
}

/** Implements `retell` for a kind that users know by a few of its properties. */
export function retellBySummary(
  pair: DifferingPair,
  summaryOf: (value: Fields) => Fields,
): Finding[] | undefined {
  if (blamesInsides(pair)) return [{ kind: 'type', place: pair.place }];
  if (pair.both === undefined || !areInside(pair)) return undefined;
  const [expected, received] = [pair.both.expected, pair.both.received].map(summaryOf);
  const found = differencesOfContents(pair, expected, received);
  const names = Object.keys(received).join(', ');
  return found.length > 0 ? found : alikeButFor(pair, `the same ${names || 'to look at'}`);
}
