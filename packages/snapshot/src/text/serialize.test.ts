import { afterEach, expect, test } from 'vitest';
import { addSerializer, serialize } from './serialize.ts';
import { configureSnapshots } from './settings.ts';

afterEach(() => configureSnapshots({ snapshotSerializers: undefined, snapshotFormat: undefined }));

const writing = (text) => ({ test: (value) => value === 'marked', print: () => text });

test("values are written with Jest's defaults, and with LF", () => {
  expect(serialize({ text: 'a"\r\nb\rc', run() {}, pattern: /\./ })).toBe(
    '{\n  "pattern": /\\\\\\./,\n  "run": [Function],\n  "text": "a"\nb\nc",\n}',
  );
});

test('the first configured serializer wins, and the last added one wins over those', () => {
  configureSnapshots({ snapshotSerializers: [writing('first'), writing('second')] });
  expect(serialize('marked')).toBe('first');
  addSerializer(writing('earlier'));
  addSerializer({ test: (value) => value === 'marked', serialize: () => 'later' });
  expect(serialize('marked')).toBe('later');
});

test.each([
  [{ snapshotSerializers: 'a' }, 'snapshotSerializers must be an array. It was a string.'],
  [{ snapshotSerializers: [{ test() {} }] }, 'has the methods test, and serialize or print'],
  [{ snapshotFormat: [] }, 'snapshotFormat must be an object'],
  [{ snapshotFormat: { indnt: 4 } }, 'snapshotFormat has no option "indnt"'],
])('%j is refused', (settings, message) => {
  expect(() => configureSnapshots(settings)).toThrow(message);
});

const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 0);

test.each([
  ['a large Buffer', () => Buffer.alloc(2 ** 26)],
  ['a large ArrayBuffer', () => new ArrayBuffer(2 ** 26)],
  ['a sparse array', () => ({ items: Object.assign([], { 4000000000: 1 }) })],
  ['shared parts', () => nested(4, (part) => Array(50).fill(part))],
])('%s is refused at the limit', (_, make) => {
  expect(() => serialize(make())).toThrow(
    expect.objectContaining({
      name: 'RangeError',
      message: expect.stringContaining('Stopped at the limit of 2,000,000 items'),
    }),
  );
});

test('a long list is taken where a serializer or the format cuts it short', () => {
  const bytes = new Uint8Array(2 ** 22);
  configureSnapshots({ snapshotFormat: { maxWidth: 1 } });
  expect(serialize(bytes)).toBe('Uint8Array [\n  0,\n  …\n]');
  configureSnapshots({
    snapshotFormat: undefined,
    snapshotSerializers: [{ test: (value) => value === bytes, print: () => 'bytes' }],
  });
  expect(serialize(bytes)).toBe('bytes');
});

test('a value that is too deep says so', () => {
  expect(() => serialize(nested(100_000, (next) => ({ next })))).toThrow('nested too deeply');
});
