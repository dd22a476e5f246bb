import { mockRoot } from './open-object.ts';
import type { DeepMockOf, Loose, MockOf, Parts } from './types.ts';

export interface MockOptions {
  /** A prefix for the names of the members, such as `repo` in `repo.orders.find`. */
  name?: string;
}

/**
 * Makes an object of any type, whose methods are mocks. `parts` gives some of its members.
 *
 * @example
 * const mailer = mock<Mailer>({ sender: 'shop@example.com' });
 * mailer.send.mockResolvedValue(true);
 */
export function mock<T = Loose>(parts?: Parts<T>, options?: MockOptions): MockOf<T>;
export function mock(parts?: unknown, options?: MockOptions): unknown {
  return mockRoot(parts, options?.name ?? '', false);
}

/**
 * The same as `mock`, at any depth.
 *
 * @example
 * const repo = mockDeep<Repo>();
 * repo.orders.find.mockResolvedValue([]);
 */
export function mockDeep<T = Loose>(parts?: Parts<T>, options?: MockOptions): DeepMockOf<T>;
export function mockDeep(parts?: unknown, options?: MockOptions): unknown {
  return mockRoot(parts, options?.name ?? '', true);
}
