import { expect, test } from 'vitest';
import { createProject } from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';

const HEAD = `
  import { expect, test, vi } from 'vitest';
  import { fn, spyOn } from 'tellwhy/mock';
  const shop = { open: () => 'open' };
  const price = fn();
  const use = () => { price.mockReturnValue(5)(); spyOn(shop, 'open'); };
  const state = () => [price.mock.calls.length, price(), vi.isMockFunction(shop.open)];`;

const WAYS = [
  ['clearAllMocks', 'clearMocks', '[0, 5, true]'],
  ['resetAllMocks', 'mockReset', '[0, undefined, true]'],
  ['restoreAllMocks', 'restoreMocks', '[1, 5, false]'],
];

const project = (name, settings) =>
  `{ extends: true, test: { name: '${name}', include: ['${name}.test.js'], ${settings} } }`;

const FILES = {
  'vitest.config.mjs': `
    import { tellwhy } from 'tellwhy/vitest';
    const projects = [${project('calls', '')}, ${WAYS.map(([, setting]) => project(setting, `${setting}: true`))}];
    export default { plugins: [tellwhy()], test: { clearMocks: false, projects } };`,
  'calls.test.js': `${HEAD}
    test.each([${WAYS.map(([method, , state]) => `['${method}', ${state}]`)}])('%s', (method, expected) => {
      price.mockReset();
      use();
      expect(vi[method]()).toBe(vi);
      expect(state()).toEqual(expected);
    });`,
  ...Object.fromEntries(
    WAYS.map(([, setting, state]) => [
      `${setting}.test.js`,
      `${HEAD} use(); test('${setting}', () => expect(state()).toEqual(${state}));`,
    ]),
  ),
};

test.each(byRun({ quick: ['vitest-4'], long: ['vitest-3.2', 'vitest-5'] }))(
  'in %s, vi.clearAllMocks, its kin and their settings reach our mocks',
  async (host) => {
    const { failed, statuses } = await createProject(host, FILES).test();
    expect(failed).toEqual([]);
    expect(Object.keys(statuses)).toHaveLength(6);
  },
);
