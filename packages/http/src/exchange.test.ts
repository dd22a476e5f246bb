import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { brotliCompressSync, deflateRawSync, gzipSync } from 'node:zlib';
import compression from 'compression';
import express5 from 'express';
import express4 from 'express-4';
import LegacyFormData from 'form-data';
import { Hono } from 'hono';
import multer from 'multer';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exchange } from './index.ts';

const bodyOf = async (...args) => (await exchange(...args)).httpResponse.body;
const statusOf = async (...args) => (await exchange(...args)).httpResponse.statusCode;
const answering = (headers, body) => (_, res) => res.writeHead(200, headers).end(body);

describe.each([
  ['4', express4],
  ['5', express5],
])('Express %s', (_, express) => {
  const echo = express()
    .use(
      compression({ threshold: 0 }),
      express.json(),
      express.urlencoded({ extended: true }),
      express.text(),
      express.raw(),
      multer().any(),
    )
    .use(({ method, url, query, headers, body, files = [] }, res) => {
      const sent = files.map((file) => [
        file.fieldname,
        file.originalname,
        file.mimetype,
        String(file.buffer),
      ]);
      res.json({
        method,
        url,
        query,
        host: headers.host,
        body: Buffer.isBuffer(body) ? `bytes ${body}` : body,
        files: sent,
      });
    });

  function legacyForm() {
    const form = new LegacyFormData();
    form.append('tea', 'Assam');
    form.append('leaf', Readable.from(['ab']), { filename: 'a.txt' });
    return form;
  }

  function webForm() {
    const form = new FormData();
    form.append('tea', 'Assam');
    form.append('leaf', new Blob(['ab'], { type: 'text/plain' }), 'a.txt');
    return form;
  }

  const upload = { body: { tea: 'Assam' }, files: [['leaf', 'a.txt', 'text/plain', 'ab']] };

  test.each([
    ['/<a&b', { method: 'GET', url: '/<a&b' }],
    ['delete /a b/é/../%zz', { method: 'DELETE', url: '/a%20b/%C3%A9/../%zz' }],
    [{ url: '/?a=1', query: { b: ['x y', '&'] } }, { query: { a: '1', b: ['x y', '&'] } }],
    ['http://tea.invalid:81/a', { host: 'tea.invalid:81', url: '/a' }],
    [
      { url: '//tea.invalid/a', headers: { HOST: 'other.invalid' } },
      { host: 'other.invalid', url: '//tea.invalid/a' },
    ],
    [
      { url: 'PUT /', data: { a: [1] } },
      { method: 'PUT', body: { a: [1] } },
    ],
    [
      { body: { a: 'é' }, headers: { 'Accept-Encoding': 'gzip' } },
      { method: 'POST', body: { a: 'é' } },
    ],
    [
      { method: 'get', body: 'é', headers: { 'Accept-Encoding': 'br' } },
      { method: 'GET', body: 'é' },
    ],
    [{ body: Uint8Array.of(0, 97, 98).subarray(1) }, { body: 'bytes ab' }],
    [{ url: 'DELETE /', body: Readable.from(['a', 'b']) }, { body: 'bytes ab' }],
    [{ form: { a: { b: '1&2' }, c: [1, 2] } }, { body: { a: { b: '1&2' }, c: ['1', '2'] } }],
    [
      {
        formData: {
          tea: 'Assam',
          leaf: { value: Buffer.from('ab'), contentType: 'text/plain', filename: 'a.txt' },
        },
      },
      upload,
    ],
    [{ body: webForm() }, upload],
    [{ body: legacyForm() }, upload],
  ])('receives request %#', async (request, seen) => {
    expect(await bodyOf(echo, request)).toMatchObject(seen);
  });

  test('the names of fields and files stay text', async () => {
    const name = 'a"\r\nContent-Type: text/html\r\n\r\nb\\';
    const { files } = await bodyOf(echo, { formData: { [name]: { value: 'ab', filename: name } } });
    expect(files).toEqual([
      [expect.stringMatching(/^a.+b.+$/s), expect.any(String), 'application/octet-stream', 'ab'],
    ]);
  });

  test('a router and a middleware get the methods of Express', async () => {
    const router = express
      .Router()
      .get('/teas/:id', (req, res) => res.status(201).json([req.params.id, req.query.a]));
    expect(await bodyOf(router, '/teas/7?a=1')).toEqual(['7', '1']);
    const { req, httpResponse } = await exchange((req, res, next) => {
      req.user = req.get('Host') && res.type('json') && 'Ada';
      next();
    });
    expect([req.user, httpResponse.statusCode]).toEqual(['Ada', 404]);
  });

  test("an error of a middleware keeps its headers, or the response's status", async () => {
    const error = Object.assign(new Error('a'), { status: 401, headers: { 'X-A': 'b' } });
    const { httpResponse } = await exchange((_, __, next) => next(error));
    expect(httpResponse).toMatchObject({ statusCode: 401, headers: { 'x-a': 'b' } });
    expect(await statusOf((_, res, next) => res.status(403) && next(new Error('a')))).toBe(403);
  });

  test('an app without routes passes the request on', async () => {
    expect(await bodyOf(express(), '/a')).toContain('Cannot GET /a');
  });

  test('an error is answered with its status, or with 500', async () => {
    const failing = (error) => express().use((_, __, next) => next(error));
    const errors = [
      Object.assign(new Error('a'), { status: 418 }),
      Object.assign(new Error('a'), { status: 200 }),
      'a',
    ];
    expect(await Promise.all(errors.map((error) => statusOf(failing(error))))).toEqual([
      418, 500, 500,
    ]);
    expect(await statusOf(echo, { data: 'a'.repeat(5e6) })).toBe(413);
  });
});

test('a fetch application is served', async () => {
  const app = new Hono().post('/', async (context) => {
    const form = await context.req.formData();
    for (const cookie of ['a=1', 'b=2; Expires=Wed, 01 Jan 2031 00:00:00 GMT'])
      context.header('Set-Cookie', cookie, { append: true });
    return context.json([context.req.url, [...form.keys()], form.get('"').name], 201);
  });
  const request = {
    url: 'http://tea.invalid/',
    formData: { '"': { value: 'a', filename: 'é"\n.txt' } },
  };
  expect((await exchange(app, request)).httpResponse).toMatchObject({
    statusCode: 201,
    headers: { 'set-cookie': ['a=1', expect.stringContaining('2031')] },
    body: ['http://tea.invalid/', ['"'], 'é"\n.txt'],
  });
});

test("a server's listeners are run, and it stays as it was", async () => {
  const server = createServer(answering({}, 'tea'));
  expect([await bodyOf(server), server.listening]).toEqual(['tea', false]);
});

test.each([
  [{ 'Content-Type': 'text/plain; charset="iso-8859-1"' }, Buffer.of(0xe9), 'é'],
  [{ 'Content-Type': 'text/plain; charset=windows-1252' }, Buffer.of(0x93, 0x80, 0x94), '“€”'],
  [{ 'Content-Security-Policy': 'a'.repeat(40_000) }, 'tea', 'tea'],
  [
    { 'Content-Type': 'application/problem+json; charset=utf-16le' },
    Buffer.from('\ufeff[1]', 'utf16le'),
    [1],
  ],
  [{ 'Content-Type': 'application/json' }, '{ broken', '{ broken'],
  [{ 'Content-Type': 'image/png' }, 'ab', Buffer.from('ab')],
  [{}, Buffer.of(0xff), Buffer.of(0xff)],
  [{}, '\ufffd', '\ufffd'],
  [{ 'Content-Type': 'text/plain; charset=latin1' }, '\ufeffé', 'é'],
  [{ 'Content-Type': 'text/plain; charset=utf-8' }, Buffer.of(0xfe, 0xff, 0, 0xe9), 'é'],
  [{ 'Content-Type': 'text/plain; charset=Shift_JIS' }, Buffer.of(0x92, 0x83), '茶'],
  [{ 'Content-Type': 'text/plain; charset=tea' }, 'é', 'é'],
  [{ 'Content-Type': 'text/plain; a=";charset=latin1,"' }, 'é', 'é'],
  [{ 'Content-Type': 'application/json; charset=latin1' }, '"é"', 'é'],
  [{ 'Content-Type': 'application/json; charset=latin1' }, Buffer.of(0x22, 0xe9, 0x22), 'é'],
  [{ 'Content-Type': ['text/plain', 'Application/JSON', '*/*'] }, '[1]', [1]],
  [{ 'Content-Type': 'text/html; charset=latin1, text/html' }, Buffer.of(0xe9), 'é'],
  [{ 'Content-Encoding': 'utf-8' }, 'tea', 'tea'],
  [{ 'Content-Encoding': 'deflate' }, deflateRawSync('tea'), 'tea'],
  [{ 'Content-Encoding': 'gzip, BR' }, brotliCompressSync(gzipSync('tea')), 'tea'],
])('a body with %o is decoded', async (headers, bytes, body) => {
  expect(await bodyOf(answering(headers, bytes))).toEqual(body);
});

test.each([
  ['HEAD /', 200],
  ['GET /', 204],
  ['GET /', 304],
])('%s with %i has no body, whatever its headers say', async (request, status) => {
  const headers = { 'Content-Encoding': 'gzip', 'Content-Length': 3, 'Content-Type': 'text/plain' };
  expect(await bodyOf((_, res) => res.writeHead(status, headers).end(), request)).toBe('');
});

test('a part of a compressed body stays bytes', async () => {
  const part = gzipSync('tea').subarray(0, 5);
  const headers = { 'Content-Encoding': 'gzip', 'Content-Type': 'text/plain' };
  expect(await bodyOf((_, res) => res.writeHead(206, headers).end(part))).toEqual(part);
});

test('an interim response is skipped, and a status need not be a known one', async () => {
  const app = (_, res) => {
    res.writeEarlyHints({ link: '</a.css>; rel=preload' });
    res.writeHead(599).end();
  };
  expect(await statusOf(app)).toBe(599);
});

test('a function without next may set what Express only lets be read, or use Express', async () => {
  const plain = (req, res) => {
    Object.assign(req, { query: 'a', path: 'b', ip: 'c' });
    res.end(req.query + req.path + req.ip);
  };
  expect(await bodyOf(plain, '/?a=1')).toBe('abc');
  expect(await bodyOf((req, res) => res.json([req.path, req.query.a]), '/b?a=1')).toEqual([
    '/b',
    '1',
  ]);
});

test('a plain listener is served while the timers are fake', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  expect(await bodyOf(answering({}, 'tea'))).toBe('tea');
});

test('a redirect is not followed', async () => {
  expect(await statusOf((_, res) => res.writeHead(302, { Location: '/' }).end())).toBe(302);
});

test.each([
  [{ headers: { 'X-A': 'a\r\nX-B: b' } }, 'The header X-A has a line break'],
  [{ headers: { 'X-A\n': 'a' } }, 'it has a line break'],
  [{ headers: { 'X-A': '茶' } }, 'one beyond Latin-1'],
  [
    { formData: { a: { value: 'a', contentType: 'a\nb' } } },
    'The contentType of "a" has a line break',
  ],
  ['/ HTTP/1.1\r\nX-A: a', 'has a line break or another control character'],
  [{ url: 'PUT /', method: 'POST' }, 'The request has two methods'],
  [{ data: 1, form: {} }, 'has both data and form'],
  [new URL('http://tea.invalid/a'), 'must be a plain object. It is an instance of URL.'],
  [new Request('http://tea.invalid/a'), 'must be a plain object. It is an instance of Request.'],
  [Promise.resolve('/a'), 'must be a plain object. It is an instance of Promise.'],
  [{ header: {} }, 'There is a key "headers". Is "header" misspelt?'],
])('bad request %# is refused', async (request, message) => {
  await expect(exchange(answering({}), request)).rejects.toThrow(message);
});

test('of a list in a query, only the items are sent', async () => {
  const query = { a: /t(ea)/.exec('tea'), b: Object.assign([], { 4000000000: 'far' }) };
  expect(await bodyOf((req, res) => res.end(req.url), { query })).toBe('/?a=tea&a=ea&b=far');
});

test('an error handler is no application', async () => {
  await expect(exchange((_error, _req, res, _next) => res.end())).rejects.toThrow(
    'It is an error handler',
  );
});

function* endless() {
  while (true) yield Buffer.alloc(1 << 20);
}

const TROUBLES = [
  ['GET /: no response within 200 ms', () => {}],
  ['the response did not end within 200 ms', (_, res) => res.write('a')],
  ['the handler threw TypeError: Cannot read', () => null.x],
  ['the handler threw TypeError: Cannot read', async () => null.x],
  ['the handler threw TypeError: fetch must give a Response', { fetch() {} }],
  ['the connection was closed before any response', (req) => req.socket.destroy()],
  [
    'in the middle of the response because next() was given Error: late',
    (_, res, next) => res.write('a', () => setTimeout(next, 20, new Error('late'))),
  ],
  [
    'it is not the gzip that its Content-Encoding says',
    answering({ 'Content-Encoding': 'gzip' }, 'tea'),
  ],
  ['no response within 200 ms', (req) => req.resume(), () => ({ body: Readable.from(endless()) })],
  [
    'reading the body of the request threw',
    (req) => req.resume(),
    () => ({ body: Readable.from([{}]) }),
  ],
];

test.each(TROUBLES)('a trouble gets a clear error: %s', async (message, app, request) => {
  await expect(exchange(app, request?.(), { timeout: 200 })).rejects.toThrow(message);
});

test.each([
  ['as it comes', (_, res) => void Readable.from(endless()).pipe(res)],
  ['from fetch', { fetch: () => new Response(Readable.toWeb(Readable.from(endless()))) }],
  [
    'once it is decompressed',
    answering({ 'Content-Encoding': 'gzip' }, gzipSync(Buffer.alloc(65 << 20))),
  ],
])('a body is held to the limit %s', async (_, app) => {
  await expect(exchange(app, '/', { timeout: 30_000 })).rejects.toThrow(
    'larger than the limit of 64 MiB',
  );
});

test('nothing stays open after a thousand exchanges at once, nor after troubles', async () => {
  const open = () => process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout/.test(kind));
  const before = open();
  const paths = Array.from({ length: 1000 }, (_, index) => `/${index}`);
  expect(
    await Promise.all(
      paths.map((path) => bodyOf((req, res) => res.end(req.url), path, { timeout: 30_000 })),
    ),
  ).toEqual(paths);
  await Promise.allSettled(
    TROUBLES.map(([, app, request]) => exchange(app, request?.(), { timeout: 100 })),
  );
  await expect
    .poll(() => open().filter((kind) => kind !== 'Timeout'))
    .toEqual(before.filter((kind) => kind !== 'Timeout'));
  expect(open().length).toBeLessThanOrEqual(before.length);
});
