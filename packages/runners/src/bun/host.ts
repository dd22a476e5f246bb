import type { Fields } from '@tellwhy/equality/values';

// The parts of `bun:test` that are used here. Bun is optional, so its types are not imported.

/** A test or a suite. */
export interface Task {
  readonly id: string;
  readonly name: string;
  readonly suite?: Task;
  readonly file: { readonly filepath: string };
  readonly timeout?: number;
  /** How many more tries it gets if it fails. */
  readonly retry?: number;
  /** The test's result. `errors` holds the errors of all its tries so far. */
  readonly result: {
    readonly state: string;
    readonly errors?: unknown[];
    readonly retryCount?: number;
  };
}

type NativeMatchers = Record<string, (...args: unknown[]) => unknown>;

export type NativeExpect = NativeMatchers & {
  (received: unknown): NativeMatchers & { not: NativeMatchers };
  not: NativeMatchers;
};

export interface BunTest extends Fields {
  expect: NativeExpect;
  mock: { (): unknown; module(name: string, make: () => object): void; restore(): unknown };
  jest: { restoreAllMocks(): unknown };
  vi: { restoreAllMocks(): unknown };
  spyOn(object: object, key: string): unknown;
  aroundEach?(hook: (run: () => Promise<void>, context: { task: Task }) => Promise<void>): void;
  describe(): void;
  afterAll(hook: () => unknown): void;
}

/** The test file that is being loaded or run. */
export function currentFile(): string {
  return Reflect.get(globalThis, 'Bun').main;
}

/** The message of the error that `call` throws, or undefined if it returns. */
export function messageThrownBy(call: () => unknown): string | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

export function titlesOf({ suite, name }: Task): string[] {
  return suite === undefined ? [name] : [...titlesOf(suite), name];
}
