import { beforeAll, describe, expect, test } from 'vitest';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { RUNNERS, watchedProject } from '../support/explained.js';

const FILES = {
  'node_modules/parser/index.js': `exports.parse = (text) => {
  try { JSON.parse('{ internal'); } catch {}
  try { inner(); } catch {}
  if (text === '') throw new Error('nothing to parse');
};
function inner() { throw new Error('among themselves'); }`,
  'shop.cjs': `exports.total = async function total(lines, catalog, apiKey) {
  await null;
  let sum = 0, copy = 'key ' + apiKey;
  for (const line of lines) sum += catalog[line.sku].price * line.quantity;
  return sum + apiKey.length;
};
exports.tidy = (text) => { try { return require('parser').parse(text); } catch { return []; } };
exports.refuse = (order) => { const cents = order.cents; return Promise.reject(new Error('too dear')).finally(() => { order.cents = cents * 0; }); };
exports.serve = (repo) => new Promise((resolve) => {
  const server = require('node:http').createServer((request, response) => {
    if (request.url === '/never') return;
    try {
      const product = repo.find(request.url.slice(1, 4));
      response.end(String(product.cents));
    } catch { response.statusCode = 500; response.end('{"error":"internal","token":"t0ps3cret"}'); }
  }).listen(0, '127.0.0.1', () => resolve([server.unref(), 'http://127.0.0.1:' + server.address().port]));
});
exports.notify = (send) => { send('first'); retry(send); };
function retry(send) { send('again'); }`,
};

const tests = (runner) => `// imports
const shop = require('./shop.cjs');
const { fn } = ${runner === 'vitest-3.2' ? "require('tellwhy')" : 'globalThis.vi ?? jest'};
const get = (url) => new Promise((resolve) => require('node:http').get(url, { agent: false }, (reply) => {
  let body = '';
  reply.on('data', (chunk) => { body += chunk; }).on('end', () => resolve({ status: reply.statusCode, body }));
}));
it('adds up', async () => {
  const catalog = { tea: { price: 350 }, get milk() { require('node:fs').writeFileSync('getter-ran', ''); } };
  const ran = () => require('node:fs').writeFileSync('getter-ran', '');
  const till = new (class Till { open = true; toString() { ran(); } toJSON() { ran(); } get [Symbol.toStringTag]() { ran(); } })();
  Object.assign(catalog, { till, list: [new Proxy([], { get: ran })] });
  const lines = [{ sku: 'TEA', quantity: 2, note: 'see ' + process.env.SHOP_SECRET }];
  await shop.total(lines, catalog, ['sk', 'live', '77'].join('-')).finally(() => { lines[0].sku = 'later'; });
});
it('is refused', () => shop.refuse({ cents: 900 }));
it('asserts', () => { const size = 'S'.repeat(2); require('node:assert').equal(size.length, 3); });
it('tidies', () => { expect(shop.tidy('')).toHaveLength(1); });
it('has a status', async () => {
  const [, url] = await shop.serve({ find: fn() });
  expect((await fetch(url + '/tea?api_key=' + 'k3y'.repeat(2))).status).toBe(200);
});
it('has a body', async () => {
  const [, url] = await shop.serve({ find: fn() });
  expect((await get(url + '/jam')).body.length).toBeLessThan(4);
});
it('notifies', async () => {
  const [send, load] = [fn(), fn().mockResolvedValue({ id: 7 })];
  const user = await load(7);
  shop.notify(send);
  expect(send).toHaveBeenCalledTimes(1);
});
it('throws often', () => {
  let count = 0;
  for (let i = 0; i < 100000; i++) try { throw i; } catch { count++; }
  expect(count).toBe(100000);
});
it('spies on what watching uses', () => {
  const { spyOn } = globalThis.vi ?? jest;
  const [mock, fs] = [fn(), require('node:fs')];
  const spies = [spyOn(fs, 'readFileSync'), spyOn(JSON, 'stringify'), spyOn(Array.prototype, 'find')];
  const count = () => spies.map((spy) => spy.mock.calls.length).join();
  const before = count();
  mock({ id: 1 });
  try { shop.notify(); } catch {}
  const after = count();
  for (const spy of spies) spy.mockRestore();
  expect(after).toBe(before);
});
it('overflows', () => {
  const again = fn(() => again());
  expect(again).toThrow('call stack');
});
let late;
it('starts late work', () => { late = new Promise((resolve) => setTimeout(() => { try { null.late; } catch {} resolve(); }, 50)); });
it('is innocent', async () => { await late; expect('a').toBe('b'); });
let open;
it('waits', ${runner.startsWith('node') ? '{ timeout: 500 }, ' : ''}async () => {
  const [server, url] = await shop.serve({});
  open = server;
  await fetch(url + '/never').catch(() => {});
}${/^(?:node|Mocha)/.test(runner) ? '' : ', 500'})${runner.startsWith('Mocha') ? '.timeout(500)' : ''};
it('closes', () => { open.closeAllConnections(); });`;

describe.each(ofThisRun(RUNNERS.filter((runner) => runner !== 'Bun')))('in %s', (runner) => {
  let project;
  let report;
  beforeAll(async () => {
    project = watchedProject(runner, { ...FILES, 'a.test.js': tests(runner) });
    report = await project.explain({ env: { SHOP_SECRET: 'hunter2hunter2' } });
  });
  const eventsOf = (name) =>
    (report.of(name)[0].events ?? []).map(
      ({ text, file, line }) => `${text.replace(/:\d{4,}/, '')} @ ${file}:${line}`,
    );

  test('the variables are those at the throw, with those of its line first', () => {
    expect(report.of('adds up')[0].frames[0]).toEqual({
      file: 'shop.cjs',
      line: 4,
      values: [
        { expression: 'line', value: '{ sku: "TEA", quantity: 2, note: "see ***" }' },
        { expression: 'lines', value: '[{ sku: "TEA", quantity: 2, note: "see ***" }]' },
        { expression: 'sum', value: '0' },
        {
          expression: 'catalog',
          value: expect.stringMatching(
            /tea: \{ price: 350.*milk: \[getter.*Till \{ open: true.*\[\[Proxy/s,
          ),
        },
        { expression: 'apiKey', value: '***' },
        { expression: 'copy', value: '"key ***"' },
      ],
    });
    expect(report.of('is refused')[0].frames[0].values).toContainEqual({
      expression: 'order',
      value: '{ cents: 900 }',
    });
    expect(report.of('asserts')[0].frames[0].values).toEqual([
      { expression: 'size', value: '"SS"' },
    ]);
  });

  test('no getter runs, and no secret is written', () => {
    expect(project.has('getter-ran')).toBe(false);
    expect(report.output + project.read('failures.json')).not.toMatch(/sk-live|hunter2|k3yk3y/);
  });

  test("a library's error is an event only if it reached the user's code", () => {
    expect(eventsOf('tidies')).toEqual(['caught Error: nothing to parse @ shop.cjs:7']);
  });

  test('the error behind a 500 is shown, and makes one group', () => {
    expect(eventsOf('has a status')).toEqual([
      expect.stringContaining('GET http://127.0.0.1/tea?api_key=*** was answered with 500'),
      'repo.find("tea") returned undefined, for want of a stub @ shop.cjs:13',
      "caught TypeError: Cannot read properties of undefined (reading 'cents') @ shop.cjs:14",
    ]);
    expect(report.of('has a body')[0].events[0].values).toEqual([
      { expression: 'response body', value: '{ error: "internal", token: *** }' },
    ]);
    expect(report.groups[0]).toEqual({
      summary: "caught TypeError: Cannot read properties of undefined (reading 'cents')",
      failures: [expect.any(Number), expect.any(Number)],
    });
  });

  test('the calls of mocks are listed, and a surplus one has its callers', () => {
    expect(eventsOf('notifies')).toEqual([
      'load(7) resolved to { id: 7 } @ a.test.js:29',
      'send("first") @ shop.cjs:18',
      'send("again") is call 2, which was not expected @ shop.cjs:19',
    ]);
    expect(report.of('notifies')[0].events.at(-1).callers).toEqual([
      { file: 'shop.cjs', line: 18 },
      { file: 'a.test.js', line: 30 },
    ]);
  });

  test('tests that throw a great deal, spy on built-ins or overflow pass, and late work is not shown under the next test', () => {
    expect(['throws often', 'watching uses', 'overflows'].flatMap(report.of)).toEqual([]);
    expect(eventsOf('is innocent')).toEqual([]);
  });

  test('a timeout has the request that was still open', () => {
    expect(eventsOf('waits')).toEqual([expect.stringContaining('/never had no answer yet')]);
  });
});

test.runIf(ofThisRun(['Bun']).length > 0)(
  'Bun has the calls of our mocks, and says what it lacks',
  async () => {
    const { of, output } = await watchedProject('Bun', {
      'a.test.js':
        "// imports\nit('pays', () => {\n  const cents = jest.fn()('tea');\n  expect(cents).toBe(5);\n});",
    }).explain();
    expect(of('pays')[0].events).toMatchObject([{ kind: 'mock', line: 3 }]);
    expect(output).toContain('Throws were not watched');
  },
);
