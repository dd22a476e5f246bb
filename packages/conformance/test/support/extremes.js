// Values at the limits. Each maker gives a new value, and `mark` is all that two of them differ in.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function nest(levels, leaf, wrap) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value, level);
  return value;
}

function mesh(size, mark, link) {
  const nodes = times(size, (id) => ({ id, mark: id === size >> 1 ? mark : 0 }));
  for (const node of nodes) node.links = link(nodes);
  return nodes[0];
}

export const EXTREMES = {
  'a list 100,000 deep': (mark) => nest(100_000, { mark }, (next, id) => ({ id, next })),
  'arrays 100,000 deep': (mark) => nest(100_000, [mark], (next) => [next]),
  '60 levels of shared objects': (mark) =>
    nest(60, { mark }, (part) => ({ left: part, right: part })),
  '60 levels of shared arrays': (mark) => nest(60, [mark], (part) => [part, part]),
  '60 levels of shared Maps': (mark) =>
    nest(
      60,
      mark,
      (part) =>
        new Map([
          [1, part],
          [2, part],
        ]),
    ),
  '60 levels of shared Sets': (mark) =>
    nest(60, mark, (part) => new Set([{ a: part }, { b: part }])),
  'a full graph of 200 nodes': (mark) => mesh(200, mark, (nodes) => [...nodes]),
  'a full graph of 100 nodes, by keys': (mark) => mesh(100, mark, (nodes) => ({ ...nodes })),
  'a full graph of 40 nodes, by Sets': (mark) => mesh(40, mark, (nodes) => new Set(nodes)),
  'a Buffer of 64 MB': (mark) => Buffer.alloc(2 ** 26, 7).fill(mark, 2 ** 26 - 1),
  'a text of 200,000 lines': (mark) => times(200_000, (line) => `${mark} ${line}`).join('\n'),
  'an index of four billion': (mark) => Object.assign([], { 4000000000: mark }),
};

/** Each passes for two equal values, and fails for two that differ. */
export const USES = {
  toEqual: ({ expect }, a, b) => expect(a).toEqual(b),
  toStrictEqual: ({ expect }, a, b) => expect(a).toStrictEqual(b),
  toMatchObject: ({ expect }, a, b) => expect({ a }).toMatchObject({ a: b }),
  strictlyEqualTo: ({ expect }, a, b) => expect([a, 1]).toEqual([expect.strictlyEqualTo(b), 1]),
  toContainEqual: ({ expect }, a, b) => expect([0, a]).toContainEqual(b),
  toHaveProperty: ({ expect }, a, b) => expect({ a }).toHaveProperty('a', b),
  toHaveBeenCalledWith({ expect, fn }, a, b) {
    const mock = fn();
    mock(0);
    mock(a);
    expect(mock).toHaveBeenCalledWith(b);
  },
};

/** Each fails, and prints the value. */
export const SHOWS = {
  toBe: ({ expect }, a, b) => expect([a]).toBe([b]),
  toBeNull: ({ expect }, a) => expect(a).toBeNull(),
  toHaveLength: ({ expect }, a) => expect([a]).toHaveLength(2),
  toMatch: ({ expect }, a) => expect(a).toMatch(/none/),
  toContain: ({ expect }, a, b) => expect([a]).toContain([b]),
  'not.toEqual': ({ expect }, a, b) => expect(a).not.toEqual(b),
  toThrow: ({ expect }, a) => expect(() => a).toThrow(),
  'not.toHaveBeenCalled': ({ expect, fn }, a) => {
    const mock = fn();
    mock(a);
    expect(mock).not.toHaveBeenCalled();
  },
  rejects: ({ expect }, a) => expect(Promise.resolve(a)).rejects.toBe(1),
};

function* forever() {
  for (let id = 0; ; id++) yield { id };
}

const budding = () => ({
  get next() {
    return budding();
  },
});
const branching = () => ({
  get left() {
    return branching();
  },
  get right() {
    return branching();
  },
});

/** Each would go on for ever, and names the setting that stops it. */
export const ENDLESS = {
  'two generators': [({ expect }) => expect(forever()).toEqual(forever()), 'maxItems'],
  'two iterables inside a record': [
    ({ expect }) =>
      expect({ a: { [Symbol.iterator]: forever } }).toStrictEqual({
        a: { [Symbol.iterator]: forever },
      }),
    'maxItems',
  ],
  toContain: [({ expect }) => expect(forever()).toContain(-1), 'maxItems'],
  toContainEqual: [({ expect }) => expect(forever()).not.toContainEqual(-1), 'maxItems'],
  'a getter': [({ expect }) => expect(budding()).toEqual(budding()), 'maxDepth'],
  'two getters': [({ expect }) => expect(branching()).not.toStrictEqual(branching()), 'maxDepth'],
  'a getter in a pattern': [
    ({ expect }) => expect(branching()).toMatchObject(branching()),
    'maxDepth',
  ],
  'an argument': [
    (library) => USES.toHaveBeenCalledWith(library, budding(), budding()),
    'maxDepth',
  ],
  'a chain of causes': [
    ({ expect }) => {
      const error = () => Object.defineProperty(new Error('a'), 'cause', { get: error });
      expect(() => {
        throw error();
      }).toThrow(error());
    },
    'maxDepth',
  ],
  'a snapshot': [
    ({ expect }) => expect(EXTREMES['60 levels of shared arrays'](1)).toMatchInlineSnapshot('1'),
    'maxItems',
  ],
  'beside a difference': [
    ({ expect }) => expect([branching(), branching(), 1]).toEqual([branching(), branching(), 2]),
    'at least 1 difference',
  ],
};

/** What came of an assertion: no message for a pass. */
export async function outcomeOf(assert) {
  const start = performance.now();
  let message;
  try {
    await assert();
  } catch (error) {
    JSON.stringify([error, { ...error }]);
    message = error.message;
  }
  return { message, milliseconds: Math.round(performance.now() - start) };
}
