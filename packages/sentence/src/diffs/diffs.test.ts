import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { messageOf, thrownBy } from '../../test/message-of.ts';
import { expect as say } from '../index.ts';

const diffOf = (...sentence) => String(thrownBy(() => say(...sentence)).getDiff());
const records = (count, make = (id) => id) =>
  Array.from({ length: count }, (_, id) => ({ id, zip: make(id) }));

test.each([
  ['Maps', new Map([[1, 2]]), new Map([[1, 3]])],
  ['Sets with a look-alike', new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }])],
  ['URLs', new URL('http://a.invalid'), new URL('http://b.invalid')],
  ['boxed numbers', Object(1), Object(2)],
  ['ArrayBuffers', Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  ['flags', /a/u, /a/],
])('%s that differ are not equal', (_, a, b) => {
  expect([say.equal(a, b), say.equal(a, structuredCloneOr(a))]).toEqual([false, true]);
});

function structuredCloneOr(value) {
  return value instanceof URL ? new URL(value) : structuredClone(value);
}

test('values from another realm have their types', () => {
  const source = '({ at: new Date(0), tags: new Set([/a/]), error: new TypeError("a") })';
  expect(say.equal(runInNewContext(source), runInNewContext(source))).toBe(true);
  expect(say({ a: 1 }, 'to satisfy', runInNewContext('({ a: 1 })')).isFulfilled()).toBe(true);
});

test('one item that is added to a long list is one difference', () => {
  expect(diffOf(records(1000).toSpliced(500, 0, { id: -1 }), 'to equal', records(1000))).toBe(`[
  // … 498 matching items
  { id: 498, zip: 498 },
  { id: 499, zip: 499 },
  { id: -1 }, // should be removed
  { id: 500, zip: 500 },
  { id: 501, zip: 501 },
  // … 498 matching items
]`);
});

test('a moved item points to its place', () => {
  expect(diffOf([1, 3, 2], 'to equal', [1, 2, 3])).toBe(
    '[\n    1,\n┌─▷\n│   3,\n└── 2 // should be moved\n]',
  );
});

test('bytes get a hex dump', () => {
  expect(diffOf(Buffer.from('tea\n'), 'to equal', Buffer.from('tee\n'))).toBe(
    `-${'74 65 61 0A'.padEnd(48)} │tea.│\n+${'74 65 65 0A'.padEnd(48)} │tee.│`,
  );
});

test('a cycle is drawn once', () => {
  const [a, b] = [{ n: 1 }, { n: 2 }];
  [a.self, b.self] = [a, b];
  expect(diffOf(a, 'to equal', b)).toBe(
    '{\n  n: 1, // should equal 2\n  self: { n: 1, self: [Circular] }\n}',
  );
});

test('a getter that throws does not keep the message from being written', () => {
  const subject = Object.defineProperty({}, 'a', { get: () => null.x });
  expect(messageOf(() => say(subject, 'to be null'))).toBe(
    'expected { a: /* throws */ /* getter */ } to be null',
  );
});
