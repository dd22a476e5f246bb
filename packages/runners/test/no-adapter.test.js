import { expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { run } from '../../conformance/test/support/project.js';

test('with no adapter, what needs none works, and the rest names the line to add', async () => {
  const project = createLightProject('Bun', {
    'script.js': `import { expect } from 'tellwhy';
      expect({ a: 1 }).toMatchInlineSnapshot(\`
        {
          "a": 1,
        }
      \`);
      expect('tea').toMatchFileSnapshot('tea.txt');
      const calls = [
        () => expect(1).toMatchInlineSnapshot('2'),
        () => expect(1).toMatchSnapshot(),
        () => expect(1).toMatchInlineSnapshot(),
        () => expect.assertions(1),
        () => expect.hasAssertions(),
      ];
      console.log(JSON.stringify(calls.map((call) => { try { call(); } catch (error) { return error.message; } })));`,
  });
  const { stdout } = await run(process.execPath, ['script.js'], { cwd: project.folder });
  const [mismatch, ...refusals] = JSON.parse(stdout);
  expect(mismatch).toContain('Expected: 2\nReceived: 1');
  expect(refusals).toEqual(
    Array(4).fill(expect.stringContaining('node --import tellwhy/node-test --test')),
  );
  expect(project.read('tea.txt')).toBe('tea');
});
