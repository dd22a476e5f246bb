import { expect, test } from 'vitest';
import {
  EVERY_RUNNER,
  runUnder,
  statusesIn,
} from '../../../conformance/test/support/every-runner.js';
import { fixture } from '../../../conformance/test/support/project.js';
import { ofThisRun } from '../../../conformance/test/support/this-run.js';

const SOURCE = fixture('sentence', 'sentences')['sentences.test.js'];
const FORGOTTEN = 'the test ended without waiting for it';

function check({ statuses, text }) {
  expect(statuses, text).toMatchObject(statusesIn(SOURCE));
  for (const part of ['n: 1, // should equal 2', 'expected 1 to equal 2', FORGOTTEN])
    expect(text).toContain(part);
  expect(text).not.toMatch(/unhandled|throw surface/i);
}

test.each(ofThisRun(EVERY_RUNNER))('sentences work in %s', async (runner) => {
  check(await runUnder(runner, SOURCE, { 'tellwhy/sentence': 'say' }));
});

test.each(ofThisRun(['Mocha', 'Bun']))(
  'strict mode in %s has no quarrel with a returned result',
  async (runner) => {
    check(await runUnder(runner, SOURCE, { 'tellwhy/sentence': 'say' }, { TELLWHY_STRICT: '1' }));
  },
);
