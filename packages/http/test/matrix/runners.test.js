import { expect, test } from 'vitest';
import {
  EVERY_RUNNER,
  runUnder,
  statusesIn,
} from '../../../conformance/test/support/every-runner.js';
import { fixture } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';

const SOURCE = fixture('http', 'http')['http.test.js'];

test.each(ofThisRun(EVERY_RUNNER))('exchanges work in %s', async (runner) => {
  const { statuses, text } = await runUnder(runner, SOURCE, {
    'tellwhy/http': '{ httpClient, httpMatchers }',
    tellwhy: '{ AssertionError }',
  });
  expect(statuses, text).toMatchObject(statusesIn(SOURCE));
  expect(text).toContain('HTTP/1.1 201 Created // should be 200 OK');
  expect(text).toContain('GET /: no response within 200 ms');
});
