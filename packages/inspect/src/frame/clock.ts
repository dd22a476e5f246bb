import { replace, restoringAfter } from './replacing.ts';

/**
 * Runs `action` while reading the clock has a side effect, so that V8 refuses to evaluate code that
 * reads it. V8 would otherwise allow that, and the time would not be the one that the test saw.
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
