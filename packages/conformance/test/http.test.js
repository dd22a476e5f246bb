import { expect, test } from 'vitest';
import { EVERY_RUNNER, runUnder, statusesIn } from './support/every-runner.js';
import { fixture } from './support/project.js';

const SOURCE = fixture('http')['http.test.js'];

test.each(EVERY_RUNNER)('exchanges work in %s', async (runner) => {
  const { statuses, text } = await runUnder(runner, SOURCE, {
    'tellwhy/http': '{ httpClient, httpMatchers }',
    tellwhy: '{ AssertionError }',
  });
  expect(statuses, text).toMatchObject(statusesIn(SOURCE));
  expect(text).toContain('HTTP/1.1 201 Created // should be 200 OK');
  expect(text).toContain('GET /: no response within 200 ms');
});
