/** Gives a property another value or a getter, if it can be given one. Returns what puts it back. */
export function replace(owner: object, key: string, next: PropertyDescriptor): () => void {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  const configurable = before?.configurable ?? true;
  const isReplaced = Reflect.defineProperty(owner, key, { ...next, configurable });
  return () => {
    if (isReplaced && before === undefined) Reflect.deleteProperty(owner, key);
    else if (isReplaced && before !== undefined) Reflect.defineProperty(owner, key, before);
  };
}

export function restoringAfter<T>(restores: readonly (() => void)[], action: () => T): T {
  try {
    return action();
  } finally {
    for (const restore of restores) restore();
  }
}
