import { isThenable } from '@tellwhy/equality';
import type { Flags } from './host.ts';

/** What a promise settled with, when it went the other way than the assertion wanted. */
export class WrongSettlement {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/**
 * Vitest waits for the promise and keeps its books on un-awaited assertions. But it would also word
 * the failure when the promise goes the wrong way. So for our matchers it is given a promise that
 * always goes the right way. Which matcher follows is only known when Vitest subscribes.
 */
export function steer(
  promise: unknown,
  wanted: 'resolves' | 'rejects',
  flags: Flags,
  isOurs: (name: string) => boolean,
): unknown {
  if (!isThenable(promise)) return promise;
  return {
    // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise.
    then(resolve: (value: unknown) => void, reject: (reason: unknown) => void): void {
      if (!isOurs(flags._name ?? '')) promise.then(resolve, reject);
      else if (wanted === 'resolves')
        promise.then(resolve, (reason) => resolve(new WrongSettlement(reason)));
      else promise.then((value) => reject(new WrongSettlement(value)), reject);
    },
  };
}

/** Vitest gives a failure the stack of `error`, which begins with its own frames and ours. */
export function dropOwnFrames(error: Error | undefined): void {
  const lines = error?.stack?.split('\n') ?? [];
  const at = lines.findIndex((line) => /__VITEST_(?:RESOLVES|REJECTS|POLL_CHAIN)__/.test(line));
  if (error === undefined || at === -1) return;
  // These are the numbers of frames with a place that Vitest itself counts to the user's.
  const own = lines[at].includes('POLL') ? 1 : 3;
  const frames = lines.slice(at).filter((line) => /:\d+:\d+\)?$/.test(line));
  error.stack = [lines[0], ...frames.slice(own)].join('\n');
}
