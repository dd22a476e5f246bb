import { AssertionError, expect as tellwhy } from '@tellwhy/expect';
import { expect as sentence } from '@tellwhy/sentence';
import { expect, test } from 'vitest';
import { exchange, httpMatchers, httpSentences } from './index.ts';

tellwhy.extend(httpMatchers);

const LATE = Object.assign(new RangeError('too late'), { status: 410 });

function app(req, res, next) {
  res.sendDate = false;
  if (req.url === '/next') return next();
  if (req.url === '/late') return next(LATE);
  res.writeHead(201, {
    'Content-Type': 'application/json',
    'Set-Cookie': ['a=1', 'b=2'],
    'X-Count': 2,
  });
  return res.end(
    req.url === '/broken'
      ? '{ tea'
      : JSON.stringify({ teas: [{ id: 7 }], you: req.headers.authorization }),
  );
}

const failureOf = (spec) =>
  tellwhy(app)
    .toYieldExchange(spec)
    .then(
      () => expect.unreachable(),
      (error) => error,
    );

test.each([
  [201, true],
  [200, false],
  [
    { statusCode: /^2/, headers: { 'content-TYPE': /json/, 'X-Count': 2, 'X-None': undefined } },
    true,
  ],
  [{ headers: { 'X-None': /.*/ } }, false],
  [{ headers: { 'X-Count': undefined } }, false],
  [{ headers: { 'Set-Cookie': 'b=2' } }, true],
  [{ headers: { 'Set-Cookie': ['a=1', /^b/] } }, true],
  [{ headers: { 'Set-Cookie': ['a=1'] } }, false],
  [{ headers: { 'Set-Cookie': tellwhy.arrayContaining(['b=2']) } }, true],
  [{ headers: { 'Set-Cookie': tellwhy.not.stringContaining('b=') } }, false],
  [{ headers: { 'Set-Cookie': tellwhy.not.arrayContaining(['b=2']) } }, false],
  [{ body: { teas: [{ id: tellwhy.any(Number) }] } }, true],
  [{ body: { teas: [] } }, false],
  [{ body: '{"teas":[{"id":7}]}' }, true],
  [{ body: /"id":7/ }, true],
  [{ body: tellwhy.not.stringContaining('teas') }, false],
  [{ body: new TextEncoder().encode('{"teas":[{"id":7}]}') }, true],
  [{ body: Buffer.from('{"teas"') }, false],
  [{ body: null }, false],
  [{ passedOn: false, errorPassedToNext: false }, true],
  [{ passedOn: true }, false],
  [{ passedOn: true, statusCode: 404 }, true, '/next'],
  ...[true, 'too late', /late/, RangeError, 410, { status: 410 }, LATE].map((error) => [
    { errorPassedToNext: error, statusCode: 410 },
    true,
    '/late',
  ]),
  ...[false, 'late', TypeError].map((error) => [{ errorPassedToNext: error }, false, '/late']),
])('response %#', async (response, holds, request = '/') => {
  await (holds ? tellwhy(app) : tellwhy(app).not).toYieldExchange({ request, response });
  const result = await exchange(app, request);
  expect(() => (holds ? tellwhy(result).not : tellwhy(result)).toMatchResponse(response)).toThrow(
    'toMatchResponse',
  );
});

test('a failure reads as HTTP, without the secrets', async () => {
  const error = await failureOf({
    request: {
      url: 'POST /teas',
      headers: { Authorization: 'Bearer s3cret', Cookie: 'id=s3ssion' },
      data: { tea: 1 },
    },
    response: {
      statusCode: 200,
      headers: { 'x-count': 3, ETag: /./ },
      body: { teas: [{ id: 8 }] },
    },
  });
  expect(error.getErrorMessage().toString()).toBe(`expect(received).toYieldExchange(expected)

POST /teas HTTP/1.1
Authorization: ***
Cookie: ***
Content-Type: application/json
Content-Length: 9

{"tea":1}

HTTP/1.1 201 Created // should be 200 OK
Content-Type: application/json
Set-Cookie: ***
Set-Cookie: ***
X-Count: 2 // should be 3
Connection: keep-alive
Keep-Alive: timeout=5
Transfer-Encoding: chunked
// missing ETag: /./

1 difference (- expected, + received)

body.teas[0].id
- 8
+ 7

Received body: { teas: [{ id: 7 }], you: "***" }`);
  expect(error.differences.map(({ path }) => path.join())).toEqual([
    'statusCode',
    'headers,x-count',
    'headers,ETag',
    'body,teas,0,id',
  ]);
  expect([error instanceof AssertionError, error.stack.split('\n    at ')[1]]).toEqual([
    true,
    expect.stringContaining('matchers.test.ts'),
  ]);
  expect(JSON.stringify({ ...error })).not.toContain('s3cret');
});

test('a secret that comes back is masked, unless it is what differs', async () => {
  const request = { headers: { Authorization: 'Bearer s3cret' } };
  expect((await failureOf({ request, response: 200 })).message).toContain('"you":"***"');
  expect(
    (await failureOf({ request, response: { body: { you: 'me' } } })).getErrorMessage().toString(),
  ).toContain('"Bearer s3cret"');
});

test.each([
  ['/broken', { body: {} }, 'The body should be JSON, but it does not parse'],
  ['/next', { body: { a: 1 } }, 'The body should be JSON, but its Content-Type is text/plain.'],
  ['/next', 200, 'The request was passed on.'],
  ['/late', 200, 'An error was passed to next(): RangeError: too late'],
  ['/', { status: 201 }, 'cannot have the key "status"'],
])('the failure for %s and %o says why', async (request, response, reason) => {
  expect((await failureOf({ request, response })).message).toContain(reason);
});

test('a fetch Response is matched, and can still be read', async () => {
  const response = Response.json({ id: 7 }, { status: 201 });
  await tellwhy(response).toMatchResponse({ statusCode: 201, body: { id: 7 } });
  await expect(tellwhy(response).toMatchResponse(200)).rejects.toThrow('201 Created');
  expect(await response.json()).toEqual({ id: 7 });
  await expect(tellwhy(response).not.toMatchResponse({ body: '' })).rejects.toThrow(
    'its body has been read already',
  );
  await tellwhy(response).toMatchResponse(response.status);
  await expect(tellwhy(response).toMatchResponse(200)).rejects.toThrow(
    /should be 200 OK.*\(the body has been read already\)/s,
  );
});

test('a Response that never ends is refused', async () => {
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(1 << 20)),
  });
  await expect(tellwhy(new Response(endless)).toMatchResponse(200)).rejects.toThrow(
    'limit of 64 MiB',
  );
});

test('the sentence gives the exchange, and shows no secret', async () => {
  const say = sentence.clone().use(httpSentences);
  const request = { headers: { Cookie: 'id=s3ssion' } };
  expect(
    (await say(app, 'to yield exchange', { request, response: 201 })).httpResponse.body.teas,
  ).toHaveLength(1);
  const { message } = await say(app, 'to yield exchange', { request, response: 200 }).catch(
    (error) => error,
  );
  expect(message).toMatch(/Cookie.*\*\*\*.*should be 200 OK/s);
  expect(message).not.toContain('s3ssion');
  await expect(say(() => {}, 'to yield exchange', { timeout: 20 })).rejects.toThrow(
    'no response within 20 ms',
  );
});

test.each([{}, { Connection: 'Upgrade', Upgrade: 'websocket' }])(
  'status 101 with %o is a response',
  async (headers) => {
    const app = (_, res) => res.writeHead(101, headers).end();
    const { httpResponse } = await tellwhy(app).toYieldExchange({ response: { headers } });
    expect(httpResponse.statusCode).toBe(101);
  },
);
