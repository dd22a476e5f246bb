import { beforeAll, expect, test } from 'vitest';
import { watchedProject } from '../../cli/test/support/explained.js';
import { openPage } from './chromium.js';

const ATTACK = '<img src=x onerror="document.title=1"></pre></details>';

let opened;
beforeAll(async () => {
  const { explain, folder } = watchedProject('Mocha', {
    'a.test.js': `// imports
const priceOf = (catalog, note) => catalog.find((row) => row.sku === note).cents;
for (const n of [1, 2]) it(n + ${JSON.stringify(ATTACK)}, () => {
  const rows = Array.from({ length: 60 }, (_, id) => ({ sku: 'sku-' + id + '-'.repeat(40), cents: id }));
  priceOf(rows, ${JSON.stringify(ATTACK)});
});`,
  });
  await explain({ flags: ['--html', 'index.html'] });
  opened = await openPage(folder);
});

test('the page loads nothing else, and all text stays text', async () => {
  const { page, requests, errors } = opened;
  expect([requests.filter((path) => path !== '/favicon.ico'), errors]).toEqual([
    ['/index.html'],
    [],
  ]);
  expect(await page.title()).toBe('Tellwhy: 2 tests failed, in 1 group.');
  expect(await page.locator('img, script').count()).toBe(0);
  expect(await page.locator('h3').first().textContent()).toBe(`1${ATTACK}`);
});

test('a value that was cut opens from the keyboard, and fits a narrow screen', async () => {
  const { page } = opened;
  await page.setViewportSize({ width: 340, height: 700 });
  const last = page.getByText('sku-59').first();
  expect(await last.isVisible()).toBe(false);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await last.isVisible()).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340);
});
