import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { expect as tellwhy } from '@tellwhy/expect';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { exchange, httpClient, httpMatchers } from '../index.ts';

tellwhy.extend(httpMatchers);

const app = express()
  .set('env', 'test')
  .use(express.raw({ type: () => true }))
  .post('/login', (_, res) => res.cookie('id', 's3ssion').redirect('/me'))
  .post('/logout', (_, res) => res.clearCookie('id').end())
  .all('/go', (req, res) =>
    res.writeHead(Number(req.query.status ?? 302), { Location: req.query.to }).end(),
  )
  .get('/absolute', (req, res) => res.redirect(`http://${req.headers.host}/me`))
  .get('/loop', (_, res) => res.redirect('/loop'))
  .get('/late', (_, res, next) => [res.redirect('/me'), next(new Error('late'))])
  .all('/me', ({ method, headers, body }, res) =>
    res.json({ method, ...headers, body: body && String(body) }),
  );

const seenBy = async (client, request = '/me') =>
  (await client.exchange(request)).httpResponse.body;

test('a client keeps its own cookies, until they are cleared', async () => {
  const [ada, bob] = [httpClient(app), httpClient(app)];
  await tellwhy(ada).toYieldExchange({ request: 'POST /login', response: 302 });
  expect([ada.cookies, (await seenBy(ada)).cookie, (await seenBy(bob)).cookie]).toEqual([
    { id: 's3ssion' },
    'id=s3ssion',
    undefined,
  ]);
  for (const [Cookie, sent] of [
    ['a=1', 'a=1; id=s3ssion'],
    ['id=2', 'id=2'],
    [undefined, undefined],
  ])
    expect((await seenBy(ada, { url: '/me', headers: { Cookie } })).cookie).toBe(sent);
  await exchange(ada, 'POST /logout');
  expect([ada.cookies, (await seenBy(ada)).cookie]).toEqual([{}, undefined]);
});

test("a request's headers replace or remove those of the client", async () => {
  const type = 'application/vnd.api+json';
  const client = httpClient(app, {
    headers: { 'X-A': 1, 'X-B': 2, 'X-C': 3, 'Content-Type': type },
  });
  const seen = await seenBy(client, { url: '/me', headers: { 'x-b': 4, 'x-c': undefined } });
  expect([seen['x-a'], seen['x-b'], seen['x-c'], seen['content-type']]).toEqual([
    '1',
    '4',
    undefined,
    undefined,
  ]);
  expect((await seenBy(client, { url: '/me', data: {} }))['content-type']).toBe(type);
  expect((await seenBy(client, { url: '/me', formData: {} }))['content-type']).toContain(
    'boundary=',
  );
});

test('a redirect is followed on request, with the cookie that it has set', async () => {
  const { httpResponse, redirects } = await exchange(app, 'POST /login', { followRedirects: true });
  expect(httpResponse.body).toMatchObject({ method: 'GET', cookie: 'id=s3ssion' });
  expect(redirects.map((each) => each.httpResponse.statusCode)).toEqual([302]);
  const client = httpClient(app, { followRedirects: true });
  await tellwhy(client).toYieldExchange({ request: '/absolute', response: 200 });
  await tellwhy(client).toYieldExchange({
    request: 'https://tea.invalid/absolute',
    response: { body: { host: 'tea.invalid' } },
  });
  await tellwhy(client).toYieldExchange({
    request: '/absolute',
    response: 302,
    followRedirects: false,
  });
});

test('a stream is sent again after a 307', async () => {
  const request = { url: 'PUT /go?status=307&to=/me', body: Readable.from(['a', 'b']) };
  expect(await seenBy(httpClient(app, { followRedirects: true }), request)).toMatchObject({
    method: 'PUT',
    body: 'ab',
  });
});

test('a redirect that leaves the application is the answer, and nothing connects there', async () => {
  let connections = 0;
  const other = createServer((_, res) => res.end()).on('connection', () => connections++);
  onTestFinished(() => void other.close());
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${other.address().port}`;
  const client = httpClient(app, { followRedirects: true });
  for (const to of [`http://${host}/me`, `//${host}/me`, 'tea:me', 'http://[']) {
    const { httpResponse } = await client.exchange({ url: '/go', query: { to } });
    expect([httpResponse.statusCode, httpResponse.headers.location]).toEqual([302, to]);
  }
  // Named by the request, it is only a Host header.
  expect((await seenBy(client, `http://${host}/absolute`)).host).toBe(host);
  expect(connections).toBe(0);
});

test('a loop of redirects is an error, and so is an error on the way', async () => {
  const client = httpClient(app, { followRedirects: true });
  await expect(client.exchange('/loop')).rejects.toThrow(
    'GET /loop: it is still redirected after 20 redirects',
  );
  await expect(tellwhy(client).toYieldExchange({ request: '/late' })).rejects.toThrow(
    'Error: late',
  );
});

test('a failure shows the redirects, and no cookie', async () => {
  const error = await tellwhy(app)
    .toYieldExchange({ request: 'POST /login', response: 201, followRedirects: true })
    .catch((reason) => reason);
  const message = error.getErrorMessage().toString();
  expect(message).toContain(
    'POST /login was redirected with 302.\n\nGET /me HTTP/1.1\nCookie: ***\n',
  );
  expect(message).not.toContain('s3ssion');
});

test.each([
  [app, { header: {} }, 'Is "header" misspelt?'],
  [app, { followRedirects: 5 }, 'followRedirects must be true or false'],
  ['http://tea.invalid', {}, 'The application must be'],
])('bad client %# is refused', (given, options, message) => {
  expect(() => httpClient(given, options)).toThrow(message);
});
