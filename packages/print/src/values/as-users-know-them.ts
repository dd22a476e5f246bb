import { EQUAL, type Finding, type Place, type Readings, type Rules } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isObject } from '@tellwhy/equality/values';
import type { DifferingPair, ValueKind } from './kind.ts';
import { kindOfValue } from './kinds.ts';
import { isIncidental } from './properties.ts';

/**
 * A retold value may contain another one to retell, down to this depth. A `toJSON` may nest for
 * ever.
 */
const MAX_NESTING = 12;

/**
 * Restates findings in the terms that users know their values by: a decimal differs by its amount,
 * and a header by its name. It never throws, and leaves at least one finding.
 */
export function asUsersKnowThem(
  found: readonly Finding[],
  rules: Rules = EQUAL,
  readings?: Readings,
): Finding[] {
  const retold = new Set<Place>();
  let told = found;
  for (let nesting = 0; nesting < MAX_NESTING; nesting++) {
    const before = retold.size;
    told = retellOutermost(told, { rules, readings }, retold);
    if (retold.size === before) break;
  }
  const isHung = inherited<true>(({ parent, step }) =>
    attempt(() => isIncidental(parent?.received, step) || isIncidental(parent?.expected, step))
      ? true
      : undefined,
  );
  const own = told.filter(({ place }) => isHung(place) === undefined);
  return own.length > 0 ? own : [...told];
}

interface Holder {
  readonly place: Place;
  readonly kind: ValueKind;
  readonly found: Finding[];
}

function retellOutermost(
  found: readonly Finding[],
  compared: Pick<DifferingPair, 'rules' | 'readings'>,
  retold: Set<Place>,
): readonly Finding[] {
  const holderOf = inherited<Holder>((place) => {
    if (retold.has(place)) return undefined;
    const kind = retellingKindOf(place.received) ?? retellingKindOf(place.expected);
    return kind && { place, kind, found: [] };
  });
  if (!found.some(({ place }) => holderOf(place))) return found;
  const inOrder = new Set<Holder | Finding>();
  for (const finding of found) {
    const holder = holderOf(finding.place);
    holder?.found.push(finding);
    inOrder.add(holder ?? finding);
  }
  return [...inOrder].flatMap((one) => {
    if (!('found' in one)) return one;
    const { place, kind } = one;
    retold.add(place);
    // Only objects have a kind.
    const { expected, received } = place as { expected: Fields; received: Fields };
    const both = kindOf(expected) === kindOf(received) ? { expected, received } : undefined;
    const side = kindOf(received) === kind ? 'received' : 'expected';
    const [first, ...rest] =
      attempt(() => kind.retell?.({ ...compared, place, found: one.found, side, both })) ?? [];
    if (first === undefined) return one.found;
    // Keep the remark that the enclosing value added.
    return [{ ...first, remark: first.remark ?? one.found[0].remark }, ...rest];
  });
}

function kindOf(value: unknown): ValueKind | undefined {
  return isObject(value) ? kindOfValue(value) : undefined;
}

function retellingKindOf(value: unknown): ValueKind | undefined {
  const kind = kindOf(value);
  return kind?.retell && kind;
}

/**
 * Makes a function that returns the answer of `ask` for the outermost place on a path that has one.
 * Each place is asked once.
 */
function inherited<T>(ask: (place: Place) => T | undefined): (place: Place) => T | undefined {
  const answers = new Map<Place | undefined, T | undefined>();
  return (place) => {
    const unasked: Place[] = [];
    for (let at: Place | undefined = place; at && !answers.has(at); at = at.parent)
      unasked.push(at);
    for (const at of unasked.reverse()) answers.set(at, answers.get(at.parent) ?? ask(at));
    return answers.get(place);
  };
}
