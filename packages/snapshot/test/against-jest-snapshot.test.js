import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as jestSnapshot from 'jest-snapshot';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../conformance/test/support/project.js';
import { matcherContext } from '../../expect/src/index.ts';
import { SnapshotRun, serialize } from '../src/index.ts';

const FORMAT = { escapeString: false, printBasicPrototype: false };

function jestState(path) {
  return new jestSnapshot.SnapshotState(path, { updateSnapshot: 'all', snapshotFormat: FORMAT });
}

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
