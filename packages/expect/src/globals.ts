import { globalState } from '@tellwhy/equality/runtime';
import { jest, runnerName } from '@tellwhy/mock';
import { session } from './state.ts';

/** Jest and Vitest keep their matchers here, and libraries such as jest-when reach for its `state`. */
const MATCHERS_OBJECT = Symbol.for('$$jest-matchers-object');

/** Sets the globals that libraries for Jest expect, or puts back what was there. */
export function setGlobals(isOn: boolean): void {
  const earlier = globalState(
    'globals',
    () => new Map<PropertyKey, PropertyDescriptor | undefined>(),
  );
  for (const [key, descriptor] of earlier) {
    if (descriptor === undefined) Reflect.deleteProperty(globalThis, key);
    else Object.defineProperty(globalThis, key, descriptor);
  }
  earlier.clear();
  session.runner.offerJest?.(isOn ? jest : undefined);
  if (!isOn || hasOwnGlobals()) return;

  const matchersObject = {
    get state(): object {
      return session.state;
    },
    matchers: session.matchers,
  };
  const globals: [PropertyKey, unknown][] = [
    // `expect` is not imported, because it depends on the settings. It exists once the package has
    // loaded.
    ['expect', globalState<unknown>('expect', () => undefined)],
    ['jest', jest],
  ];
  if (!(MATCHERS_OBJECT in globalThis)) globals.push([MATCHERS_OBJECT, matchersObject]);
  for (const [key, value] of globals) {
    earlier.set(key, Object.getOwnPropertyDescriptor(globalThis, key));
    Object.defineProperty(globalThis, key, { value, writable: true, configurable: true });
  }
}

/**
 * True in Jest and Vitest, which set their globals by their own configuration, with an adapter or
 * without.
 */
function hasOwnGlobals(): boolean {
  const runner = runnerName();
  if (runner === undefined) return MATCHERS_OBJECT in globalThis && 'expect' in globalThis;
  return runner === 'Jest' || runner === 'Vitest';
}
