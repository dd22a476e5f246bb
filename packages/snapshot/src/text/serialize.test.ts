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
