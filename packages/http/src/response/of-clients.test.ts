import { once } from 'node:events';
import { expect as tellwhy } from '@tellwhy/expect';
import axios from 'axios';
import express from 'express';
import supertest from 'supertest';
import { afterAll, describe, expect, test } from 'vitest';
import { httpMatchers } from '../index.ts';

tellwhy.extend(httpMatchers);

const server = express()
  .disable('x-powered-by')
  .disable('etag')
  .get('/json', (req, res) => {
    res.sendDate = false;
    res.cookie('a', '1').cookie('b', '2');
    res.status(422).json({ error: 'postcode is required', you: req.headers.authorization });
  })
  .post('/orders', (_, res) => res.status(400).json({ error: 'no tea', token: { id: 'k9' } }))
  .get('/null', (_, res) => res.json(null))
  .get('/text', (_, res) => res.send('é'))
  .get('/image', (_, res) => res.type('png').send(Buffer.of(0xff, 0)))
  .get('/empty', (_, res) => res.sendStatus(204))
  .listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => void server.close().closeAllConnections());

const baseURL = `http://127.0.0.1:${server.address().port}`;
const headers = { Authorization: 'Bearer s3cret' };
const byAxios = (options) => (url) =>
  axios.get(url, {
    baseURL,
    headers,
    proxy: false,
    validateStatus: null,
    responseType: url === '/image' ? 'arraybuffer' : undefined,
    ...options,
  });

describe.each([
  ['supertest', (url) => supertest(baseURL).get(url).set(headers)],
  ['axios', byAxios({})],
  ['axios over fetch', byAxios({ adapter: 'fetch' })],
])('a response of %s', (_, get) => {
  test.each([
    ['/json', { statusCode: 422, headers: { 'Content-Type': /json/, 'Set-Cookie': /^b=2/ } }, true],
    ['/json', { body: { error: /postcode/ } }, true],
    ['/json', { body: /"error":/ }, true],
    ['/json', { body: { error: 'none' } }, false],
    ['/null', { body: null }, true],
    ['/text', { body: 'é', statusMessage: 'OK' }, true],
    ['/text', { body: {} }, false],
    ['/image', { body: Buffer.of(0xff, 0) }, true],
    ['/image', { body: '' }, false],
    ['/empty', { statusCode: 204, body: '' }, true],
  ])('to %s against %o', async (url, spec, holds) => {
    const response = await get(url);
    const [right, wrong] = holds
      ? [tellwhy(response), tellwhy(response).not]
      : [tellwhy(response).not, tellwhy(response)];
    right.toMatchResponse(spec);
    expect(() => wrong.toMatchResponse(spec)).toThrow('HTTP/1.1');
  });

  test('fails with the request and the body, and without the secret', async () => {
    const response = await get('/json');
    expect(() => tellwhy(response).toMatchResponse(200)).toThrow(
      /GET \/json HTTP.*422 Unprocessable Entity.*should be 200 OK.*\{"error":"postcode is required","you":"\*\*\*"\}/s,
    );
  });
});

const ORDER = { cups: 2, password: 'hunter2' };
test.each([
  [
    'JSON of supertest',
    () => supertest(baseURL).post('/orders').send(ORDER),
    '{"cups":2,"password":"***"}',
  ],
  [
    'a form of supertest',
    () => supertest(baseURL).post('/orders').type('form').send(ORDER),
    'cups=2&password=***',
  ],
  [
    'a multipart form of supertest',
    () => supertest(baseURL).post('/orders').field(ORDER),
    '(the client has not kept the body)',
  ],
  [
    'JSON of axios',
    () => axios.post('/orders', ORDER, { baseURL, proxy: false, validateStatus: null }),
    '{"cups":2,"password":"***"}',
  ],
])('a failure shows what was sent as %s, and what came back', async (_, post, sent) => {
  const response = await post();
  const check = (spec) => () => tellwhy(response).toMatchResponse(spec);
  expect(check(201)).toThrow(`\n\n${sent}\n\nHTTP/1.1 400`);
  expect(check(201)).toThrow('{"error":"no tea","token":{"id":"***"}}');
  for (const body of [{ id: 7 }, { error: 'no cups' }])
    expect(check({ body })).toThrow('{ error: "no tea", token: { id: *** } }');
});

test('a stream of axios, and a plain record, are refused', async () => {
  const response = await byAxios({ responseType: 'stream' })('/text');
  expect(() => tellwhy(response).not.toMatchResponse(201)).toThrow('has not been read');
  expect(() => tellwhy({ status: 200, headers: {} }).not.toMatchResponse(201)).toThrow(
    'supertest or axios',
  );
});
