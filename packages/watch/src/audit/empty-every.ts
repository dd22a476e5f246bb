import { attempt } from '@tellwhy/equality/runtime';
import { ownerOf, sitesBelow } from '@tellwhy/stack';

// `expect(rows.every(…))` gets only `true`. To learn that there were no rows, the audit watches
// `Array.prototype.every` while a test runs whose file has such a call.

const { every } = Array.prototype;
const { apply } = Reflect;
// Taken before a test file can spy on it.
const readFileSync = globalThis.process?.getBuiltinModule?.('fs').readFileSync;
const hasEvery = new Map<string, boolean>();
let wasEmpty = false;

function callEvery(original: typeof every, list: unknown, args: unknown[]): unknown {
  const result: unknown = apply(original, list, args);
  // Reading the length a second time would show on a Proxy.
  const isEmpty = isPlainArray(list) && list.length === 0;
  if (isEmpty || wasEmpty) {
    const path = sitesBelow(callEvery, 1)[0]?.getFileName() ?? '';
    if (ownerOf({ path }) === 'user') wasEmpty = isEmpty;
  }
  return result;
}

const isProxy = globalThis.process?.getBuiltinModule?.('util').types.isProxy;
const isPlainArray = (list: unknown): list is unknown[] => Array.isArray(list) && !isProxy?.(list);
const watching = new Proxy(every, { apply: callEvery });

export function watchEveryIn(file: string): void {
  if (!hasEvery.has(file))
    hasEvery.set(file, /\.every\(/.test(attempt(() => readFileSync?.(file, 'utf8')) ?? ''));
  wasEmpty = false;
  if (hasEvery.get(file)) replace(every, watching);
}

export function stopWatchingEvery(): void {
  replace(watching, every);
}

/** Whether the user's latest `every` since the last assertion had an empty array. */
export function takeEmptyEvery(): boolean {
  const taken = wasEmpty;
  wasEmpty = false;
  return taken;
}

function replace(from: unknown, to: unknown): void {
  if (Array.prototype.every === from) Reflect.set(Array.prototype, 'every', to);
}
