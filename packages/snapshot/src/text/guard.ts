import { bounds, endless } from '@tellwhy/equality/runtime';
import { isArray, isArrayBuffer, isTypedArray } from '@tellwhy/equality/values';
import type { Plugin } from 'pretty-format';

type Write = (plugins: Plugin[]) => string;

/**
 * Lets `write` use `plugins`, within the limit on items. A value that shares its parts can take
 * longer to write than anyone would wait.
 *
 * @param isCut - The format has limits of its own, so a long list may not be written whole.
 */
export function guarded(plugins: Plugin[], isCut: boolean, write: Write): string {
  let room = bounds.maxItems;
  // These two plugins only count. `lookAhead` comes last, since a serializer may summarise a long
  // list.
  const count = watcher(() => room--);
  const lookAhead = watcher((value) => {
    if (!isCut && lengthOf(value) > room) room = -1;
  });

  function watcher(see: (value: unknown) => unknown): Plugin {
    const test = (value: unknown): boolean => {
      see(value);
      if (room < 0) throw new Error();
      return false;
    };
    return { test, print: String };
  }

  try {
    return write([count, ...plugins, lookAhead]);
  } catch (cause) {
    // The cause is not checked here, because pretty-format replaces a plugin's error with its own.
    if (room < 0) throw endless('maxItems', 'the snapshot goes on and on');
    if (!/^Maximum call stack|^too much recursion/.test(Object(cause).message)) throw cause;
    throw new RangeError(
      'The value is nested too deeply for a snapshot, or a serializer calls itself without end.',
      { cause },
    );
  }
}

function lengthOf(value: unknown): number {
  if (isArray(value) || isTypedArray(value)) return value.length;
  return isArrayBuffer(value) ? value.byteLength : 0;
}
