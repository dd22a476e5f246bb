import { expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { run } from '../../conformance/test/support/project.js';

const FORGOTTEN = 'the test ended without waiting for it';

test('a Mocha suite that has only changed its import hears of a forgotten result', async () => {
  const source = `import say from 'tellwhy/sentence';
    it('forgets', () => { say(new Promise(() => {}), 'to be fulfilled'); });
    it('goes on', () => say(Promise.resolve(), 'to be fulfilled'));`;
  const { folder } = createLightProject('Mocha', { 'a.test.js': source });
  const { code, output } = await run(
    process.execPath,
    ['node_modules/mocha/bin/mocha.js', 'a.test.js'],
    { cwd: folder },
  );
  expect([code, output]).toEqual([1, expect.stringContaining(FORGOTTEN)]);
  expect(output).toMatch(/✔.*goes on/);
});
