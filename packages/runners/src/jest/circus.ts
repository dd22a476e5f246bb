// The parts of jest-circus, Jest's runner of tests, that are used here. None of this is documented.

/** A test, or a `describe` block. The block of the whole file has no parent. */
export interface Block {
  readonly name: string;
  readonly parent?: Block;
}

export interface CircusTest extends Block {
  /** Each is what was thrown, or a pair of that and an error that was made at the declaration. */
  readonly errors: readonly unknown[];
  /** Its stack starts where the test was declared. */
  readonly asyncError: Error;
  readonly concurrent?: boolean;
  readonly fn: unknown;
  readonly timeout?: number;
  readonly failing?: boolean;
}

export interface CircusEvent {
  readonly name: string;
  readonly test: CircusTest;
  /** Of a test or a hook that has failed. */
  readonly error?: unknown;
  /** Of a test that is being declared. */
  readonly concurrent?: boolean;
}

export type Handler = (
  event: CircusEvent,
  state: { unhandledErrors: readonly unknown[]; testTimeout: number },
) => void;

/** Calls `handler` for each later event of this test file. Returns false under another runner than jest-circus. */
export function listenToCircus(handler: Handler, way: 'push' | 'unshift' = 'push'): boolean {
  const handlers: Handler[] | undefined = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'));
  if (handlers !== undefined) return handlers[way](handler) > 0;
  // Before Jest 30 the list is private to a module. We are loaded as a part of Jest, and so share its copy.
  const [runner] = loadedByJest(/[\\/]jest-circus[\\/]runner\.js$/).keys();
  if (runner === undefined) return false;
  require(runner.replace(/runner\.js$/, 'build/state.js')).addEventHandler(handler);
  return true;
}

/** The exports of the modules that this worker has loaded outside the sandbox, by path. */
export function loadedByJest(pattern: RegExp): Map<string, unknown> {
  const cache: NodeJS.Dict<NodeJS.Module> = require('node:module')._cache;
  const paths = Object.keys(cache).filter((path) => pattern.test(path));
  return new Map(paths.map((path) => [path, cache[path]?.exports]));
}

export function titlesOf({ name, parent }: Block): string[] {
  return parent === undefined ? [] : [...titlesOf(parent), name];
}

export function thrownIn(entry: unknown): unknown {
  return Array.isArray(entry) ? entry[0] : entry;
}
