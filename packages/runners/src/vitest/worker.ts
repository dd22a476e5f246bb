import type { Core } from '@tellwhy/expect';
import type { ChaiMethod, Task, Vitest } from './host.ts';
import type { LatePart } from './late-part.ts';

/** What differs between Node and a browser. */
export interface Platform {
  /** Gives the part of the adapter that needs the core. It throws if that cannot be loaded just now. */
  load(): LatePart;
  /** It is undefined in a browser, which cannot detect a proxy. */
  isProxy: ((value: unknown) => boolean) | undefined;
  /** Node's `AsyncLocalStorage`, for the task whose code is running. A browser has none. */
  taskStorage:
    | { enterWith(task: Task | undefined): void; getStore(): Task | undefined }
    | undefined;
}

/** The Vitest worker that the adapter is in. */
interface Worker extends Platform {
  vitest: Vitest;
  /** Vitest's matchers and chai's `assert` as they were, by name. */
  originals: Record<string, ChaiMethod>;
  /** It is undefined until something has loaded the core. */
  core?: Core;
}

/** `enterVitest` fills this in, before anything reads it. */
export const worker = {} as Worker;

/** Strict mode cannot be switched on without the core. */
export function isStrict(): boolean {
  return worker.core !== undefined && worker.core.settings.strict !== false;
}

/** Returns undefined if the late part cannot be loaded, for callers that can go on without it. */
export function tryToLoad(): LatePart | undefined {
  try {
    return worker.load();
  } catch {
    return undefined;
  }
}
