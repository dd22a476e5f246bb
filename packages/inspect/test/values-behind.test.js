import { describe, expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { createProject, run } from '../../conformance/test/support/project.js';

const FAILING = "const order = { isPaid: false, note: 'card' + 'Refused', token: 'hunter' + 22 };";
const ASSERT = `${FAILING} expect(order.isPaid).toBe(true);`;
const CUSTOM = `expect.extend({
  toBePaid: (pass) => ({ pass, message: () => 'It is not.' }),
  toBeOnPage() { throw new Error('It is no element.'); },
});`;
const vitestConfig = (options = '') => ({
  'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy(${options})] };`,
});

describe('in a script', () => {
  const script = (source, { flags = [], env, node = process.execPath } = {}) => {
    const { folder } = createLightProject('Bun', {
      'a.js': `import { configure, expect } from 'tellwhy';\n${source}`,
    });
    return run(node, [...flags, 'a.js'], { cwd: folder, env });
  };

  test('the values are in the message, masked, and on the error as they are', async () => {
    const { stdout, stderr } = await script(
      `try { ${ASSERT} } catch (error) { console.log(JSON.stringify(error.expressions)); throw error; }`,
    );
    expect(JSON.parse(stdout)).toEqual([
      { code: 'order', value: { isPaid: false, note: 'cardRefused', token: 'hunter22' } },
    ]);
    expect(stderr).toContain(
      'Received: false\n\norder  { isPaid: false, note: "cardRefused", token: *** }\n',
    );
    expect(stderr).not.toContain('hunter22');
  });

  test.each([
    ['the setting is off', 'configure({ inspect: false });', {}],
    ['the variable is 0', '', { env: { TELLWHY_INSPECT: '0' } }],
    ['a debugger may be attached', '', { flags: ['--inspect=127.0.0.1:0'] }],
    [
      'the permission model is on',
      '',
      { flags: ['--experimental-permission', '--allow-fs-read=*'] },
    ],
    ['it is Bun', '', { node: 'node_modules/bun/bin/bun.exe' }],
  ])('the message is as before when %s', async (_, lead, options) => {
    const source = `${lead} try { ${ASSERT} } catch (error) { console.log(error.message); }`;
    const { stdout } = await script(source, options);
    expect(stdout).toBe(
      'expect(received).toBe(expected) // Object.is equality\n\nExpected: true\nReceived: false\n',
    );
  });

  // Not for every transform: one for old engines cuts an expression apart at its `await`.
  test('the fixed arguments of an awaited call are shown', async () => {
    const { stderr } = await script(`const check = async () => ({ ok: false });
      for (const address of ['10.0.0.256']) expect((await check(address)).ok).toBe(true);`);
    expect(stderr).toContain('Received: false\n\naddress  "10.0.0.256"\n');
  });

  test('a variable that the optimiser has dropped is not shown as undefined', async () => {
    const { stdout } = await script(`
      const check = (round) => { const [low, high] = [round, 300_000]; expect(low !== high).toBe(true); };
      try { for (let round = 0; ; round++) check(round); } catch (error) { console.log(JSON.stringify(error.expressions.map(({ value }) => value))); }`);
    expect(JSON.parse(stdout).filter((value) => value !== 300_000)).toEqual([]);
  });

  test('coverage is counted as without a look, and a later debugger statement is passed over', async () => {
    const source = `import { Session } from 'node:inspector/promises'; import { runInThisContext } from 'node:vm';
      const session = new Session(); session.connect();
      await session.post('Profiler.enable');
      await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
      runInThisContext('(x) => { if (x) { return 1; } else { return 2; } }', '/branch.js')(true);
      try { ${ASSERT} } catch (error) { console.error(error.expressions.length); }
      debugger;
      const { result } = await session.post('Profiler.takePreciseCoverage');
      console.log(JSON.stringify(result.find(({ url }) => url.endsWith('/branch.js')).functions));`;
    const [on, off] = [
      await script(source),
      await script(source, { env: { TELLWHY_INSPECT: '0' } }),
    ];
    expect([on.stderr, off.stderr]).toEqual(['1\n', '0\n']);
    expect(on.stdout).toBe(off.stdout);
  });

  test('a copy of a variable of the environment is not shown, nor a global that a call has changed', async () => {
    const { stdout } = await script(
      `const [key, header, city] = [process.env.SHOP, 'Key ' + process.env.SHOP_TOKEN, 'Oslo'];
      globalThis.round = 1;
      const send = () => globalThis.round++ === 0;
      try { expect(send(key, header, round, city)).toBe(true); } catch (error) { console.log(JSON.stringify(error.expressions)); }`,
      { env: { SHOP: 'swordfish', SHOP_TOKEN: 'hunter2222' } },
    );
    expect(JSON.parse(stdout)).toEqual([{ code: 'city', value: 'Oslo' }]);
  });

  test('a slow start of the debugger does not use up the time of a file', async () => {
    const look = `try { ${ASSERT} } catch (error) { console.log(error.expressions.length); }\n`;
    const { stdout } = await script(`import { Session } from 'node:inspector';
      const { post } = Session.prototype;
      let starts = 0;
      Session.prototype.post = function (method, ...rest) {
        if (method === 'Debugger.enable' && ++starts === 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100);
        return post.call(this, method, ...rest);
      };
      ${look.repeat(2)}`);
    expect(stdout).toBe('1\n1\n');
  });

  test('a file stops looking when its time is used up', async () => {
    // The function is quick only the first time, so each look lasts until it is broken off.
    const slow =
      'box.isFresh = true; try { expect(spin(box)).toBe(+(box.isFresh = false) + 1); } catch {}\n';
    const { stdout } = await script(`
      const spin = (box) => { while (!box.isFresh); return 0; };
      const box = {};
      ${slow.repeat(12)} try { ${ASSERT} } catch (error) { console.log(error.expressions.length); }`);
    expect(stdout).toBe('0\n');
  });
});

test("Node's own stripping of types leaves the user's spelling", async () => {
  const source = `// imports\nit('a', () => { const rows = [[1]]; expect((rows[0] as number[]).length).toBe(2); });`;
  const { text } = await createLightProject('node:test on Node 24', { 'a.test.ts': source }).test();
  expect(text).toMatch(/Received: 1\n\s*rows\[0\] {2}\[1\]\n/);
});

test.each([
  ['node:test on Node 20', []],
  ['node:test on Node 24', ['--test-reporter=tap', '--test-reporter-destination=stdout']],
  ['Mocha in parallel', []],
])('%s shows a soft failure with its values, and no secret', async (runner, flags) => {
  const source = `// imports\nit('a', () => { ${FAILING} expect.soft(order.isPaid).toBe(true); });`;
  const { text } = await createLightProject(runner, { 'a.test.js': source }).test({ flags });
  expect(text).toContain('cardRefused');
  expect(text).not.toContain('hunter22');
});

test.each([
  ['--test', '--test-reporter=tap'],
  ['--test', '--test-reporter=spec'],
  ['node_modules/mocha/bin/mocha.js', '--reporter=json'],
])('with no adapter, %s %s prints no secret', async (...args) => {
  const runner = args[0] === '--test' ? 'node:test on Node 20' : 'Mocha';
  const { folder } = createLightProject(runner, {
    'a.test.js': `// imports\nit('a', () => { ${ASSERT} });`,
  });
  const { output } = await run(process.execPath, [...args, 'a.test.js'], { cwd: folder });
  expect(output).toContain('cardRefused');
  expect(output).not.toContain('hunter22');
});

test('in Jest, a helper, a soft failure, a custom matcher and a last try are looked into', async () => {
  const project = createProject('jest-30', {
    'jest.config.js': "module.exports = { preset: 'tellwhy', testEnvironment: 'jsdom' };",
    'helper.js': 'exports.expectPaid = (order) => expect(order.isPaid).toBe(true);',
    'a.test.js': `
      const { waitFor } = require('@testing-library/dom'); ${FAILING}
      ${CUSTOM}
      it('helper', () => require('./helper.js').expectPaid(order));
      it('soft', () => { expect.soft(order.isPaid).toBe(true); });
      it('misuse', () => expect(order.notes).toHaveLength(1));
      it('waitFor', () => waitFor(() => expect(order.isPaid).toBe(true), { timeout: 10 }));
      it('poll', async () => { await expect.poll(() => order.isPaid, { timeout: 10 }).toBe(true); });
      it('local', () => waitFor(() => { const order = { isPaid: false }; expect(order.isPaid).toBe(true); }, { timeout: 10 }));
      it('caught', () => waitFor(() => expect(order.isPaid).toBe(true), { timeout: 10 }).catch((error) => { throw new Error(error.message); }));
      it('custom', () => expect(order.isPaid).toBePaid());
      it('throwing', () => expect(order.isPaid).toBeOnPage());`,
  });
  const { messages, text } = await project.test();
  const shown = Object.keys(messages).filter((title) => messages[title].includes('cardRefused'));
  expect(shown).toEqual(['helper', 'soft', 'misuse', 'waitFor', 'poll', 'custom', 'throwing']);
  for (const title of ['waitFor', 'local']) expect(messages[title]).toContain('Ignored nodes');
  expect(messages.misuse).toContain('There is a key "note". Is "notes" misspelt?');
  expect(text + project.read('report.json')).not.toContain('hunter22');
});

test('in Vitest, a custom matcher, a soft failure and a last try are looked into, but nothing with the option off', async () => {
  const project = createProject('vitest-4', {
    ...vitestConfig(),
    'shop.js': 'export const isPaid = (order) => order.isPaid, isOpen = false;',
    'a.test.js': `import { expect, it, vi } from 'vitest'; import * as shop from './shop.js'; ${FAILING}
      ${CUSTOM}
      it('custom', () => { expect(order.isPaid).toBePaid(); });
      it('throwing', () => { expect(order.isPaid).toBeOnPage(); });
      it('module', () => { expect(shop.isPaid(order) || shop.isOpen).toBe(true); });
      it('soft', () => { expect.soft(order.isPaid).toBe(true); });
      it('waitFor', () => vi.waitFor(() => expect(order.isPaid).toBe(true), 10));
      it('poll', () => expect.poll(() => order.isPaid, { timeout: 10 }).toBe(true));
      it('toThrow', () => { expect(() => expect(order.isPaid).toBe(true)).not.toThrow(); });`,
  });
  const { messages, text } = await project.test();
  expect(Object.keys(messages).filter((title) => messages[title].includes('cardRefused'))).toEqual([
    'custom',
    'throwing',
    'module',
    'soft',
    'waitFor',
    'poll',
  ]);
  expect(text + project.read('report.json')).not.toContain('hunter22');
  expect(messages.module).toMatch(/shop.isOpen +false\n +at /);
  project.write(vitestConfig('{ inspect: false }'));
  expect((await project.test()).text).not.toContain('cardRefused');
});

describe.each([
  ['Jest', 'jest-30', { 'jest.config.js': "module.exports = { preset: 'tellwhy' };" }, []],
  ['Vitest', 'vitest-4', vitestConfig(), ['--globals']],
])('in %s', (runner, host, config, flags) => {
  const isJest = runner === 'Jest';

  test('a retried test, each row of a table with one title and the calls of a mock have values', async () => {
    const { messages, text } = await createProject(host, {
      ...config,
      'a.test.js': `${isJest ? 'jest.retryTimes(1);' : ''}
        it('retried', ${isJest ? '' : '{ retry: 1 },'} () => { ${ASSERT} });
        it.each(['Bergen', 'Narvik'])('a row', (to) => { const parcel = { kilos: 3, to: to + '!' }; expect(parcel.kilos).toBe(9); });
        it('calls', () => { const send = ${isJest ? 'jest' : 'vi'}.fn(); send('tea', 2); expect(send.mock.calls.length).toBe(2); });`,
    }).test(flags);
    expect(messages.retried.match(/cardRefused/g)).toHaveLength(
      messages.retried.match(/Received: false/g).length,
    );
    expect(text).toMatch(/Bergen!.*Narvik!/s);
    expect(messages.calls).toContain('send.mock.calls  [["tea", 2]]');
  });
});

test("under Istanbul's coverage the values are shown, and the counts stay as they are", async () => {
  const project = createProject('jest-30', {
    'jest.config.js':
      "module.exports = { preset: 'tellwhy', collectCoverage: true, coverageReporters: ['json'] };",
    'shop.js':
      'exports.isDue = (order) => { if (order.isPaid) return true; return order.total > 0 && !order.note; };',
    'a.test.js': `const { isDue } = require('./shop.js'); it('a', () => { ${FAILING} expect(isDue(order)).toBe(true); });`,
  });
  expect((await project.test()).messages.a).toContain('cardRefused');
  const [{ s, f, b }] = Object.values(JSON.parse(project.read('coverage/coverage-final.json')));
  expect({ s, f, b }).toEqual({
    s: { 0: 1, 1: 1, 2: 0, 3: 1 },
    f: { 0: 1 },
    b: { 0: [0, 1], 1: [1, 0] },
  });
});

test('a debugger that keeps the values away is named once, and not in a failure that is caught', async () => {
  const source = `it('caught', () => { try { ${ASSERT} } catch {} }); it('a', () => { ${ASSERT} }); it('b', () => { ${ASSERT} });`;
  const { text } = await createProject('jest-30', {
    'jest.config.js': "module.exports = { preset: 'tellwhy' };",
    'a.test.js': source,
    'b.test.js': source,
  }).test(['-i'], { NODE_OPTIONS: '--inspect=127.0.0.1:0' });
  expect(
    text.split('Summary of all failing tests')[0].match(/Run without --inspect to see them/g),
  ).toHaveLength(1);
});

test('a waitFor that passes in the end starts no debugger', async () => {
  const { statuses } = await createProject('jest-30', {
    'jest.config.js': "module.exports = { preset: 'tellwhy', testEnvironment: 'jsdom' };",
    'a.test.js': `const { waitFor } = require('@testing-library/dom');
      it('a', async () => {
        const post = jest.spyOn(require('node:inspector').Session.prototype, 'post');
        ${FAILING} setTimeout(() => { order.isPaid = true; }, 30);
        await waitFor(() => expect(order.isPaid).toBe(true), { interval: 5, timeout: 4000 });
        expect(post).not.toHaveBeenCalled();
      });`,
  }).test();
  expect(statuses).toEqual({ a: 'passed' });
});
