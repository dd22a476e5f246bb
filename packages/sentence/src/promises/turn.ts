import type { Loose } from '@tellwhy/mock';

// This is read at load, as a test may fake it. The runner may have faked it even earlier.
const { setImmediate }: Loose = globalThis;
const isReal =
  typeof setImmediate === 'function' && Symbol.for('nodejs.util.promisify.custom') in setImmediate;

/**
 * Runs `action` after the callbacks that the event loop has ready, as Bluebird would. Plugins rely
 * on that: it is how unexpected-express notices that a middleware has called `next` twice.
 */
export function afterThisTurn(action: () => void): void {
  if (isReal && !('clock' in setImmediate)) setImmediate(action);
  else action();
}
