import { LOSS_MARK } from './entries.ts';

type Fs = typeof import('node:fs');

/** Adds text to the worker's file, and tells whether all of it was written. It may throw. */
export type Append = (text: string) => boolean;

/** Opens this worker's own file in `folder`. Returns undefined where there is no access to files. */
export function appenderIn(folder: string): Append | undefined {
  try {
    // This is not an import, so that bundlers for the browser find nothing to resolve.
    const fs: Fs = process.getBuiltinModule?.('fs') ?? module.require('node:fs');
    return appenderWith(fs, folder);
  } catch {
    return undefined;
  }
}

function appenderWith(fs: Fs, folder: string): Append {
  // These are read now, before a test can spy on them. `appendFileSync` is not used, as it would
  // call the spies.
  const { closeSync, openSync, writeSync } = fs;
  const { byteLength } = Buffer;
  const name = `${folder}/${process.pid}-${Math.random().toString(36).slice(2)}`;
  const file = oncePerThread(fs, folder, () => openSync(`${name}.jsonl`, 'a'));
  const write: Append = (text) => {
    try {
      return writeSync(file, text) === byteLength(text);
    } catch {
      return false;
    }
  };
  const writeOrMarkLoss: Append = (text) => {
    if (write(text)) return true;
    // An empty file can be made even on a full disk.
    closeSync(openSync(`${name}${LOSS_MARK}`, 'a'));
    return false;
  };
  return (text) => write(text) || withoutMockFs(() => writeOrMarkLoss(text));
}

/**
 * Jest and Vitest load this module anew for each test file, with new globals, and nothing tells it
 * when to close its file. The `fs` module outlives those globals, so the descriptor is kept on it.
 */
function oncePerThread(fs: Fs, folder: string, open: () => number): number {
  const key = Symbol.for(`tellwhy.journal ${folder}`);
  const file: number = Reflect.get(fs, key) ?? open();
  Reflect.defineProperty(fs, key, { value: file });
  return file;
}

/**
 * Runs `action` with mock-fs suspended. That replaces Node's binding below `fs` while
 * `_mockedBinding` is set on it.
 */
function withoutMockFs<T>(action: () => T): T {
  const binding = 'Bun' in globalThis ? undefined : Reflect.get(process, 'binding')?.('fs');
  const mocked: unknown = binding?._mockedBinding;
  if (mocked === undefined) return action();
  delete binding._mockedBinding;
  try {
    return action();
  } finally {
    binding._mockedBinding = mocked;
  }
}
