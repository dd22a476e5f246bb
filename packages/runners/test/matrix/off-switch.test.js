import { describe, expect, test } from 'vitest';
import { createLightProject } from '../../../conformance/test/support/light-runners.js';
import { createProject } from '../../../conformance/test/support/project.js';
import { byRun, ofThisRun } from '../../../conformance/test/support/this-run.js';

const preset = { 'jest.config.js': "module.exports = { preset: 'tellwhy' };" };
const plugin = {
  'vitest.config.mjs':
    "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
};

describe('TELLWHY', () => {
  const source =
    "it('a', () => { expect.assertions(1); expect({ cart: [1] }).toEqual({ cart: [2] }); }); it('b', () => expect(1).toMatchInlineSnapshot(`1`));";
  const mapper = {
    'jest.config.js':
      "module.exports = { moduleNameMapper: { '^expect$': 'tellwhy/jest' }, modulePaths: ['<rootDir>/node_modules'] };",
  };

  test.each(
    byRun({
      quick: [
        ['jest-30', 'preset', preset, []],
        ['vitest-4', 'plugin', plugin, ['--globals']],
      ],
      long: [
        ['jest-30', 'mapper', mapper, []],
        ['jest-28', 'mapper', mapper, []],
      ],
    }),
  )(
    '=off gives %s with the %s its own expect, and a wrong value is refused',
    async (host, _, config, flags) => {
      const project = createProject(host, { ...config, 'a.test.js': source });
      const { statuses, messages } = await project.test(flags, { TELLWHY: 'off' });
      expect(statuses).toEqual({ a: 'failed', b: 'passed' });
      expect(messages.a).toMatch(/deeply equal|- Expected {2}- 1/);
      const wrong = await project
        .test(flags, { TELLWHY: 'no' })
        .catch(({ message }) => ({ text: message }));
      expect(wrong.text).toContain('TELLWHY cannot be "no". Its values are: on, off.');
    },
  );

  test.each(ofThisRun(['Bun']))('=off gives %s its own expect', async (runner) => {
    const { text } = await createLightProject(runner, { 'a.test.js': source }).test({
      env: { TELLWHY: 'off' },
    });
    expect(text).toContain('- Expected  - 1');
  });
});
