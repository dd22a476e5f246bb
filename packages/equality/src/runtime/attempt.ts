/**
 * Returns what `read` returns, or undefined if it throws. Reading a user's value can run their
 * getters and Proxy traps, and explaining a failure must never throw.
 */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
