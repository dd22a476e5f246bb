import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express-4';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { casesOf } from '../../../conformance/test/support/this-run.js';
import { exchange } from '../../src/index.ts';
import { transcripts } from '../../src/transcript.ts';

// Each application runs on a port too, and what `fetch` gets from there is the oracle.

const log = vi.spyOn(console, 'error').mockImplementation(() => {});
afterAll(() => log.mockRestore());

const REQUESTS = casesOf({ quick: 60, long: 250 });

const CRASH = new Error('the store is down');
const DENIED = Object.assign(new Error('who?'), {
  status: 401,
  headers: { 'WWW-Authenticate': 'Basic' },
});

/** What a route does: every framework says it in its own way. */
function planFor(route, method, url, headers, body) {
  if (route === 'crash') throw CRASH;
  if (route === 'denied') throw DENIED;
  const names = ['content-type', 'content-length', 'transfer-encoding', 'cookie', 'x-tea'];
  const bytes = body instanceof Uint8Array && createHash('sha1').update(body).digest('hex');
  const seen = JSON.stringify([method, url, names.map((name) => headers[name]), bytes || body]);
  const json = { 'Content-Type': 'application/json' };
  // With a type, because Hono's server for Node adds one to a response that has none.
  if (route === 'empty') return [204, json, null];
  if (route === 'zipped') return [200, { ...json, 'Content-Encoding': 'gzip' }, gzipSync(seen)];
  if (route === 'cookies') return [201, { ...json, 'Set-Cookie': ['a=1', 'b=2; Path=/'] }, seen];
  if (/^30\d$/.test(route)) return [Number(route), { ...json, Location: 'echo?b' }, seen];
  return [200, json, seen];
}

const ofExpress = (express) => {
  const app = express()
    .use(express.json(), express.urlencoded({ extended: false }), express.text(), express.raw())
    .all('/to/:route', ({ params, method, url, headers, body }, res) => {
      res.status(method === 'PUT' ? 403 : 200);
      const [status, fields, content] = planFor(params.route, method, url, headers, body);
      res.status(status).set(fields).send(content);
    });
  // The page of an error then has no stack, which would tell the two ways apart.
  app.set('env', 'production');
  return [app, app];
};

const APPS = {
  'Express 4': () => ofExpress(express4),
  'Express 5': () => ofExpress(express5),
  Koa() {
    const app = new Koa().use(async (context) => {
      const { path, method, url, headers, req } = context;
      if (!path.startsWith('/to/')) return;
      const [status, fields, body] = planFor(
        path.slice(4),
        method,
        url,
        headers,
        await buffer(req),
      );
      Object.assign(context, { status, body }).set(fields);
    });
    return [app, app.callback()];
  },
  async Fastify() {
    const app = fastify().all('/to/:route', ({ params, method, url, headers, body }, reply) => {
      const [status, fields, content] = planFor(params.route, method, url, headers, body);
      reply.code(status).headers(fields).send(content);
    });
    await app.ready();
    return [app, app.routing];
  },
  Hono() {
    const app = new Hono().all('/to/:route', async ({ req }) => {
      const url = req.url.replace(/^http:..[^/]+/, '');
      const sent = new Uint8Array(await req.arrayBuffer());
      const [status, fields, body] = planFor(
        req.param('route'),
        req.method,
        url,
        req.header(),
        sent,
      );
      const headers = Object.entries(fields).flatMap(([name, all]) =>
        [all].flat().map((value) => [name, value]),
      );
      return new Response(body, { status, headers });
    });
    return [app, getRequestListener(app.fetch, { overrideGlobalObjects: false })];
  },
  'a plain listener'() {
    const app = async (req, res) => {
      const { pathname, search } = new URL(req.url, 'http://tea.invalid');
      Object.assign(req, { path: pathname, query: search });
      const sent = await buffer(req);
      try {
        const [status, fields, body] = planFor(
          req.path.slice(4),
          req.method,
          req.query,
          req.headers,
          sent,
        );
        res.writeHead(status, fields).end(body);
      } catch ({ status = 500, message }) {
        res.writeHead(status).end(message);
      }
    };
    return [app, app];
  },
};

function* requests(seed, count) {
  let state = seed;
  const pick = (...items) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
  for (let made = 0; made < count; made++) {
    const method = pick('GET', 'HEAD', 'POST', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS');
    const route = pick(
      'echo',
      'echo',
      'a%20b',
      'é',
      '%zz',
      'empty',
      'zipped',
      'cookies',
      'crash',
      'denied',
      '301',
      '302',
      '303',
      '307',
      '308',
    );
    const url = `${pick('/to/', '/to/', '/to/', '/to/', '/nowhere/')}${route}${pick('', '?a=1&a=2', '?q=a b', '?茶=%26')}`;
    const [type, body] = /GET|HEAD/.test(method)
      ? []
      : pick(
          [],
          [],
          ['application/json', '{"tea":"é"}'],
          ['application/json', '{ broken'],
          ['application/x-www-form-urlencoded', 'a=1&b=%C3%A9'],
          ['text/plain; charset=utf-8', 'tea'.repeat(pick(1, 5000))],
          ['application/octet-stream', Uint8Array.of(0, 255, 13, 10)],
        );
    const headers = {
      ...pick(
        {},
        { 'X-Tea': 'Assam' },
        { Cookie: 'id=7' },
        { Accept: 'text/html' },
        { 'If-None-Match': '"a"' },
      ),
      ...(type && { 'Content-Type': type }),
    };
    yield [{ method, url, headers, body }, pick(false, true)];
  }
}

/** Without those of the connection and of the moment. */
const lasting = (headers) =>
  [...new Headers(headers)].filter(
    ([name]) => !/^(?:date|connection|keep-alive|transfer-encoding|content-length)$/.test(name),
  );

test.each(Object.keys(APPS))('%s answers an exchange as it answers fetch', async (name) => {
  const [app, listener] = await APPS[name]();
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const statuses = new Set();
  for (const [request, followRedirects] of requests(20_240_607, REQUESTS)) {
    const { url, ...init } = request;
    const real = await fetch(`http://127.0.0.1:${server.address().port}${url}`, {
      ...init,
      // This Node's fetch cannot send bytes a second time, but it can a Blob.
      body: init.body instanceof Uint8Array ? new Blob([init.body]) : init.body,
      redirect: followRedirects ? 'follow' : 'manual',
    });
    const result = await exchange(app, request, { followRedirects });
    const { statusCode, statusMessage, headers, content } = transcripts.get(result).response;
    expect(
      [statusCode, statusMessage, lasting(headers), content.text, result.redirects.length > 0],
      JSON.stringify([request, followRedirects]).slice(0, 300),
    ).toEqual([
      real.status,
      real.statusText,
      lasting(real.headers),
      await real.text(),
      real.redirected,
    ]);
    statuses.add(statusCode);
  }
  expect([...statuses]).toEqual(expect.arrayContaining([200, 201, 204, 307, 500]));
});
