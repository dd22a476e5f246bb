import type { Fields } from '@tellwhy/equality/values';

// The parts of `bun:test` that are used here. Bun is optional, so its types are not imported.

/** A test or a suite. */
export interface Task {
  readonly id: string;
  readonly name: string;
  readonly suite?: Task;
  readonly file: { readonly filepath: string };
  readonly result: { readonly state: string; readonly errors?: unknown };
}

export type NativeExpect = (received: unknown) => Fields & { not: Fields };

export interface BunTest extends Fields {
  expect: NativeExpect;
  mock: { module(name: string, make: () => object): void };
  aroundEach?(hook: (run: () => Promise<void>, context: { task: Task }) => Promise<void>): void;
  afterAll(hook: () => void): void;
}

/** The test file that is being loaded or run. */
export function currentFile(): string {
  return Reflect.get(globalThis, 'Bun').main;
}

export function titlesOf({ suite, name }: Task): string[] {
  return suite === undefined ? [name] : [...titlesOf(suite), name];
}
