import { person } from './data.ts';
import type { Library, Operation, Workload } from './workload.ts';

/**
 * Four ordinary assertions in turn, each with values of its own. Its source also runs inside Jest and
 * Vitest, so it uses nothing but its parameters.
 */
export function fourAssertions(
  { expect, fn }: Library,
  isEqual: boolean,
  make: typeof person,
): Operation {
  const off = isEqual ? 0 : 1;
  const cases = Array.from({ length: 64 }, (_, id) => {
    const send = fn();
    send('welcome', { id });
    return { id, send, received: make(id), expected: make(id, 1000 + id + off) };
  });
  return (turn) => {
    const { id, send, received, expected } = cases[(turn >> 2) % cases.length];
    if (turn % 4 === 0) expect(received.id).toBe(id + off);
    else if (turn % 4 === 1) expect(received).toEqual(expected);
    else if (turn % 4 === 2) expect(send).toHaveBeenCalledWith('welcome', { id: id + off });
    else expect(received.roles).toHaveLength(3 + off);
  };
}

/** `waitFor`, `expect.poll` and the shrinking of a property test make thousands of these. */
export const smallFailure: Workload = {
  name: 'a small failure, caught and read',
  isFailure: true,
  isOutsideMean: true,
  withExpect: (library, isEqual) => fourAssertions(library, isEqual, person),
};
