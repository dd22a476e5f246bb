export interface Person {
  id: number;
  name: string;
  email: string;
  isActive: boolean;
  joined: Date;
  roles: string[];
  home: { city: string; zip: number };
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Makes the record that the workloads compare. No two calls share an object. */
export function person(id: number, zip: number = 1000 + id): Person {
  return {
    id,
    name: `Person ${id}`,
    email: `person${id}@example.org`,
    isActive: id % 3 !== 0,
    joined: new Date(1e12 + id * 1e6),
    roles: ['reader', 'writer', `team ${id % 7}`],
    home: { city: `City ${id % 50}`, zip },
  };
}

export function people(count: number): Person[] {
  return times(count, (id) => person(id));
}

/** Shuffles a list, in the same way in every process. */
export function shuffled<T>(items: readonly T[]): T[] {
  const ranked = items.map((item, index) => ({ item, rank: Math.imul(index + 1, 0x9e3779b1) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}
