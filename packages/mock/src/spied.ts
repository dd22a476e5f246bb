import { globalState } from '@tellwhy/equality/runtime';

/** The property that a spy was put on. */
export interface SpiedPlace {
  readonly object: object;
  readonly key: PropertyKey;
  /** The own descriptor before the spy was put on, or undefined for an inherited property. */
  readonly before: PropertyDescriptor | undefined;
}

/** The place of each spy, keyed both by the spy and by the function that it replaced. */
const places = globalState('spiedPlaces', () => new WeakMap<object, SpiedPlace>());

export function noteSpy(spy: object, original: object, place: SpiedPlace): void {
  places.set(spy, place).set(original, place);
}

export function placeOfSpy(spy: object): SpiedPlace | undefined {
  return places.get(spy);
}

/** Whether the property is again what it was. No getter is run. */
export function isRestored({ object, key, before }: SpiedPlace): boolean {
  const now = Object.getOwnPropertyDescriptor(object, key);
  return (['value', 'get', 'set'] as const).every((part) => now?.[part] === before?.[part]);
}
