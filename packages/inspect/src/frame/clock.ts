/**
 * V8 takes reading the clock for harmless, but a second reading is not the one that the test had.
 * So while `action` runs, reading it has a side effect, and V8 refuses whatever does.
 */
export function withoutClock<T>(action: () => T): T {
  const RealDate = Date;
  const { now } = RealDate;
  const tripped = { count: 0 };
  const trip = (): number => tripped.count++;
  RealDate.now = trip;
  globalThis.Date = new Proxy(RealDate, {
    apply: trip,
    construct(_, args): object {
      if (args.length === 0) trip();
      return new RealDate(...(args as [number]));
    },
  });
  try {
    return action();
  } finally {
    globalThis.Date = RealDate;
    RealDate.now = now;
  }
}
