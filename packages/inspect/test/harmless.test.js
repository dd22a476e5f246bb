import { describe, expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { createProject, fixture, run } from '../../conformance/test/support/project.js';

const ORDER = "const order = { isPaid: false, note: 'card' + 'Refused' };";
const ASSERT = `${ORDER} expect(order.isPaid).toBe(true);`;

const CATCHING = fixture('inspect', 'catching');
const RUNS = {
  Jest: () =>
    createProject('jest-30', {
      ...CATCHING,
      'jest.config.json': JSON.stringify({
        preset: 'tellwhy',
        transform: {
          '\\.js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: 'node 20' }]] }],
        },
      }),
    }).test(),
  Vitest: () =>
    createProject('vitest-4', {
      ...CATCHING,
      'vitest.config.mjs':
        "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
    }).test(['--globals']),
  'node:test': () => createLightProject('node:test on Node 24', CATCHING).test(),
};

test.each(Object.keys(RUNS))('%s inspects only the failures that end a test', async (runner) => {
  const { statuses, text } = await RUNS[runner]();
  const titles = Object.keys(statuses);
  expect(
    titles.filter((title) => statuses[title] === 'failed'),
    text,
  ).toEqual(titles.filter((title) => title.startsWith('fails')));
  expect(titles).toHaveLength(16);
  expect(text.match(/Received: false\s+order +\{/g).length).toBe(
    text.match(/Received: false/g).length,
  );
});

describe('in a script', () => {
  const script = (source, files) => {
    const { folder } = createLightProject('Bun', {
      'a.js': `import { expect } from 'tellwhy';\n${source}`,
      ...files,
    });
    return run(process.execPath, ['a.js'], { cwd: folder });
  };
  const COUNT = `try { ${ASSERT} } catch (error) { console.log(error.expressions.length); }`;
  const filler = (count) =>
    Array.from({ length: count }, (_, n) => `[].map(() => {\n  return '}' + ${n};\n});\n`).join('');

  test('a long file has its values, and one past the limit has none', async () => {
    expect((await script(`${filler(1000)}${COUNT}\n${filler(1000)}`)).stdout).toBe('1\n');
    expect((await script(`${filler(15_000)}${COUNT}`)).stdout).toBe('0\n');
  });

  test('an inspection that takes too long is broken off', async () => {
    const { stdout } = await script(`import { Session } from 'node:inspector';
      const { post } = Session.prototype;
      let evaluations = 0;
      Session.prototype.post = function (method, ...rest) {
        if (method === 'Debugger.evaluateOnCallFrame' && ++evaluations === 1)
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3100);
        return post.call(this, method, ...rest);
      };
      ${COUNT} console.log(evaluations);`);
    expect(stdout).toBe('0\n1\n');
  });

  test.each([
    [
      'cannot be replaced',
      "Object.defineProperty(globalThis, 'Date', { writable: false, configurable: false });",
    ],
    [
      'has only a getter',
      "const Real = Date; Object.defineProperty(globalThis, 'Date', { get: () => Real });",
    ],
    ['is frozen', 'Object.freeze(Date);'],
  ])('the clock and Error are as before where Date %s', async (_, lead) => {
    const { stdout } = await script(`${lead}
      const state = () => [Object.getOwnPropertyDescriptor(globalThis, 'Date'), ...[Date, Error].map(Object.getOwnPropertyDescriptors)];
      const before = state();
      ${COUNT}
      (await import('node:assert')).deepStrictEqual(state(), before);
      console.log(Date.now() > 1e12);`);
    expect(stdout).toBe('1\ntrue\n');
  });

  test('a worker thread of the test starts no debugger, so it can be terminated', async () => {
    const { stdout } = await script(
      `import { once } from 'node:events'; import { Worker } from 'node:worker_threads';
      const worker = new Worker('./busy.js');
      console.log(...(await once(worker, 'message')), await worker.terminate());`,
      {
        'busy.js': `import { parentPort } from 'node:worker_threads'; import { expect } from 'tellwhy';
          try { ${ASSERT} } catch (error) { parentPort.postMessage(error.expressions.length); }
          for (;;);`,
      },
    );
    expect(stdout).toBe('0 1\n');
  });
});
