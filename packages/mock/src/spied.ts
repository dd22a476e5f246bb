import { globalState } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import { findDescriptor } from './patches.ts';

/** The property that a spy was put on, and the function that it replaced there. */
export interface SpiedPlace {
  readonly object: object;
  readonly key: PropertyKey;
  readonly access?: 'get' | 'set';
  readonly original: unknown;
}

/** By the spy, and also by the original. */
const places = globalState('spiedPlaces', () => new WeakMap<object, SpiedPlace>());

export function noteSpy(spy: object, place: SpiedPlace): void {
  places.set(spy, place).set(Object(place.original), place);
}

export function placeOfSpy(spy: object): SpiedPlace | undefined {
  return places.get(spy);
}

/** The place of a spy, or of the function that it replaced, if that function is back in it. */
export function restoredSpyOf(value: object): SpiedPlace | undefined {
  const place = places.get(value);
  if (place === undefined) return undefined;
  const { object, key, access, original } = place;
  const current = access ? findDescriptor(object, key)?.[access] : (object as Fields)[key];
  return current === original ? place : undefined;
}
