import { type Finding, type Place, Position } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isError, isObject, keysOf } from '@tellwhy/equality/values';
import type { Limits } from '../output/size.ts';
import { restyle, type Token, token } from '../output/token.ts';
import { nameOfError } from '../values/kinds/error.ts';
import { describeType } from '../values/names.ts';
import { compactTokens, GLANCE, glance, printIdentity } from '../values/print-value.ts';
import { originalOf } from '../values/retelling.ts';
import { printWhole } from '../values/small.ts';
import { stepsShown } from './markup-path.ts';
import type { Speller } from './path.ts';
import { isInSecret, limitsAt } from './secret-places.ts';

// This file prints the parts of the received value that surround its differences.

const PICKED = {
  nearest: 'the nearest candidate',
  tied: 'one of the nearest candidates',
  far: 'one of the candidates',
};

/** Only this many of a path's last steps are searched for an enclosing object to show. */
const MAX_DEPTH = 50;

/**
 * Says which item a place is in, by the item's identifying fields, because an index alone says
 * little. Returns undefined if there is nothing to add.
 */
export function contextOf(place: Place): Token[] | undefined {
  if (place.picked !== undefined) {
    const candidates = glance(place.parent?.received, limitsAt(place, GLANCE));
    return [token(`${PICKED[place.picked]} in `, 'muted'), ...candidates];
  }
  const error = attempt(() => errorAround(place));
  if (error !== undefined) return [token(error, 'muted')];
  for (let inner = place, at = place.parent; at !== undefined; inner = at, at = at.parent) {
    if (!(typeof at.step === 'number' || at.step instanceof Position)) continue;
    const record = at.received;
    const isRecord = attempt(
      () => isObject(record) && !isArray(record) && !ArrayBuffer.isView(record),
    );
    const isOneOfMany = (at.step instanceof Position ? at.step.index : at.step) > 3;
    const identity =
      isRecord && isObject(record) && !isInSecret(at)
        ? printIdentity(record, inner.step, isOneOfMany)
        : undefined;
    if (at.picked !== undefined && at.picked !== 'far')
      return [
        token(`in ${PICKED[at.picked]}`, 'muted'),
        ...(identity ? [token(' '), ...identity] : []),
      ];
    if (identity !== undefined) return [token('in ', 'muted'), ...identity];
  }
  return undefined;
}

function errorAround({ parent }: Place): string | undefined {
  const [wanted, got] = [parent?.expected, parent?.received].map((value) =>
    isObject(value) && isError(value) ? nameOfError(value) : undefined,
  );
  if (got === undefined) return undefined;
  return wanted === undefined || wanted === got ? `of ${got}` : `of ${got} (expected: ${wanted})`;
}

/**
 * Prints the whole received value, or else the largest small part of it that holds all the
 * differences. A large value that lacks a key is outlined, to show which keys it has instead.
 */
export function printReceived(
  found: readonly Finding[],
  limits: Limits,
  spell: Speller,
  { isDetail, isBelowRows }: { isDetail: boolean; isBelowRows: boolean },
): Token[] | undefined {
  const owners = commonOwners(found);
  let shown: { place: Place; tokens: Token[] } | undefined;
  for (const place of owners) {
    const tokens = printWhole(originalOf(place).received, limitsAt(place, limits));
    if (tokens === undefined) break;
    shown = { place, tokens };
  }
  // With `isDetail`, other rows already show the value and its arguments or items, if these are
  // small.
  if (isDetail && shown !== undefined && shown.place.parent?.parent === undefined) return undefined;
  const lacksKey = found.some(
    ({ place }) =>
      place.parent === owners[0] && typeof place.step === 'string' && place.received === undefined,
  );
  if (shown === undefined && lacksKey) {
    const outline = { ...limitsAt(owners[0], limits), value: limits.value / 2, depth: 1 };
    shown = { place: owners[0], tokens: compactTokens(originalOf(owners[0]).received, outline) };
  }
  if (shown === undefined || attempt(() => isShownBy(found, shown.place))) return undefined;
  const path = spell(stepsShown(shown.place));
  const label = path === '' ? [] : [token(isBelowRows ? ' of ' : ' '), token(path, 'path')];
  return [
    token(isBelowRows ? 'Received in all' : 'Received'),
    ...label,
    token(': '),
    ...restyle(shown.tokens, 'received'),
  ];
}

/** True for a plain object that has nothing but the values which the differences show. */
function isShownBy(found: readonly Finding[], owner: Place): boolean {
  const { received } = originalOf(owner);
  const steps = found.map(({ place }) => (place.parent === owner ? place.step : undefined));
  return (
    isObject(received) &&
    describeType(received) === 'a plain object' &&
    keysOf(received).length === found.length &&
    keysOf(received).every((key) => steps.includes(key))
  );
}

/** Returns the objects that contain all the findings, from the inside out. */
function commonOwners(found: readonly Finding[]): Place[] {
  let owners = ownersOf(found[0].place);
  for (const { place } of found) {
    const shared = ownersOf(place).find((owner) => owners.includes(owner));
    owners = shared === undefined ? [] : owners.slice(owners.indexOf(shared));
  }
  return owners;
}

function ownersOf(place: Place): Place[] {
  const owners: Place[] = [];
  for (let at = place.parent; at !== undefined && owners.length < MAX_DEPTH; at = at.parent) {
    if (isObject(at.received)) owners.push(at);
  }
  return owners;
}
