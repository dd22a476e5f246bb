import type { Loose } from '@tellwhy/mock';

// React's `act` keeps its work in a queue, which is not public. All that is known of it is here.

type Task = (didTimeOut: boolean) => Task | null | undefined;

export const ACT_FLAG = 'IS_REACT_ACT_ENVIRONMENT';

/**
 * What the flag reads as while it is on but silenced. It is not `false`, because Testing Library
 * reads the flag and later puts it back.
 */
const HUSHED = 0;

/** Returns React's queue of work, or undefined outside an `act`. */
export function actQueueOf(React: Loose): Task[] | undefined {
  return (
    React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.actQueue ??
    React.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?.ReactCurrentActQueue?.current ??
    undefined
  );
}

/**
 * Puts a task at the front of the queue that runs all the others to their end. Without it, an `act`
 * that is not awaited stops at a component that calls `use` and drops the rest, so the root never
 * renders again.
 */
export function runToEnd(queue: Task[]): void {
  queue.unshift(() => {
    while (queue.length > 1) {
      let task: ReturnType<Task> = queue.splice(1, 1)[0];
      while (task) task = task(false);
    }
    return null;
  });
}

/**
 * Makes the flag read as off while `isWaiting` is true, except inside an `act`, which complains if
 * it is off. Testing Library leaves the flag on, and React would then warn of each update that a
 * poll waits for.
 */
export function hushActWarnings(React: Loose, isWaiting: () => boolean): void {
  let flag: unknown;
  const set = (value: unknown): void => {
    flag = value === HUSHED ? true : value;
  };
  set(Reflect.get(globalThis, ACT_FLAG));
  if (!flag) return;
  const get = (): unknown => (flag && isWaiting() && !actQueueOf(React) ? HUSHED : flag);
  Reflect.defineProperty(globalThis, ACT_FLAG, { get, set, configurable: true, enumerable: true });
}
