import type { Loose } from '@tellwhy/mock';

// Taken once: a test may make it fake. The runner may have done so before this file has loaded.
const { setImmediate }: Loose = globalThis;
const isReal =
  typeof setImmediate === 'function' && Symbol.for('nodejs.util.promisify.custom') in setImmediate;

/**
 * Does `action` after the callbacks that the event loop has ready, as Bluebird would. Plugins count
 * on that: unexpected-express sees only so that a middleware has called `next` twice.
 */
export function afterThisTurn(action: () => void): void {
  if (isReal && !('clock' in setImmediate)) setImmediate(action);
  else action();
}
