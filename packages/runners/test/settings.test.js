import { expect, test } from 'vitest';
import { createProject } from '../../conformance/test/support/project.js';

const preset = { 'jest.config.js': "module.exports = { preset: 'tellwhy' };" };
const plugin = (options = '') => ({
  'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy(${options})] };`,
});

const KEEPING = `
  const captor = () => ({ seen: [], asymmetricMatch(value) { return this.seen.push(value) > 0; } });
  class Price { #cents = 1; get cents() { return this.#cents; } }
  let asked = 0;
  it('counts', () => {
    const [send, all] = [(globalThis.vi ?? jest).fn(), [captor(), captor(), captor(), captor()]];
    for (const n of [1, 2, 3]) send(n);
    expect(send).toHaveBeenCalledWith(all[0]);
    expect(new Set([1, 2])).toEqual(new Set([all[1], 2]));
    expect({ a: null, b: 1 }).toEqual({ a: expect.any(Object), b: all[2] });
    expect([{ a: 1 }]).toContainEqual(expect.objectContaining({ a: all[3] }));
    expect([1]).toSatisfy(() => ++asked);
    expect.addEqualityTesters([(a) => (a instanceof Price ? ++asked > 0 : undefined)]);
    expect([new Price()]).toEqual([new Price()]);
    throw new Error(JSON.stringify([asked, all.map(({ seen }) => seen)]));
  });`;

test.each([
  ['jest-30', preset, []],
  ['vitest-4', plugin(), ['--globals']],
])(
  'in %s, warn asks no matcher, tester or predicate a second time',
  async (host, config, flags) => {
    const project = createProject(host, { ...config, 'a.test.js': KEEPING });
    const [plain, warned] = [
      await project.test(flags),
      await project.test(flags, { TELLWHY_STRICT: 'warn' }),
    ];
    const counts = ({ messages }) => messages.counts.split('\n')[0];
    expect([counts(warned), counts(plain)]).toEqual([
      counts(plain),
      expect.stringMatching(/^Error: \[2,\[\[1/),
    ]);
    expect(warned.text).toContain('Rule: not-an-object');
  },
);

test("the Vitest plugin's option turns rules on and off, and a deep mock is found there", async () => {
  const project = createProject('vitest-4', {
    ...plugin("{ strict: true, rules: { 'no-matcher': false, 'defined-null': true } }"),
    'a.test.js': `it('off', () => { expect(1); }); it('on', () => expect(null).toBeDefined());
      const service = new Proxy({}, { has: (_, key) => key === 'asymmetricMatch', get: (_, key) => (key === 'asymmetricMatch' ? () => service : undefined) });
      it('deep', () => expect([service]).toEqual(['other']));`,
  });
  const { statuses, messages } = await project.test(['--globals']);
  expect(statuses).toEqual({ off: 'passed', on: 'failed', deep: 'failed' });
  expect(messages.deep).toContain('Rule: deep-mock');
});
