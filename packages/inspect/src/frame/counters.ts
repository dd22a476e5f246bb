import { isObject } from '@tellwhy/equality/values';
import { replace, restoringAfter } from './replacing.ts';

/** Where Istanbul keeps the counters of each file: under Jest and nyc, and under Vitest. */
const TABLES = ['__coverage__', '__VITEST_COVERAGE__'];

/**
 * Code that Istanbul has instrumented counts as it runs, by `file.s[3]++` and `file.b[0][1]++`, and V8
 * refuses that as a side effect. But V8 lets an evaluation change the objects that it has made itself.
 * So while `action` runs, each count goes into a new array, and the real counts stay as they are.
 */
export function withoutCounters<T>(action: () => T): T {
  const files = TABLES.flatMap((name) => Object.values(Reflect.get(globalThis, name) ?? {}));
  const branches = new Proxy({}, { get: () => [] });
  const restores = files
    .filter(isObject)
    .flatMap((file) => [
      replace(file, 's', { get: () => [] }),
      replace(file, 'f', { get: () => [] }),
      replace(file, 'b', { get: () => branches }),
    ]);
  return restoringAfter(restores, action);
}
