/** Reading a user's value can run their getters and traps, and explaining must never throw. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
