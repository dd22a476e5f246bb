import { expect, test } from 'vitest';
import { createProject, surprises } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';

const THROWING = {
  'jest.config.js': "module.exports = { preset: 'tellwhy' };",
  'save.test.js': `const trouble = ['disk', 'full'].join(' ');
function save() { throw new TypeError(trouble); }
test('fails on another message', () => expect(save).toThrow('quota'));
test('fails on a rejection', () => expect(Promise.resolve().then(save)).rejects.toThrow('quota'));
test('the cause can be read', () => {
  let error;
  try { expect(save).not.toThrow(); } catch (thrown) { error = thrown; }
  expect(error.cause).toBeInstanceOf(TypeError);
  expect(error).toMatchObject({ cause: { message: trouble } });
  expect(error).toEqual(expect.objectContaining({ cause: expect.any(TypeError) }));
  expect(error).toBeInstanceOf(require('tellwhy').AssertionError);
  expect(error.getCodeFrame().toString()).toMatch(/> +7 /);
});`,
};

test.each(ofThisRun(['jest-29', 'jest-30']))(
  'in %s, toThrow tells the error once, and where it was thrown',
  async (host) => {
    const report = await createProject(host, THROWING).test();
    expect(surprises(report)).toEqual([]);
    expect(report.text.match(/disk full/g)).toHaveLength(2);
    expect(report.text).not.toContain('Cause:');
    expect(report.text.match(/> 2 \| function save/g)).toHaveLength(2);
    expect(report.messages['fails on another message']).toMatch(
      /at save .*save\.test\.js:2:.*\n.*save\.test\.js:3:/,
    );
  },
);

const UNNAMED = {
  'vitest.config.mjs':
    "import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy()] };",
  'mocks.test.js': `import { fn } from 'tellwhy';
import { expect, test, vi } from 'vitest';
test('theirs', () => expect(vi.fn()).toHaveBeenCalled());
test('ours', () => expect(fn()).toHaveBeenCalled());`,
};

test.each(
  ofThisRun([
    ['vitest-3.2', 'spy'],
    ['vitest-4', 'vi.fn()'],
    ['vitest-5', 'vi.fn()'],
  ]),
)('in %s, an unnamed mock is headed %s', async (host, name) => {
  const { messages } = await createProject(host, UNNAMED).test();
  expect(messages.theirs).toContain(`expect(${name}).toHaveBeenCalled()`);
  expect(messages.ours).toContain('expect(vi.fn()).toHaveBeenCalled()');
});
