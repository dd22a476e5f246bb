import { createServer } from 'node:http';
import { expect as tellwhy } from '@tellwhy/expect';
import { expect as sentence } from '@tellwhy/sentence';
import express5 from 'express';
import express4 from 'express-4';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { exchange, httpMatchers, httpSentences } from '../index.ts';

tellwhy.extend(httpMatchers);
const say = sentence.clone().use(httpSentences);
const log = vi.spyOn(console, 'error').mockImplementation(() => {});
afterAll(() => log.mockRestore());

const DOWN = new Error('the store is down');
const crash = () => {
  throw DOWN;
};
const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe.each([
  ['Express 4', () => express4().use(crash)],
  ['Express 5', () => express5().use(express5().use(crash))],
  ['the server of an Express app', () => createServer(express5().use(crash))],
  ['a router', () => express5.Router().use(crash)],
  ['Koa', () => new Koa().use(crash)],
  ['Fastify', () => fastify().get('/', crash)],
  [
    'a hook of Fastify',
    () =>
      fastify()
        .addHook('onRequest', async () => crash())
        .get('/', () => ''),
  ],
  ['Hono', () => new Hono().get('/', crash)],
])('an error in %s', (_, make) => {
  test.each([{}, { headers: { 'Set-Cookie': undefined } }, { body: 'tea' }])(
    'fails %o, with .not too, and is the cause',
    async (response) => {
      for (const chain of [tellwhy(make()), tellwhy(make()).not]) {
        const { cause, message } = await failureOf(chain.toYieldExchange({ response }));
        expect(cause).toBe(DOWN);
        expect(message).toContain('Error: the store is down');
      }
    },
  );

  test.each([
    200,
    { statusCode: 200, errorPassedToNext: false },
    { body: 'the plans', errorPassedToNext: false },
    { errorPassedToNext: RangeError },
  ])('does not satisfy .not of %o', async (response) => {
    const { cause, message } = await failureOf(tellwhy(make()).not.toYieldExchange({ response }));
    expect(cause).toBe(DOWN);
    expect(message).toContain('Error: the store is down // if that is meant');
    expect(message).not.toContain('should');
  });

  test('is not asked for by a status that only happens to take it', async () => {
    for (const response of [tellwhy.any(Number), (code) => code !== 200, /^[45]/]) {
      const { cause } = await failureOf(tellwhy(make()).toYieldExchange({ response }));
      expect(cause).toBe(DOWN);
      await failureOf(say(make(), 'to yield exchange', { response }));
    }
    const asserting = (code) => {
      expect(code).toBe(500);
      return true;
    };
    for (const response of [/^5/, (code) => [400, 500].includes(code), asserting])
      await tellwhy(make()).toYieldExchange({ response });
  });

  test('fails a sentence', async () => {
    const { message, cause } = await failureOf(say(make(), 'to yield exchange', {}));
    expect(cause).toBe(DOWN);
    expect(message).toContain('Error: the store is down');
  });

  test('passes where it or its status is asked for, also at once', async () => {
    const app = make();
    const responses = [500, { errorPassedToNext: true }, { errorPassedToNext: DOWN.message }];
    const results = await Promise.all(
      responses.map((response) => tellwhy(app).toYieldExchange({ response })),
    );
    expect(results.map(({ httpResponse }) => httpResponse.statusCode)).toEqual([500, 500, 500]);
  });
});

test.each([
  ['Express', () => express5().use(crash, (_error, _req, res, _next) => res.send('sorry'))],
  [
    'Koa',
    () =>
      new Koa()
        .use((context, next) => next().catch(() => Object.assign(context, { body: 'sorry' })))
        .use(crash),
  ],
  [
    'Fastify',
    () =>
      fastify()
        .setErrorHandler(() => 'sorry')
        .get('/', crash),
  ],
  ['Hono', () => new Hono().onError((_, context) => context.text('sorry')).get('/', crash)],
])('an error that %s handles itself is only a response', async (_, make) => {
  const { httpResponse } = await tellwhy(make()).toYieldExchange({
    response: { errorPassedToNext: false },
  });
  expect(httpResponse.body).toBe('sorry');
});

test.each([
  ['Express', () => express5().use((_, __, next) => next({ status: 403 }))],
  ['Koa', () => new Koa().use((context) => context.throw(403))],
  ['Fastify', () => fastify().get('/', () => Promise.reject({ statusCode: 403 }))],
])('a refusal that is thrown in %s is no crash', async (_, make) => {
  const { httpResponse } = await tellwhy(make()).toYieldExchange({ response: /^[45]/ });
  expect(httpResponse.statusCode).toBe(403);
  await tellwhy(make()).not.toYieldExchange({ response: 200 });
});

test('a Hono app that has been served still leaves its errors to the one that mounts it', async () => {
  const inner = new Hono().get('/', crash);
  await exchange(inner);
  const outer = new Hono().onError((_, context) => context.text('sorry')).route('/', inner);
  expect((await exchange(outer)).httpResponse.body).toBe('sorry');
});

test.each([express4, express5])(
  'an error after the response fails its status too',
  async (express) => {
    const route = express.Router().use((_, res) => res.end('tea') && crash());
    const app = [1, 2, 3].reduce((inner) => express.Router().use(inner), route);
    const { cause } = await failureOf(
      tellwhy(express().use(app)).toYieldExchange({ response: 200 }),
    );
    expect(cause).toBe(DOWN);
  },
);

test('another error than the one that is asked for fails', async () => {
  const response = { errorPassedToNext: new Error('the store is up') };
  const { cause } = await failureOf(tellwhy(express5().use(crash)).toYieldExchange({ response }));
  expect(cause).toBe(DOWN);
});

test('the failure says what the application did, and how to ask for it', async () => {
  const app = (_, res, next) => {
    res.sendDate = false;
    next(DOWN);
    next();
  };
  const error = await failureOf(tellwhy(app).toYieldExchange({}));
  expect(error.getErrorMessage().toString()).toBe(`expect(received).toYieldExchange(expected)

GET / HTTP/1.1

HTTP/1.1 500 Internal Server Error
Content-Type: text/plain; charset=utf-8
Connection: keep-alive
Keep-Alive: timeout=5
Content-Length: 21

Internal Server Error

next() was called 2 times. // should be once at most
The request was passed on.
An error was passed to next(): Error: the store is down // if that is meant, ask for its statusCode or errorPassedToNext`);
});

test("Express's page for an error is left out, as it repeats the stack", async () => {
  const error = await failureOf(tellwhy(express5().use(crash)).toYieldExchange({ response: 200 }));
  expect(error.getErrorMessage().toString().split('\n\n').slice(3)).toEqual([
    "(Express's page for the error)",
    'An error was passed to next(): Error: the store is down',
  ]);
});

test('a second call of next fails', async () => {
  const twice = (_, __, next) => [next(), next()];
  for (const app of [twice, express4().use(twice), express5().use(twice)])
    await expect(tellwhy(app).toYieldExchange({ response: 404 })).rejects.toThrow(
      'next() was called 2 times.',
    );
});
