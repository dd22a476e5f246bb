import { type Person, shuffled, times } from './data.ts';
import type { Loose } from './workload.ts';

/** Makes the record of number `id`. */
export type Maker = (id: number) => unknown;

/** Makes the data for `size` items, and gives the assertion. */
type Case = (expect: Loose, size: number, make: Maker) => () => void;

/** Records that differ only far inside. */
export function twin(id: number): Pick<Person, 'name' | 'roles'> & { home: object } {
  return { name: 'Ada', roles: ['reader'], home: { city: 'London', place: { rooms: [{ id }] } } };
}

function passing(wrap: (items: unknown[]) => unknown, pattern?: string): Case {
  return (expect, size, make) => {
    const [received, others] = [wrap(times(size, make)), shuffled(times(size, make))];
    return () => expect(received).toEqual(pattern ? expect[pattern](others) : wrap(others));
  };
}

function failing(wrap: (items: unknown[]) => unknown, pattern?: string): Case {
  return (expect, size, make) => {
    const [received, others] = [wrap(times(size, make)), times(size, (id) => make(size + id))];
    const assert = (): void =>
      expect(received).toEqual(pattern ? expect[pattern](others) : wrap(others));
    return () => expect(assert).toThrow('deep equality');
  };
}

const list = (items: unknown[]): unknown => items;
const set = (items: unknown[]): unknown => new Set(items);
const map = (items: unknown[]): unknown => new Map(items.map((item) => [item, 1]));

export const GROWTH_CASES: Record<string, Case> = {
  'Sets, shuffled': passing(set),
  'Maps with record keys': passing(map),
  '`arrayContaining`': passing(list, 'arrayContaining'),
  '`arrayInAnyOrder`': passing(list, 'arrayInAnyOrder'),
  '`arrayContaining` of `objectContaining`'(expect, size, make) {
    const received = times(size, make);
    const patterns = shuffled(times(size, (id) => expect.objectContaining(make(id))));
    return () => expect(received).toEqual(expect.arrayContaining(patterns));
  },
  'failure, arrays': failing(list),
  'failure, Sets': failing(set),
  'failure, Maps': failing(map),
  'failure, `arrayContaining`': failing(list, 'arrayContaining'),
  'failure, `arrayInAnyOrder`': failing(list, 'arrayInAnyOrder'),
};
