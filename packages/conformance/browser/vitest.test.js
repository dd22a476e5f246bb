import { expect, test } from 'vitest';
import { createProject, surprises } from '../test/support/project.js';
import { findChromium } from './find-chromium.js';

const SUITE = `
  import { AssertionError, fn } from 'tellwhy';
  import { expect, test } from 'vitest';
  import { page } from 'vitest/browser';

  test('an element', async () => {
    document.body.innerHTML = '<button>Pour</button>';
    await expect.element(page.getByRole('button')).toHaveTextContent('Pour');
  });
  test('what Tellwhy adds', () => {
    const pour = fn();
    pour({ cups: 2 });
    expect(pour).toHaveBeenCalledWith({ cups: expect.toBeGreaterThan(1) });
    expect(() => expect(1).toBe(2)).toThrow(AssertionError);
  });
  test('a value on which Vitest overflows', () => {
    const chain = () => Array.from({ length: 20_000 }).reduce((next) => ({ next }), {});
    expect(chain()).toEqual(chain());
  });
  test('an inline snapshot under a promise', () => expect(Promise.resolve(1)).resolves.toMatchInlineSnapshot());
  test('an inline snapshot', () => { expect(2).toMatchInlineSnapshot(); });
  test('fails on a difference', () => void expect({ pot: [{ cups: 1 }] }).toEqual({ pot: [{ cups: 2 }] }));
  test('fails on a rejection', () => expect(Promise.reject('cold')).resolves.toBe(1));
  test('fails in strict mode', () => void expect(new Error('a', { cause: 1 })).toEqual(new Error('a')));`;

test("Vitest's browser mode has our failures", { timeout: 120_000 }, async () => {
  const launchOptions = { executablePath: findChromium(), args: ['--disable-quic'] };
  const project = createProject('vitest-browser', {
    'a.test.js': SUITE,
    'vitest.config.mjs': `
      import { playwright } from '@vitest/browser-playwright';
      import { tellwhy } from 'tellwhy/vitest';
      const provider = playwright({ launchOptions: ${JSON.stringify(launchOptions)} });
      const browser = { enabled: true, headless: true, screenshotFailures: false, provider, instances: [{ browser: 'chromium' }] };
      export default { plugins: [tellwhy({ strict: true, maxDepth: Infinity })], test: { browser } };`,
  });
  const result = await project.test(['--update']);

  expect([surprises(result), Object.keys(result.statuses).length], result.text).toEqual([[], 8]);
  expect(result.text).toContain('1 difference (- expected, + received)\n\npot[0].cups\n- 2\n+ 1\n');
  expect(result.text).toContain('Received promise rejected instead of resolved');
  expect(result.text).toMatch(/❯ a\.test\.js:22:/);
  expect(project.read('a.test.js')).toContain('toMatchInlineSnapshot(`1`)');
  expect(project.read('a.test.js')).toContain('toMatchInlineSnapshot(`2`)');
});
