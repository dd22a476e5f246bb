import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, linkHost, run } from '../../../conformance/test/support/project.js';

const TURBO = ['node_modules/turbo/bin/turbo', 'run', 'test', '--concurrency=1'];
const AUDIT = ['node_modules/tellwhy/dist/tellwhy.cjs', 'audit', '--', process.execPath];

const member = (name, assertion) => ({
  [`packages/${name}/package.json`]: JSON.stringify({
    name,
    scripts: { test: 'node ../../node_modules/jest/bin/jest.js -i' },
    jest: { preset: 'tellwhy' },
  }),
  [`packages/${name}/a.test.js`]: `it('a', () => { ${assertion}; });`,
});

/** A remote cache that has nothing, and counts what it is sent. */
async function remoteCache() {
  const cache = { uploads: 0 };
  const server = createServer((request, response) => {
    if (request.method === 'PUT') cache.uploads++;
    const isLookUp = request.method !== 'PUT' && !/status|events/.test(request.url);
    request.resume().on('end', () => response.writeHead(isLookUp ? 404 : 200).end('{}'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return Object.assign(cache, { url: `http://127.0.0.1:${server.address().port}` });
}

test('under Turborepo, the audit reaches every package, and neither fills nor reads a cache', async () => {
  const { folder } = createProject('jest-30', {
    'package.json':
      '{ "name": "root", "packageManager": "npm@10.8.2", "workspaces": ["packages/*"] }',
    'package-lock.json': '{ "lockfileVersion": 3, "packages": {} }',
    '.gitignore': '.turbo\nnode_modules\n',
    'turbo.json': '{ "tasks": { "test": {} } }',
    ...member('cart', 'expect(1).toBeNull'),
    ...member('till', 'expect(1).toBe(1)'),
  });
  linkHost(folder, 'turbo');
  const cache = await remoteCache();
  const env = {
    TURBO_API: cache.url,
    TURBO_TOKEN: 'token',
    TURBO_TEAM: 'team',
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
    npm_config_update_notifier: 'false',
  };
  const node = (args) => run(process.execPath, args, { cwd: folder, env });
  const REPORT = /Tellwhy audit: 1 false pass in 2 assertions\..*The audit saw 2 test files\.\n$/s;

  expect((await node([...AUDIT, ...TURBO])).stdout).toMatch(REPORT);
  expect(cache.uploads).toBe(0);

  expect((await node(TURBO)).stdout).toContain('0 cached, 2 total');
  expect(cache.uploads).toBe(2);
  expect((await node(TURBO)).stdout).toContain('2 cached, 2 total');
  expect((await node([...AUDIT, ...TURBO])).stdout).toMatch(REPORT);
});
