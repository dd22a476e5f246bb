import { expect as sentence } from '@tellwhy/sentence';
import { expect, test } from 'vitest';
import { httpSentences } from '../index.ts';

const asked: unknown[] = [];
const say = sentence.clone().use(httpSentences);
say.addAssertion('<any> to be stored as <any>', async (expect, subject, value) => {
  asked.push(subject);
  await new Promise((resolve) => setImmediate(resolve));
  expect(subject, 'to equal', value);
});
const app = { fetch: () => Response.json({ orders: [{ id: 7 }] }, { headers: { 'x-id': 'a' } }) };
const check = async (response) => say(app, 'to yield exchange', { response });
const stored = (value) => say.it('to be stored as', value);

test('an asynchronous expect.it is waited for, and runs once', async () => {
  asked.length = 0;
  await check({
    statusCode: stored(200),
    headers: { 'X-Id': stored('a') },
    body: { orders: [{ id: stored(7) }] },
  });
  expect(asked).toEqual([200, 'a', 7]);
});

test('one that fails gives its reason at its path', async () => {
  await expect(check({ body: { orders: [{ id: stored(8) }] } })).rejects.toThrow(
    /body\.orders\[0\]\.id.*expected 7 to be stored as 8/s,
  );
  await expect(check(stored(201))).rejects.toThrow('HTTP/1.1 200 OK // should match');
});

test('a misspelt phrase is no mismatch', async () => {
  await expect(check({ body: say.it('to be stord as', 1) })).rejects.toThrow(/^(?!.*HTTP\/1)/s);
});
