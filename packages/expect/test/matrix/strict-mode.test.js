import { fn } from '@tellwhy/mock';
import { afterEach, expect, test } from 'vitest';
import { assertionFor, outcomeOf } from '../../../conformance/test/support/assertions.js';
import { casesOf } from '../../../conformance/test/support/this-run.js';
import { configure, expect as tellwhy } from '../../src/index.ts';

const CASES = casesOf({ quick: 500, long: 5000 });

afterEach(() => {
  configure({ strict: undefined });
  tellwhy.extractExpectedAssertionsErrors();
});

test('strict mode turns no failure into a pass, and says so when it fails a pass', async () => {
  let falsePasses = 0;
  for (let seed = 0; seed < CASES; seed++) {
    const source = assertionFor(seed);
    const outcomes = [];
    for (const strict of [false, true]) {
      configure({ strict });
      outcomes.push(await outcomeOf(source, { expect: tellwhy, fn }));
    }
    const [plain, strict] = outcomes;
    if (plain.verdict !== 'pass') expect(strict.firstLine, source).toBe(plain.firstLine);
    else if (strict.verdict !== 'pass')
      expect([++falsePasses, strict.error.message], source).toEqual([
        falsePasses,
        expect.stringContaining('Strict mode'),
      ]);
  }
  expect(falsePasses).toBeGreaterThan(CASES / 100);
});
