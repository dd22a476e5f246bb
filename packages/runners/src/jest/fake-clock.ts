import type { Runner } from '@tellwhy/expect';
import type { JestObject } from './jest-object.ts';

/** Any of these may be left real by `doNotFake`, or be hidden behind a spy. */
const TIMERS = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'];

/** Jest does not say whether its timers are fake, and warns when real ones are advanced. */
export function fakeClockOf(jest: JestObject): NonNullable<Runner['fakeClock']> {
  return {
    isOn: () => hasModernTimers(jest) || hasLegacyTimers(),
    advance: (milliseconds) => jest.advanceTimersByTime(milliseconds),
  };
}

function hasModernTimers(jest: JestObject): boolean {
  return TIMERS.some((name) => {
    const clock: { now: number } | undefined = Reflect.get(globalThis, name)?.clock;
    // Sinon's fake timers have such a clock too, but `jest.now()` does not follow it.
    return clock !== undefined && (jest.now === undefined || jest.now() === clock.now);
  });
}

/** Jest's legacy fake `setTimeout` has a form for `promisify`, which a plain spy on it lacks. */
function hasLegacyTimers(): boolean {
  const timer: object = Object(globalThis.setTimeout);
  return '_isMockFunction' in timer && Symbol.for('nodejs.util.promisify.custom') in timer;
}
