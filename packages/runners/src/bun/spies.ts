import { attempt } from '@tellwhy/equality/runtime';
import type { MockRunner, Replacement } from '@tellwhy/mock';
import { type BunTest, messageThrownBy } from './host.ts';

/**
 * Ends our spies and replaced properties with their test file, except those that a preload made.
 * A preload has no hook for the end of a file, so each replacement is paired with a spy of Bun's,
 * and ends when Bun restores that spy.
 */
export function endSpiesWithTheirFile(bun: BunTest): MockRunner {
  let isPreloading = true;
  /** Set during `mock.restore()`. It gathers the replacements whose pair that call restores. */
  let unpaired: Replacement[] | undefined;

  const watchForRestore = (replacement: Replacement): void => {
    // The only sign that a preload is running is the message with which Bun refuses this call.
    isPreloading &&= /preload/.test(messageThrownBy(() => bun.describe()) ?? '');
    if (isPreloading) return;
    whenBunRestores(bun, () => {
      if (!replacement.isInPlace()) return;
      if (unpaired !== undefined) unpaired.push(replacement);
      // The object may have been frozen since, and no test is left that could fail for it.
      else attempt(() => end(bun, replacement));
    });
  };

  // `mock.restore()` is for Bun's spies alone, so ours stay in place and get a new pair.
  const apply = (restoreAll: () => unknown, self: unknown): unknown => {
    const gathered: Replacement[] = [];
    unpaired = gathered;
    try {
      return restoreAll.call(self);
    } finally {
      unpaired = undefined;
      for (const replacement of gathered) watchForRestore(replacement);
    }
  };
  bun.mock.restore = new Proxy(bun.mock.restore, { apply });
  for (const owner of [bun.jest, bun.vi])
    owner.restoreAllMocks = new Proxy(owner.restoreAllMocks, { apply });

  return { catchUp(): void {}, watchForRestore };
}

/**
 * Ends a replacement. Bun restores in no fixed order, so a spy of Bun's on top of it is restored
 * first, or that spy would later put the replacement back.
 */
function end(bun: BunTest, { object, key, restore }: Replacement): void {
  const topmost = Object.getOwnPropertyDescriptor(object, key)?.value;
  if (Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(bun.mock()), topmost))
    topmost.mockRestore();
  restore();
}

function whenBunRestores(bun: BunTest, action: () => void): void {
  let isSpiedOn = false;
  const owner = new Proxy(
    { method(): void {} },
    {
      defineProperty(...args): boolean {
        if (isSpiedOn) action();
        return Reflect.defineProperty(...args);
      },
    },
  );
  bun.spyOn(owner, 'method');
  isSpiedOn = true;
}
