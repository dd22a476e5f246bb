import { describe, expect, test } from 'vitest';
import { createProject, fixture, surprises } from '../support/project.js';
import { ofThisRun } from '../support/this-run.js';

function projectFor(host, files, options = '') {
  const config = host.startsWith('jest')
    ? { 'jest.config.js': "module.exports = { preset: 'tellwhy' };" }
    : {
        'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy(${options})], test: { globals: true } };`,
      };
  return createProject(host, { ...files, ...config });
}

const NOT_AWAITED =
  "test('fails unawaited', () => { expect(Promise.resolve(1)).resolves.toBe(1); });";

describe.each(ofThisRun(['jest-29', 'jest-30', 'vitest-4', 'vitest-5']))('%s', (host) => {
  test('the API beyond Jest works', async () => {
    const result = await projectFor(host, fixture('conformance', 'beyond')).test();
    expect(surprises(result)).toEqual([]);
    expect(result.messages['fails softly, three times'].match(/expect\(received\)/g)).toHaveLength(
      3,
    );
  });

  test('strict mode fails the false passes', async () => {
    const files = { ...fixture('conformance', 'strict'), 'late.test.js': NOT_AWAITED };
    const result = await projectFor(host, files, '{ strict: true }').test(
      [],
      host.startsWith('jest') ? { TELLWHY_STRICT: '1' } : {},
    );
    expect(surprises(result)).toEqual([]);
    expect(result.failed.filter((text) => !text.includes('Strict mode'))).toEqual([]);
  });

  test('warn names their lines, and changes no result', async () => {
    const files = fixture('conformance', 'strict');
    const result = await projectFor(host, files).test([], { TELLWHY_STRICT: 'warn' });
    const marked = files['strict.test.js']
      .split('\n')
      .flatMap((line, index) => (line.endsWith('// here') ? [index + 1] : []));
    const warned = Array.from(
      result.text.matchAll(/a false pass at \S*strict\.test\.js:(\d+)/g),
      ([, line]) => Number(line),
    );
    expect([result.failed, result.code]).toEqual([[], 0]);
    expect(warned).toEqual(marked);
  });
});
