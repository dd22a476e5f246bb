import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { matcherContext, expect as tellwhy } from '@tellwhy/expect';
import { fn } from '@tellwhy/mock';
import { SnapshotRun, serialize, toMatchSnapshot } from '@tellwhy/snapshot';
import { expect as jestExpect } from 'expect';
import { fn as jestFn } from 'jest-mock';
import * as jestSnapshot from 'jest-snapshot';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { createValues } from './support/awkward-values.js';
import { temporaryFolder } from './support/project.js';
import { createRandom } from './support/random.js';
import { kit } from './support/value-kit.js';

const CASES = Number(process.env.TELLWHY_CASES ?? 12_000) / 4;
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

function jestState(path) {
  return new jestSnapshot.SnapshotState(path, { updateSnapshot: 'all', snapshotFormat: FORMAT });
}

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
  const snapshotState = jestState(join(folder, 'jest.snap'));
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

test('DOM nodes and React elements are written as Jest writes them', () => {
  const { body } = new JSDOM('<p id="a" class="b">tea<!--c--><br></p>').window.document;
  const element = (brand) => ({
    $$typeof: Symbol.for(brand),
    type: 'b',
    key: null,
    props: { id: 1 },
  });
  const values = [
    body,
    body.children,
    element('react.element'),
    element('react.transitional.element'),
  ];
  for (const received of values) {
    const state = jestState(join(temporaryFolder(), 'none.snap'));
    const { actual } = state.match({ testName: 'a', received, testFailing: true });
    expect(serialize(received)).toBe(actual);
    expect(actual).toContain('<');
  }
});

test("Jest's own snapshot matcher works on our keeper", () => {
  const folder = temporaryFolder();
  const run = new SnapshotRun({ updateSwitch: { name: '-u', isOn: true }, loadedAt: 0 });
  const snapshotState = run.keeperFor(join(folder, 'a.js'), ['a']);
  jestSnapshot.toMatchSnapshot.call(matcherContext({ currentTestName: 'a', snapshotState }), 7);
  run.finish(() => []);
  expect(readFileSync(join(folder, '__snapshots__/a.js.snap'), 'utf8')).toContain('[`a 1`] = `7`');
});
