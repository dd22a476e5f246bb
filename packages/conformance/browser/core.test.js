import { beforeAll, describe, expect, test } from 'vitest';
import { fixture } from '../test/support/project.js';
import { openPage } from './chromium.js';
import { WAYS } from './pages.js';

describe.each(Object.keys(WAYS))('in Chromium, from %s', (way) => {
  let page;
  const check = (name) => page.evaluate((name) => globalThis.checks[name](), name);

  beforeAll(async () => {
    const opened = await openPage(await WAYS[way](fixture('conformance', 'browser')));
    expect(opened.errors).toEqual([]);
    page = opened.page;
  });

  test('matchers pass and fail', async () => {
    expect(await check('matchers')).toEqual([true, 'bytes']);
  });

  test('mocks and spies record their calls', async () => {
    expect(await check('mocks')).toBe(1);
  });

  test('values from another frame are equal', async () => {
    expect(await check('frames')).toBe(true);
  });

  test("a custom matcher has Jest's utilities", async () => {
    expect(await check('custom')).toMatch(/^expect\(received\)\.toBeShout\(expected\).*- A\n\+ a/s);
  });

  test('strict mode refuses a false pass', async () => {
    expect(await check('strict')).toContain('Strict mode');
  });

  test('markup is matched, and parsed inertly', async () => {
    expect(await check('markup')).toEqual([`  class="b a" // missing class 'wide'`, false, false]);
  });

  test('values are serialized, and snapshots that need files say so', async () => {
    expect(await check('snapshots')).toEqual([
      '<ul>\n  <li>\n    tea\n  </li>\n</ul>',
      expect.stringContaining('needs a running test'),
      expect.stringContaining('This needs files'),
    ]);
  });

  test('a failure goes into the page as coloured text', async () => {
    expect(await check('html')).toEqual([true, 0, 'rgb(220, 53, 69)', undefined]);
  });

  test('code is highlighted', async () => {
    expect(await check('code')).toBe('[let] a;');
  });
});
