import { globalState } from '@tellwhy/equality/runtime';
import { isObject, SavedValue } from '@tellwhy/equality/values';

// For strict mode, mocks save what their arguments held. Saving a value costs as much as several
// calls of a mock, so each test has only so much room, and one busy mock cannot take all of it.

const VALUES_PER_TEST = 60_000;
const VALUES_PER_MOCK = 20_000;

/** What each list of arguments held at the time of its call. */
const saved = globalState('savedArguments', () => new WeakMap<object, SavedValue>());

/** How many values have been saved in this test: in all, and by the records of each mock. */
const spent = globalState('savedValues', () => ({
  inAll: 0,
  byMock: new WeakMap<object, number>(),
}));

/** Saves what `args` hold now, if there is room. `records` identifies the mock that was called. */
export function saveArguments(records: object, args: unknown[]): void {
  const byThisMock = spent.byMock.get(records) ?? 0;
  const room = Math.min(VALUES_PER_TEST - spent.inAll, VALUES_PER_MOCK - byThisMock);
  if (room <= 0 || !args.some(isObject)) return;
  const value = new SavedValue(args, { room, isQuiet: true });
  saved.set(args, value);
  spent.inAll += value.cost;
  spent.byMock.set(records, byThisMock + value.cost);
}

const runnersCalls = globalState('runnersCalls', () => new WeakSet<object>());

/** Saves the arguments of the latest call of one of Jest's or Vitest's mocks. */
export function saveRunnersCall(records: { readonly calls: readonly unknown[][] }): void {
  const args = records.calls[records.calls.length - 1];
  runnersCalls.add(args);
  saveArguments(records, args);
}

export function isRunnersCall(call: unknown): boolean {
  return isObject(call) && runnersCalls.has(call);
}

/** Call this when a test ends. */
export function renewRoomForArguments(): void {
  if (spent.inAll > 0) Object.assign(spent, { inAll: 0, byMock: new WeakMap() });
}

/** The arguments of a call as they were, if they were saved and have changed since. */
export function argumentsAsCalled(call: unknown): unknown {
  const value = isObject(call) ? saved.get(call) : undefined;
  return value?.hasChanged() ? value.copy() : undefined;
}
