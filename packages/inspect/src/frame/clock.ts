import { replace, restoringAfter } from './replacing.ts';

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
  const restores = [
    replace(RealDate, 'now', { value: trip }),
    replace(globalThis, 'Date', { value: TrippingDate }),
  ];
  return restoringAfter(restores, action);
}
