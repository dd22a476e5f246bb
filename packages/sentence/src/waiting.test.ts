import { expect, test } from 'vitest';
import { messageOf } from '../test/message-of.ts';
import { expect as say } from './index.ts';

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

test('a result can be inspected, and is a true promise', async () => {
  const [held, failing] = [say(later(1), 'to be fulfilled'), say(later(1), 'to be rejected')];
  expect([held.isPending(), held instanceof Promise]).toEqual([true, true]);
  expect(() => held.value()).toThrow('The promise has no value: it is pending.');
  await say.promise.settle([held, failing]);
  expect([held.value(), failing.isRejected()]).toEqual([1, true]);
  expect(failing.reason().message).toBe(
    'expected Promise to be rejected\n  Promise unexpectedly fulfilled with 1',
  );
});

test('an assertion that is written with promises throws at once when nothing waits', () => {
  const own = say.clone().addAssertion('<array> to be all positive', (inner, items) => {
    const promises = items.map((item) => inner.promise(() => inner(item, 'to be positive')));
    return inner.promise
      .all(promises)
      .catch(() => inner.promise.settle(promises).then(() => inner.fail()));
  });
  expect(
    own(
      Array.from({ length: 20_000 }, () => 1),
      'to be all positive',
    ).isFulfilled(),
  ).toBe(true);
  expect(messageOf(() => own([1, -1], 'to be all positive'))).toBe(
    'expected [ 1, -1 ] to be all positive',
  );
});

test('waiting nests inside "to satisfy", and each assertion runs once', async () => {
  let calls = 0;
  const spec = { a: [say.it('when fulfilled', 'to be', 2)], b: say.it(() => void calls++) };
  const error = await say({ a: [later(1)], b: 0 }, 'to satisfy', spec).catch((reason) => reason);
  expect(error.getDiff().toString()).toBe(
    '{\n  a: [\n    Promise // expected: when fulfilled to be 2\n            //   expected 1 to be 2\n  ],\n  b: 0\n}',
  );
  expect(error.stack).toContain('waiting.test.ts');
  expect(calls).toBe(1);
});

test.each([
  ['to have an item satisfying', 2, false],
  ['to have an item satisfying', 1, true],
  ['not to have an item satisfying', 1, false],
  ['to have items satisfying', 2, false],
])('"%s" waits for its items', async (phrase, value, holds) => {
  const result = say([later(1)], phrase, 'when fulfilled', 'to be', value);
  expect(
    await result.then(
      () => true,
      () => false,
    ),
  ).toBe(holds);
});

test('"and" goes on with the same subject', async () => {
  expect(messageOf(() => say(2, 'to be a number').and('to be above', 2))).toBe(
    'expected 2 to be above 2',
  );
  await expect(say(later(1), 'to be fulfilled').and('to be fulfilled with', 2)).rejects.toThrow(
    'expected 1 to equal 2',
  );
});

test('expect.promise waits for each wrapped callback, and "any" for the first success', async () => {
  const value = say.promise(
    (run) =>
      void setTimeout(
        run(() => later('late')),
        1,
      ),
  );
  expect(await say.promise.any({ a: say.promise.reject(new Error('no')), b: [value] })).toBe(
    'late',
  );
  await expect(
    say.promise(
      (run) =>
        void setTimeout(
          run(() => say(1, 'to be', 2)),
          1,
        ),
    ),
  ).rejects.toThrow('expected 1 to be 2');
});

test('a crash is no failure: it comes through as it is', () => {
  const crash = say.it(() => null.x);
  expect(() => say([1], 'not to satisfy', [crash])).toThrow(TypeError);
  expect(() =>
    say.withError(
      () => null.x,
      () => {},
    ),
  ).toThrow(TypeError);
});

test('fromNode follows a callback', async () => {
  expect(await say.promise.fromNode((done) => setTimeout(done, 0, null, 'tea'))).toBe('tea');
  await expect(say.promise.fromNode((done) => done(new Error('cold')))).rejects.toThrow('cold');
});
