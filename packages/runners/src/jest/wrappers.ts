import { expect, type MatcherState, session, spreadChain, startChain } from '@tellwhy/expect';

/**
 * Libraries such as jest-expect-message replace the global `expect` with a wrapper that lists the
 * own keys of each chain. A chain has none, so it is spread out from the moment that one appears.
 */
export function serveWrappers(): void {
  const { setState } = expect;
  // Jest sets the state once more after it has made its globals, and before any setup file runs.
  expect.setState = (state: Partial<MatcherState>): void => {
    setState(state);
    if (Reflect.get(globalThis, 'expect') !== expect) return;
    expect.setState = setState;
    watchGlobal();
  };
}

function watchGlobal(): void {
  let current: unknown = expect;
  Object.defineProperty(globalThis, 'expect', {
    configurable: true,
    enumerable: true,
    get: (): unknown => current,
    set(value: unknown): void {
      current = value;
      if (value !== expect)
        session.begin = (received, rest, entry): object =>
          spreadChain(startChain(received, rest, entry));
    },
  });
}
