import { describe, expect, test } from 'vitest';
import { createProject, fixture, surprises } from '../../../conformance/test/support/project.js';
import { byRun } from '../../../conformance/test/support/this-run.js';

const config = (options) => ({
  'vitest.config.mjs': `import { tellwhy } from 'tellwhy/vitest'; export default { plugins: [tellwhy(${options})] };`,
});

describe.each(byRun({ quick: ['vitest-4'], long: ['vitest-3.2', 'vitest-4.0', 'vitest-5'] }))(
  '%s',
  (host) => {
    const files = fixture('runners', 'vitest-concurrent');

    test('strict mode fails the concurrent test that slipped, and no other', async () => {
      const result = await createProject(host, { ...files, ...config('{ strict: true }') }).test();
      expect(surprises(result)).toEqual([]);
      expect(result.messages['fails with no matcher, meanwhile']).toMatch(
        /Rule: no-matcher\n.*concurrent\.test\.js/,
      );
    });

    test('the audit names the concurrent test that slipped, and no other', async () => {
      const project = createProject(host, { ...files, ...config('') });
      const command = ['node_modules/vitest/vitest.mjs', 'run'];
      const node = host === 'vitest-5' ? 'node_modules/node/bin/node' : process.execPath;
      await project.node([
        'node_modules/tellwhy/dist/tellwhy.cjs',
        'audit',
        '--json',
        'audit.json',
        '--',
        node,
        ...command,
      ]);
      const { findings } = JSON.parse(project.read('audit.json'));
      const both = (title) =>
        ['afterwards', 'meanwhile'].map((when) => `${when} > ${title}, ${when}`);
      expect(findings.map(({ rule, tests }) => [rule, ...tests.toSorted()]).sort()).toEqual(
        [
          ['empty-text', ...both('fails with an empty text')],
          ['no-matcher', ...both('fails with its own expect')],
          ['no-matcher', 'meanwhile > fails with no matcher, meanwhile'],
          ['no-matcher', 'more tests than run at once > fails in row 8'],
          ['not-awaited', ...both('fails with no await')],
        ].sort(),
      );
    });

    test('a slip whose test is not known fails the file, and no test', async () => {
      const result = await createProject(host, {
        ...config(''),
        'a.test.js': `
        import { configure } from 'tellwhy';
        import { expect, test } from 'vitest';
        const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms, 1));
        test.concurrent('slips', async () => { await later(5); configure({ strict: true }); expect(1); });
        test.concurrent('waits', async () => { await later(10); expect(1).toBe(await later(80)); });
        test.concurrent('is last', () => later(40));`,
      }).test();
      expect([result.code, result.failed]).toEqual([1, []]);
      expect(result.text.match(/Rule: no-matcher/g)).toHaveLength(1);
    });
  },
);
