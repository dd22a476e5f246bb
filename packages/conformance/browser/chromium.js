import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { findChromium } from './find-chromium.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.mjs': 'text/javascript' };

let browser;
const servers = [];

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
});

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close();
});

/** Serves `folder` on loopback and opens its `index.html`. `requests` lists what the page asks for. */
export async function openPage(folder) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const path = join(folder, pathname);
    requests.push(pathname);
    if (!existsSync(path)) return response.writeHead(404).end();
    const headers = { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` };
    return response.writeHead(200, headers).end(readFileSync(path));
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
  return { page, errors, requests };
}
