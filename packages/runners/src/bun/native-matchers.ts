import { Chain, expect, type MatcherContext, type SyncExpectationResult } from '@tellwhy/expect';
import type { NativeExpect } from './host.ts';

/** Keeps the matchers that only Bun has, such as `toBeTrue`, with Bun's verdicts and messages. */
export function keepNativeMatchers(native: NativeExpect): void {
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(native(undefined)))) {
    if (name in Chain.prototype) continue;
    const matcher = function (
      this: MatcherContext,
      received: unknown,
      ...args: unknown[]
    ): SyncExpectationResult {
      const chain = this.isNot ? native(received).not : native(received);
      try {
        chain[name](...args);
        return { pass: !this.isNot };
      } catch (error) {
        return { pass: Boolean(this.isNot), message: (error as Error).message };
      }
    };
    expect.extend({ [name]: matcher });
  }
}
