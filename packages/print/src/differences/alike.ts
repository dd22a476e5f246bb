import { MapKey, type Place, Position, type Step } from '@tellwhy/equality';
import type { Told } from '../causes/cause.ts';
import { stepsShown } from './markup-path.ts';
import { MarkupStep } from './path.ts';

/** One finding, or several that differ only in which item they are about. */
export interface Group {
  readonly members: readonly Told[];
  /** The path that they share, with `EVERY` at each step where they differ. */
  readonly steps: readonly Step[];
  /** For each member, the innermost place at which its path differs from the others. */
  readonly items: readonly Place[];
  /** The outermost place at which the first member's path differs from the others. */
  readonly fork?: Place;
}

/**
 * `SOME` items of one array form a group if they share a cause or are all absent. Any other group
 * needs `MANY`.
 */
const SOME = 3;
const MANY = 6;

/** Deeper findings are not grouped, so that the work does not grow with their depth. */
const MAX_DEPTH = 20;

interface Located {
  readonly finding: Told;
  readonly places: readonly Place[];
}

/** Groups the findings that are alike. Each group takes the position of its first member. */
export function groupAlike(found: readonly Told[]): Group[] {
  if (found.length < SOME) return found.map(alone);
  const located = found.map((finding) => ({ finding, places: placesOf(finding) }));
  const groups = new Map<Located, Group | undefined>();
  const gather = (isFree: (step: Step, depth: number, length: number) => boolean): void => {
    const rest = located.filter((one) => !groups.has(one));
    for (const alike of bySignature(rest, isFree)) {
      const group = groupOf(alike);
      if (group === undefined) continue;
      for (const member of alike) groups.set(member, member === alike[0] ? group : undefined);
    }
  };

  gather(isItem);
  // An object may be a table with a row under each key, so each of the first four steps may vary in
  // turn.
  for (let free = 0; free < 4 && found.length - groups.size >= MANY; free++)
    gather((step, depth, length) => isItem(step) || (depth === free && depth < length - 1));

  return located.flatMap((one) => (groups.has(one) ? (groups.get(one) ?? []) : alone(one.finding)));
}

export function alone(finding: Told): Group {
  return { members: [finding], steps: [], items: [] };
}

function isItem(step: Step): boolean {
  return typeof step === 'number' || step instanceof Position || step instanceof MapKey;
}

function placesOf({ place }: Told): Place[] {
  const places: Place[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) {
    if (at.step !== undefined && places.push(at) > MAX_DEPTH) return [];
  }
  return places.reverse();
}

function bySignature(
  located: readonly Located[],
  isFree: (step: Step, depth: number, length: number) => boolean,
): Iterable<Located[]> {
  const alike = new Map<string, Located[]>();
  for (const one of located) {
    const { finding, places } = one;
    let signature = `${finding.kind} ${finding.account?.text} ${finding.remark} ${typesOf(finding)}`;
    if (places.some(({ step }) => step === 'props')) signature += tagsOf(finding);
    for (const [depth, { step = '' }] of places.entries())
      signature += isFree(step, depth, places.length) ? '[*]' : `.${nameOf(step)}`;
    const others = alike.get(signature);
    if (others === undefined) alike.set(signature, [one]);
    else others.push(one);
  }
  return alike.values();
}

/**
 * Names the types of both sides, so that one `null` or `NaN` among forty wrong numbers is listed
 * apart.
 */
function typesOf({ place: { expected, received } }: Told): string {
  const typeOf = (value: unknown): string =>
    value === null || Number.isNaN(value) ? String(value) : typeof value;
  return `${typeOf(expected)} ${typeOf(received)}`;
}

/**
 * Names the React elements on the path. Findings in different kinds of element are not grouped, as
 * no one path fits both.
 */
function tagsOf({ place }: Told): string {
  return stepsShown(place)
    .map((step) => (step instanceof MarkupStep ? step.name : ''))
    .join();
}

function nameOf(step: Step): string {
  return typeof step === 'object' && 'name' in step ? `${step.name}()` : String(step);
}

function groupOf(alike: readonly Located[]): Group | undefined {
  const [{ finding, places }] = alike;
  const parts = places.map((place, depth) =>
    alike.some((other) => !isSameStep(other.places[depth].step, place.step)),
  );
  const depth = parts.lastIndexOf(true);
  const isAbsent = finding.kind === 'missing' || finding.kind === 'unexpected';
  const isWholeItem = depth === places.length - 1;
  // Whole items that are missing or surplus are not grouped, as only their content identifies them.
  if (depth === -1 || finding.kind === 'moved' || (isAbsent && isWholeItem)) return undefined;
  const isOneFault = isAbsent || (finding.account !== undefined && !finding.account.isBare);
  // Outside a single array, a few differences read better one by one, so a group needs more
  // members.
  const isOneArray = parts.indexOf(true) === depth && typeof places[depth].step === 'number';
  if (alike.length < (isOneFault && isOneArray ? SOME : MANY)) return undefined;
  return {
    members: alike.map((one) => one.finding),
    steps: stepsShown(finding.place, new Set(places.filter((_, at) => parts[at]))),
    fork: places[parts.indexOf(true)],
    items: alike.map((one) => one.places[depth]),
  };
}

function isSameStep(one: Step | undefined, other: Step | undefined): boolean {
  if (one instanceof Position && other instanceof Position) return one.index === other.index;
  if (one instanceof MapKey && other instanceof MapKey) return Object.is(one.key, other.key);
  return typeof one === 'object' && typeof other === 'object'
    ? nameOf(one) === nameOf(other)
    : one === other;
}
