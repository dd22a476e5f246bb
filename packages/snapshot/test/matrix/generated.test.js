import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect as jestExpect } from 'expect';
import { fn as jestFn } from 'jest-mock';
import * as jestSnapshot from 'jest-snapshot';
import { expect, test } from 'vitest';
import { createValues } from '../../../conformance/test/support/awkward-values.js';
import { temporaryFolder } from '../../../conformance/test/support/project.js';
import { createRandom } from '../../../conformance/test/support/random.js';
import { casesOf } from '../../../conformance/test/support/this-run.js';
import { kit } from '../../../conformance/test/support/value-kit.js';
import { matcherContext, expect as tellwhy } from '../../../expect/src/index.ts';
import { fn } from '../../../mock/src/index.ts';
import { SnapshotRun, toMatchSnapshot } from '../../src/index.ts';

const CASES = casesOf({ quick: 500, long: 3000 });
const FORMAT = { escapeString: false, printBasicPrototype: false };
const NAME_PIECES = [
  'a',
  'B',
  ' ',
  '1',
  '02',
  '10',
  '-',
  '_',
  '`',
  '\\',
  '$',
  '{',
  '\n',
  '\r',
  'é',
  ':',
];

jestExpect.extend({ toMatchSnapshot: jestSnapshot.toMatchSnapshot });

/** The source text of the arguments of a snapshot matcher, with the received value first. */
function argumentsFor(random) {
  const { received, expected } = createValues(random).pair();
  return random.pick([
    `[${received}]`,
    `[${expected}, 'hint']`,
    `[${received}, ${expected}]`,
    `[{ a: ${received}, b: 1 }, { a: ${expected} }]`,
    `[h.called(fn, [[${received}]])]`,
  ]);
}

test('generated values, properties and names give the file that Jest writes', {
  timeout: 3_600_000,
}, () => {
  const folder = temporaryFolder();
  const run = new SnapshotRun({ updateSwitch: { name: '-u', isOn: true }, loadedAt: 0 });
  const snapshotState = new jestSnapshot.SnapshotState(join(folder, 'jest.snap'), {
    updateSnapshot: 'all',
    snapshotFormat: FORMAT,
  });
  let compared = 0;

  for (let seed = 0; seed < CASES; seed++) {
    const random = createRandom(seed);
    const source = argumentsFor(random);
    const make = new Function('expect', 'fn', 'h', 'a', 'b', `return ${source}`);
    const currentTestName = random
      .times(4, () => random.pick(NAME_PIECES))
      .join('')
      .concat(' #', seed);
    const suppressedErrors = [];
    jestExpect.setState({ snapshotState, currentTestName, suppressedErrors });
    try {
      const [received, ...args] = make(jestExpect, jestFn, kit, [], []);
      jestExpect(received).toMatchSnapshot(...args);
    } catch {
      // A misuse, or a value that Jest cannot write.
      continue;
    }
    const context = matcherContext({
      currentTestName,
      snapshotState: run.keeperFor(join(folder, 'ours'), [currentTestName]),
    });
    const { pass } = toMatchSnapshot.call(context, ...make(tellwhy, fn, kit, [], []));
    expect(pass, `seed ${seed}: ${source}`).toBe(suppressedErrors.length === 0);
    compared++;
  }

  snapshotState.save();
  run.finish(() => []);
  const [ours, theirs] = ['__snapshots__/ours.snap', 'jest.snap'].map((name) =>
    readFileSync(join(folder, name), 'utf8').split('\n\nexports'),
  );
  const at = theirs.findIndex((entry, index) => entry !== ours[index]);
  expect(ours[at]).toBe(theirs[at]);
  expect(ours.length).toBe(theirs.length);
  console.info({ compared, stored: ours.length - 1 });
  expect(ours.length).toBeGreaterThan(CASES / 2);
});
