import { beforeAll, describe, expect, test } from 'vitest';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';
import { isHosted, RUNNERS, watchedProject } from '../support/explained.js';

const orders = (from) => `// imports
const order = (id) => ({ id, currency: 'eur', cents: id === 7 ? 9 : 90 });
for (let id = ${from}; id < ${from} + 5; id++)
  it('order ' + id, () => { expect(order(id)).toEqual({ id, currency: 'EUR', cents: 90 }); });`;

const SLOW = 'new Promise((resolve) => setTimeout(resolve, 300))';
const timeoutIn = (runner) => {
  if (runner.startsWith('Mocha')) return `it('by a timeout', () => ${SLOW}).timeout(20);`;
  return runner.startsWith('node')
    ? `it('by a timeout', { timeout: 20 }, () => ${SLOW});`
    : `it('by a timeout', () => ${SLOW}, 20);`;
};

const retriesIn = (runner) => {
  const good = "'made good', () => { expect(++tries).toBe(2); }";
  const bad = "'never good', () => { expect(++fails * 10).toBe(5); }";
  const start = 'let tries = 0, fails = 0;';
  if (runner.startsWith('jest')) return `${start} jest.retryTimes(1); it(${good}); it(${bad});`;
  if (runner.startsWith('Mocha')) return `${start} it(${good}).retries(1); it(${bad}).retries(1);`;
  if (runner === 'Bun') return `${start} it(${good}, { retry: 1 }); it(${bad}, { retry: 1 });`;
  const retried = (test) => `it(${test.replace(', ', ', { retry: 1 }, ')});`;
  return runner.startsWith('vitest') ? start + retried(good) + retried(bad) : '';
};

const kinds = (runner) => `// imports
expect.extend({ toBeEven: (n) => ({ pass: n % 2 === 0, message: () => n + ' is odd' }) });
it('by a custom matcher', () => { expect(3).toBeEven(); });
it('by assert', () => { require('node:assert').deepStrictEqual({ size: 'S' }, { size: 'M' }); });
it('by a throw', () => { require('./cart.cjs').total(); });
it('by a string', () => { throw 'no stock'; });
it('by values', () => { const reply = { status: 400, token: 'abc' }; expect(reply.status).toBe(201); });
it('softly', () => { expect.soft('ab').toBe('AB'); expect.soft([1, 2, 3]).toEqual([3, 2, 1]); });
it('caught', () => { try { expect(1).toBe(2); } catch {} });
it('in a mess', () => {
  const fs = require('node:fs'), { writeSync } = fs, { env } = process, folder = process.cwd();
  fs.writeSync = () => { throw new Error('mocked'); };
  process.env = {};
  try { process.chdir('..'); } catch {}
  try { expect('mess').toBe('order'); }
  finally { fs.writeSync = writeSync; process.env = env; try { process.chdir(folder); } catch {} }
});
${timeoutIn(runner)}
describe('each', () => { beforeEach(() => { throw new Error('no table'); }); it('after a hook', () => {}); });
describe('all', () => { beforeAll(() => { throw new Error('no server'); }); it('after a hook', () => {}); });`;

describe.each(ofThisRun(RUNNERS))('in %s', (runner) => {
  let report;
  beforeAll(async () => {
    report = await watchedProject(runner, {
      'a.test.js': orders(0),
      'b.test.js': orders(5),
      'cart.cjs': 'exports.total = (cart) => {\n  return cart.lines;\n};',
      'kinds.test.js': kinds(runner),
      'retries.test.js': `// imports\nit('sound', () => {}); ${retriesIn(runner)}`,
      // Mocha runs no test at all unless each file loads.
      ...(runner !== 'Mocha' && { 'unloaded.test.js': "throw new Error('no config');" }),
    }).explain({ runnerFlags: runner.startsWith('jest') ? ['--maxWorkers=2'] : [] });
  });
  const saying = (text) => report.failures.filter(({ message }) => message.includes(text));

  test('the odd one out has a group of its own', () => {
    expect(report.code).not.toBe(0);
    expect(report.groups[0]).toEqual({
      summary: 'currency: "EUR" → "eur"',
      failures: [0, 1, 2, 3, 4, 5, 6, 8, 9],
    });
    expect(report.of('order 7')).toMatchObject([
      {
        test: 'order 7',
        file: 'b.test.js',
        line: 4,
        matcher: 'toEqual',
        message: expect.stringMatching(/^expect\(received\).*cents: 9 \}$/s),
        differences: [
          { path: 'currency', expected: '"EUR"', received: '"eur"' },
          { path: 'cents', expected: '90', received: '9' },
        ],
      },
    ]);
    expect(report.output).not.toContain('may be incomplete');
  });

  test('whatever fails a test is listed', () => {
    expect(report.of('by a custom matcher')).toMatchObject([
      { message: expect.stringContaining('3 is odd'), line: 3 },
    ]);
    expect(report.of('by assert')[0].differences).toHaveLength(1);
    expect(report.of('by a throw')).toMatchObject([{ file: 'kinds.test.js' }]);
    expect(report.output).toContain('cart.cjs:2  return cart.lines;');
    expect(report.of('by a string')).toMatchObject([{ message: 'no stock' }]);
    expect(report.of('by a timeout')[0].message).toMatch(/timeout|timed out/i);
    expect(report.of('in a mess')).toMatchObject([{ file: 'kinds.test.js', line: 15 }]);
    expect(saying('no table')).toMatchObject([{ file: 'kinds.test.js', line: 19 }]);
    expect(saying('no server')).toMatchObject([{ file: 'kinds.test.js', line: 20 }]);
    expect(report.of('softly').map(({ cause }) => cause.id)).toEqual(['letter-case', 'reversed']);
  });

  test.runIf(runner !== 'Bun')('the values behind an assertion are data, and masked', () => {
    expect(report.of('by values')[0].values).toEqual([
      { expression: 'reply', value: '{ status: 400, token: *** }' },
    ]);
  });

  test('what was caught or made good is not listed, and a retried test is listed once', () => {
    expect([...report.of('caught'), ...report.of('made good'), ...report.of('sound')]).toEqual([]);
    expect(report.of('never good').map(({ differences }) => differences[0].received)).toEqual(
      runner.startsWith('node') ? [] : ['20'],
    );
  });

  test('a file that did not load is listed', async () => {
    const { failures } =
      runner === 'Mocha'
        ? await watchedProject(runner, {
            'unloaded.test.js': "throw Error('no config');",
          }).explain()
        : report;
    expect(failures.filter(({ test }) => test === '')).toEqual([
      { test: '', file: 'unloaded.test.js', line: 1, message: 'Error: no config' },
    ]);
  });

  // Jest 28 waits for such a worker for ever, and Vitest 3.2 leaves another one running.
  test.skipIf(/28|3.2/.test(runner))('a file whose worker is killed is named', async () => {
    const { code, output } = await watchedProject(runner, {
      'a.test.js': orders(0),
      'killed.test.js': "// imports\nit('dies', () => { process.kill(process.pid, 'SIGKILL'); });",
    }).explain({ runnerFlags: isHosted(runner) ? ['--maxWorkers=2'] : [] });
    expect(code).not.toBe(0);
    expect(output).toMatch(/may have missed failures in .*killed\.test\.js/);
  });
});
