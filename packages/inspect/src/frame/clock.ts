/**
 * V8 takes reading the clock for harmless, but a second reading is not the one that the test had.
 * So while `action` runs, reading it has a side effect, and V8 refuses whatever does.
 */
export function withoutClock<T>(action: () => T): T {
  const RealDate = Date;
  const tripped = { count: 0 };
  const trip = (): number => tripped.count++;
  const TrippingDate = new Proxy(RealDate, {
    apply: trip,
    construct(_, args): object {
      if (args.length === 0) trip();
      return new RealDate(...(args as [number]));
    },
  });
  return replacing(RealDate, 'now', trip, () =>
    replacing(globalThis, 'Date', TrippingDate, action),
  );
}

/** Gives a property another value while `action` runs, if it can be given one. No setter is called. */
function replacing<T>(owner: object, key: string, value: unknown, action: () => T): T {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  const isReplaced = Reflect.defineProperty(owner, key, {
    value,
    configurable: before?.configurable ?? true,
  });
  try {
    return action();
  } finally {
    if (isReplaced && before === undefined) Reflect.deleteProperty(owner, key);
    else if (isReplaced && before !== undefined) Reflect.defineProperty(owner, key, before);
  }
}
