// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code.
import { expect, test } from 'vitest';
import { hasPrivateGetter, readsIn } from './reads-in-source.ts';

test.each([
  ['get cents() {\n  // in cents\n  return this.#cents;\n}', '#cents'],
  ['get cents(){cov_1x2().f[1]++;cov_1x2().s[3]++;return this.#cents;}', '#cents'],
  ['get euros() { return Math.round(this.#cents / 100).toFixed(2); }', '#cents'],
  ['get items() { return [...this.#items]; }', '#items'],
  ['get isEmpty() { if (this.#items.length === 0) return true; return false; }', '#items'],
  ['toString() { return `https://${this.#host}/?a=1`; }', '#host'],
  ['get cents() { return cents.get(this); }', 'cents'],
  ['function get() { return _classPrivateFieldGet(_cents, this); }', '_cents'],
  ['function () { return (0, _classPrivateFieldGet2.default)(this, _cents); }', '_cents'],
  ['function () { return (0, _classPrivateFieldGet2["default"])(this, _cents); }', '_cents'],
  ['get c() { return _classPrivateFieldLooseBase(this, _cents)[_cents]; }', '_cents'],
  ['get c() { return tslib_1.__classPrivateFieldGet(this, _Price_cents, "f"); }', '_Price_cents'],
  ['get c() { return _class_private_field_get._(this, _cents); }', '_cents'],
  ['get c(){return __privateGet(this,_cents)}', '_cents'],
])('%j reads a private field', (source, name) => {
  expect(readsIn(source)).toEqual({ paths: [], privates: [name] });
});

test('a path has its keys, and a variable or a literal has none', () => {
  expect(readsIn('get a() { return this._data?.a ?? this.length; }')?.paths).toEqual([
    ['_data', 'a'],
    ['length'],
  ]);
  for (const source of ['() => n', "get [Symbol.toStringTag]() { return 'Money'; }"])
    expect(readsIn(source)).toEqual({ paths: [], privates: [] });
});

test.each([
  'this.#a ??= 1',
  'this.#a >>= 1',
  'this.#a.length = 0',
  'this.#a++',
  '--count',
  'this.#a.b',
  'this.#a[b]',
  'this.#a()',
  'this.#a.size()',
  'this.a?.()',
  'this.slice(1)',
  'this.items.pop()',
  'weekOf(this)',
  '[...this]',
  'Math.random()',
  'new Thing',
  'delete this.a',
  '"//" + touch()',
  '`//${touch()}`',
  '`${a ? `b` : touch()}`',
  'tag`a`',
  '__classPrivateFieldGet(this, _instances, "a", _a_get)',
  '__privateGet(this, _instances, a_get)',
])('a getter that returns %j may do more', (expression) => {
  expect(readsIn(`get a() { return ${expression}; }`)).toBeUndefined();
});

test('so may the default of a parameter', () => {
  expect(readsIn('toString(radix = touch()) { return this.#a; }')).toBeUndefined();
});

test.each([
  ['class { get #a() {} }', '#a', true],
  ['class { #a; get #ab() {} }', '#a', false],
  ['function P() { init(this, _a, {\n get: get_a, set: void 0 }); }', '_a', true],
  ['function P() { init(this, _a, { writable: true, value: 1 }); }', '_a', false],
])('%j has a private getter %s: %s', (source, name, expected) => {
  expect(hasPrivateGetter(source, name)).toBe(expected);
});
