// Makes the source text of two values that are equal, or nearly so. Text can be printed when a case
// fails, and run once for each library, so that neither sees what the other did to a value.

const PRIMITIVES =
  `0 -0 1 2 NaN Infinity 1.001 '' 'a' 'ab' '1' true false null undefined undefined 1n h.S h.T`.split(
    ' ',
  );

const LEAVES = [
  ...[
    'h.f',
    'h.g',
    '(() => 1)',
    'new Date(5)',
    'new Date(6)',
    'new Date(NaN)',
    '/a/',
    '/a/i',
    '/b/',
  ],
  ...['Object(1)', 'Object(-0)', "Object('a')", 'Object(true)', 'Object(1n)', 'Object(h.S)'],
  ...[
    "new Error('a')",
    "new Error('b')",
    "new TypeError('a')",
    "new h.Oops('a')",
    "new Error('a', { cause: 1 })",
  ],
  ...[
    "new Error('a', { cause: new Error('b') })",
    "new AggregateError([1], 'a')",
    "new DOMException('a', 'AbortError')",
  ],
  ...[
    "new URL('x:a')",
    "new URL('x:b')",
    "new URLSearchParams('a=1')",
    "new URLSearchParams('a=2')",
  ],
  ...[
    'new Uint8Array([1, 2])',
    'new Uint8Array([1])',
    'new Int8Array([1, 2])',
    'Buffer.from([1, 2])',
    'new Uint8Array(0)',
  ],
  ...[
    'new Float64Array([0])',
    'new Float64Array([-0])',
    'new Float32Array([NaN])',
    'new Uint8Array(70)',
    'Buffer.alloc(70)',
  ],
  ...[
    'new Uint8Array(70).fill(1, 69)',
    'Object.assign(new Uint8Array(70), { a: 1 })',
    'Object.assign(new Uint8Array([1]), { a: 1 })',
  ],
  ...[
    'new Uint8Array([1]).buffer',
    'new Uint8Array([2]).buffer',
    'new DataView(new Uint8Array([1]).buffer)',
    'new DataView(new ArrayBuffer(1))',
  ],
  ...[
    'new WeakMap()',
    'Promise.resolve(1)',
    "h.realm('new Error(`a`)')",
    "h.realm('new Error(`b`)')",
    "h.realm('new Date(5)')",
  ],
  ...[
    "h.realm('new Uint8Array([1, 2])')",
    "'ab'.match(/a/)",
    'new Array(2)',
    "h.node('p')",
    "h.node('b')",
  ],
];

const MATCHERS = [
  ...[
    'String',
    'Number',
    'Object',
    'Array',
    'Function',
    'Error',
    'Date',
    'h.Foo',
    'BigInt',
    'Symbol',
  ].map((type) => `expect.any(${type})`),
  ...[
    'expect.anything()',
    "expect.stringContaining('a')",
    "expect.not.stringContaining('a')",
    'expect.stringMatching(/b$/)',
  ],
  ...[
    "expect.not.stringMatching('a')",
    'expect.closeTo(1)',
    'expect.closeTo(1, 4)',
    'expect.not.closeTo(1)',
  ],
  ...[
    '{ asymmetricMatch: () => true }',
    '{ asymmetricMatch: (v) => v === undefined }',
    '{ asymmetricMatch: () => undefined }',
  ],
];

const SHELLS = {
  record: [
    '{}',
    '{}',
    '{}',
    '{}',
    '{}',
    'new h.Foo()',
    'new h.Bar()',
    'Object.create(null)',
    'Object.create({ a: 1 })',
    "h.realm('({})')",
    "new Error('a')",
    'new Proxy({}, {})',
  ],
  list: ['[]', '[]', '[]', '[]', 'new h.List()', "h.realm('[]')"],
  set: ['new Set()', 'new Set()', 'new Set()', 'new h.Bag()', "h.realm('new Set()')"],
  map: ['new Map()', 'new Map()', "h.realm('new Map()')"],
  iterable: ['new h.Range()', 'new h.Range()', 'h.iterable()', 'h.generator()'],
  immutable: ['List', 'Set', 'OrderedSet', 'Map', 'OrderedMap', 'Seq'],
};

const KINDS = [
  'record',
  'record',
  'record',
  'list',
  'list',
  'list',
  'set',
  'set',
  'map',
  'iterable',
  'immutable',
];
const KEYS = [
  "'a'",
  "'b'",
  "'c'",
  "'a'",
  "'b'",
  "'length'",
  "'toString'",
  "'a.b'",
  "''",
  'h.S',
  "'size'",
];

export function createValues(random, { hasArrayOf = true } = {}) {
  const { below, chance, pick, times } = random;
  let count = 0;

  /** `open` holds the containers that may be referred to, which makes cycles and sharing. */
  function grow(depth, open = []) {
    if (open.length > 0 && chance(0.08)) return { refersTo: pick(open) };
    if (depth === 0 || chance(0.25)) return { text: pick(chance(0.7) ? PRIMITIVES : LEAVES) };
    const kind = pick(KINDS);
    const node = { kind, shell: pick(SHELLS[kind]), id: count++ };
    if (kind !== 'immutable') open.push(node);
    const isWide = kind !== 'record' && chance(0.04);
    node.parts = times(isWide ? 12 : 3, () =>
      part(kind, isWide ? Math.min(depth, 2) : depth, open),
    );
    return node;
  }

  function part(kind, depth, open) {
    const key = kind === 'map' ? grow(below(depth), open) : { text: pick(KEYS) };
    return {
      key,
      value: grow(depth - 1, open),
      how: chance(0.06) ? pick(['hole', 'named', 'hidden']) : 'plain',
    };
  }

  /** `drift` is the chance of a change at each place. */
  function write(node, side, drift) {
    if (chance(drift)) return writeChanged(node, side, drift);
    if (node.text !== undefined) return node.text;
    if (node.refersTo !== undefined) return `${side}[${node.refersTo.id}]`;
    const parts = node.parts.map(({ key, value, how }) => {
      const keyText = node.kind === 'map' ? write(key, side, drift) : (key.text ?? "'a'");
      return `[${keyText}, ${write(value, side, drift)}, '${how}']`;
    });
    if (node.kind === 'immutable') return `h.immutable('${node.shell}', [${parts.join(', ')}])`;
    return `h.${node.kind}(${side}[${node.id}] = ${node.shell}, [${parts.join(', ')}])`;
  }

  function writeChanged(node, side, drift) {
    const again = (changes) => write({ ...node, ...changes }, side, drift / 2);
    if (node.refersTo !== undefined && chance(0.6)) {
      // The cycle closes one turn later, or in the other value.
      return chance(0.5)
        ? write({ ...node.refersTo, id: count++ }, side, 0)
        : `a[${node.refersTo.id}]`;
    }
    if (node.parts === undefined || chance(0.15))
      return chance(0.4) ? pick(MATCHERS) : write(grow(below(2)), side, 0);
    const not = chance(0.2) ? 'not.' : '';
    const some = node.parts.filter(() => chance(0.7));
    const changes = [
      () => again({ shell: pick(SHELLS[node.kind]) }),
      () => again({ parts: some }),
      () => again({ parts: node.parts.toReversed() }),
      () => again({ parts: [...node.parts, part(node.kind, 1, [])] }),
      () =>
        again({
          parts: [...node.parts, { ...part(node.kind, 1, []), value: { text: 'undefined' } }],
        }),
      () => again({ parts: node.parts.map(() => pick(node.parts)) }),
      () =>
        again({
          parts: node.parts.map((it) => ({
            ...it,
            how: pick(['plain', 'plain', 'hole', 'hidden']),
          })),
        }),
      () => `a[${node.id}]`,
      () =>
        `expect.${not}${node.kind === 'list' ? 'array' : 'object'}Containing(${again({ parts: some })})`,
      () =>
        hasArrayOf && some.length > 0
          ? `expect.${not}arrayOf(${write(some[0].value, side, drift)})`
          : again({}),
    ];
    return pick(changes)();
  }

  return {
    leaf: () => pick(chance(0.7) ? PRIMITIVES : LEAVES),
    matcher: () => pick(MATCHERS),
    pair() {
      const tree = grow(1 + below(4));
      const pair = [
        write(tree, 'a', chance(0.05) ? 0.1 : 0),
        write(tree, 'b', pick([0, 0.05, 0.15, 0.3])),
      ];
      return { received: pair[0], expected: pair[1] };
    },
  };
}
