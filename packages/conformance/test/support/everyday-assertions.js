const rows = (count) => `Array.from({ length: ${count} }, (_, id) => ({ id, tags: ['t' + id] }))`;
const called = "const a = fn((x) => x); a('x', { id: 1 }); a({ id: 2 });";

/** Two values that are equal, and a third that differs. */
const VALUES = [
  ['1', '1', '2'],
  ["{ a: 1, b: [1, { c: 'x' }] }", "{ b: [1, { c: 'x' }], a: 1 }", "{ a: 1, b: [1, { c: 'y' }] }"],
  ['{ a: 1, b: undefined }', '{ a: 1 }', '{ a: 1, c: 2 }'],
  ['[1, , 3]', '[1, undefined, 3]', '[1, 3]'],
  [rows(300), rows(300), rows(299)],
  ['new Date(5)', 'new Date(5)', 'new Date(6)'],
  ['/a/g', '/a/g', '/a/'],
  ["new Error('a')", "new Error('a')", "new Error('b')"],
  ['new Set([1, 2])', 'new Set([2, 1])', 'new Set([1, 3])'],
  [`new Set(${rows(20)})`, `new Set(${rows(20)}.reverse())`, `new Set(${rows(21)}.slice(1))`],
  ["new Map([['a', { b: 1 }]])", "new Map([['a', { b: 1 }]])", "new Map([['a', { b: 2 }]])"],
  ['new Map([[{ a: 1 }, 1]])', 'new Map([[{ a: 1 }, 1]])', 'new Map([[{ a: 2 }, 1]])'],
  ['Uint8Array.of(1, 2)', 'Uint8Array.of(1, 2)', 'Uint8Array.of(1, 3)'],
  ['new ArrayBuffer(2)', 'new ArrayBuffer(2)', 'Uint8Array.of(1, 3).buffer'],
  ['[1, 2].values()', '[1, 2].values()', '[1, 3].values()'],
  ['((o) => (o.o = o))({ a: 1 })', '((o) => (o.o = o))({ a: 1 })', '((o) => (o.o = o))({ a: 2 })'],
];

/** A value, a matcher that it fits, and one that it does not. */
const MATCHERS = [
  ["'a'", 'any(String)', 'any(Number)'],
  ['1', 'any(Number)', 'any(Boolean)'],
  ['[]', 'any(Array)', 'any(Function)'],
  ['{}', 'any(Object)', 'any(String)'],
  ['{ a: 1, b: 2 }', 'objectContaining({ a: 1 })', 'objectContaining({ a: 2 })'],
  ['{ a: 1 }', 'not.objectContaining({ a: 2 })', 'not.objectContaining({ a: 1 })'],
  ['[1, { a: 1 }]', 'arrayContaining([{ a: 1 }])', 'arrayContaining([2])'],
  [rows(40), "arrayContaining([{ id: 9, tags: ['t9'] }])", 'arrayContaining([{ id: 9 }])'],
  ['[1, 1]', 'arrayOf(1)', 'arrayOf(2)'],
  ["'tea'", "stringContaining('e')", "stringContaining('x')"],
  ["'tea'", 'stringMatching(/e/)', 'stringMatching(/x/)'],
  ['1.001', 'closeTo(1)', 'closeTo(2)'],
  ['2', 'toBeAbout(2)', 'toBeAbout(5)'],
];

const thrower = "const e = new TypeError('no tea'), a = () => { throw e; }";

/** The making of `a`, a call that passes on it, and one that fails. */
const CALLS = [
  ['const a = 1', 'toBe(1)', 'toBe(2)'],
  ['const a = 1', 'toBeTruthy()', 'toBeFalsy()'],
  ['const a = NaN', 'toBeNaN()', 'toBeNull()'],
  ['const a = 0', 'toBeDefined()', 'toBeNaN()'],
  ['const a = 1', 'toBeGreaterThan(0)', 'toBeLessThan(0)'],
  ['const a = 1.001', 'toBeCloseTo(1)', 'toBeCloseTo(1, 5)'],
  ['const a = [], A = Array, S = Set', 'toBeInstanceOf(A)', 'toBeInstanceOf(S)'],
  ['const a = [1]', 'toHaveLength(1)', 'toHaveLength(2)'],
  ["const a = 'tea'", "toMatch('e')", "toMatch('x')"],
  ["const a = 'tea'", 'toMatch(/e/)', 'toMatch(/x/g)'],
  ["const a = 'tea'", "toContain('e')", "toContain('x')"],
  ['const a = [1, 2]', 'toContain(2)', 'toContain(3)'],
  ['const a = new Set([1, 2])', 'toContain(2)', 'toContain(3)'],
  ['const a = [{ b: 1 }]', 'toContainEqual({ b: 1 })', 'toContainEqual({ b: 2 })'],
  ['const a = { b: [{ c: 1 }] }', "toHaveProperty('b[0].c', 1)", "toHaveProperty('b.c')"],
  ['const a = { b: { c: 1 } }', "toHaveProperty(['b', 'c'])", "toHaveProperty(['b', 'c'], 2)"],
  [thrower, 'toThrow()', "toThrow('milk')"],
  [thrower, "toThrow('tea')", 'toThrow(/milk/)'],
  [`${thrower}, T = TypeError, R = RangeError`, 'toThrow(T)', 'toThrow(R)'],
  [`${thrower}, other = new Error('x')`, 'toThrow(e)', 'toThrow(other)'],
  [thrower, 'toThrow(/tea/)', "toThrow({ message: 'x' })"],
  [called, 'toHaveBeenCalled()', 'toHaveBeenCalledTimes(1)'],
  [called, 'toHaveBeenCalledTimes(2)', 'toHaveReturnedTimes(1)'],
  [called, "toHaveBeenCalledWith('x', { id: 1 })", 'toHaveBeenCalledWith({ id: 1 })'],
  [called, 'toHaveBeenLastCalledWith({ id: 2 })', "toHaveBeenLastCalledWith('x', { id: 1 })"],
  [called, 'toHaveBeenNthCalledWith(2, { id: 2 })', 'toHaveBeenNthCalledWith(1, { id: 2 })'],
  [called, 'toHaveReturned()', "toHaveReturnedWith('y')"],
  [called, 'toHaveReturnedTimes(2)', "toHaveLastReturnedWith('x')"],
  [called, "toHaveReturnedWith('x')", "toHaveNthReturnedWith(2, 'x')"],
  [called, 'toHaveLastReturnedWith({ id: 2 })', 'toHaveReturnedTimes(0)'],
  [called, "toHaveNthReturnedWith(1, 'x')", 'toHaveBeenCalledTimes(0)'],
  ['const a = 2', 'toBeAbout(2)', 'toBeAbout(5)'],
];

export const customMatchers = {
  toBeAbout(received, expected) {
    return { pass: this.equals(received, expected), message: () => 'It is not.' };
  },
};

/** Each of Jest's matchers on each common kind of value: the values, a call that passes, and one that fails. */
export const everydayAssertions = [
  ...VALUES.flatMap(([a, b, c]) =>
    ['toEqual', 'toStrictEqual', 'toMatchObject'].map((name) => [
      `const a = { v: ${a} }, b = { v: ${b} }, c = { v: ${c} }`,
      `${name}(b)`,
      `${name}(c)`,
    ]),
  ),
  ...MATCHERS.map(([a, ...two]) => [`const a = ${a}`, ...two.map((m) => `toEqual(expect.${m})`)]),
  ...CALLS,
];
