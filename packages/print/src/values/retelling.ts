import {
  type Fields,
  type Finding,
  findDifferences,
  MapKey,
  type Place,
  type Step,
} from '@tellwhy/equality';
import { count } from '../output/size.ts';
import type { DifferingPair } from './kind.ts';
import { isIncidental, isPublic } from './properties.ts';

// What the kinds share, to tell the differences inside a value anew.

/** The step to all the values under one key: `.getAll("tag")`. */
export class RepeatedKey extends MapKey {}

/** The places from just below `top` down to that of the finding. */
export function placesBelow(top: Place, { place }: Finding): Place[] {
  const places: Place[] = [];
  for (let at: Place | undefined = place; at !== undefined && at !== top; at = at.parent) {
    if (at.step !== undefined) places.push(at);
  }
  return places.reverse();
}

/** The differences between two contents, which stand in for the pair, or are one `step` inside it. */
export function differencesOfContents(
  { place, rules }: DifferingPair,
  expected: unknown,
  received: unknown,
  step?: Step,
): Finding[] {
  const { found } = findDifferences(received, expected, rules);
  let root = found[0]?.place;
  while (root?.parent !== undefined) root = root.parent;
  const { parent, picked } = place;
  // All these findings share one root, and nothing else has seen it.
  if (root !== undefined)
    Object.assign(root, step ? { parent: place, step } : { parent, step: place.step, picked });
  return [...found];
}

/** True when the findings are about the parts of the pair, and not about its class or a matcher. */
export function areInside({ place, found }: DifferingPair): boolean {
  return found.every((finding) => finding.place !== place || finding.kind === 'size');
}

/** For two values that look alike: `sameness` says how, and the fields that differ follow. */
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

/** For a kind that is known by a few of its properties. */
export function retellBySummary(
  pair: DifferingPair,
  summaryOf: (value: Fields) => Fields,
): Finding[] | undefined {
  if (pair.both === undefined || !areInside(pair)) return undefined;
  const [expected, received] = [pair.both.expected, pair.both.received].map(summaryOf);
  const found = differencesOfContents(pair, expected, received);
  const names = Object.keys(received).join(', ');
  return found.length > 0 ? found : alikeButFor(pair, `the same ${names || 'to look at'}`);
}
