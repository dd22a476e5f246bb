import { expect as tellwhy } from '@tellwhy/expect';
import { expect as jestExpect } from 'expect';
import { fn } from 'jest-mock';
import { expect, test } from 'vitest';
import { mayRereadGenerator } from '../support/against-jest.js';
import { assertionFor, outcomeOf } from '../support/assertions.js';
import { customMatchers, everydayAssertions } from '../support/everyday-assertions.js';
import { microtasksUntil, recording } from '../support/recording.js';
import { compareUnderStubs } from '../support/stubbed-built-ins.js';

const CASES = Number(process.env.TELLWHY_CASES ?? 4000);

async function watch(source, library, kind) {
  const log = [];
  const outcome = outcomeOf(source, { expect: recording(library, log, kind), fn });
  const microtasks = await microtasksUntil(outcome);
  return { log, microtasks, verdict: (await outcome).verdict };
}

/** Each generated assertion that passes in Jest, with what its values saw there and in Tellwhy. */
async function passesOf(kind) {
  const passes = [];
  for (let seed = 0; seed < CASES; seed++) {
    const source = assertionFor(seed);
    if (mayRereadGenerator(source)) continue;
    const theirs = await watch(source, jestExpect, kind);
    if (theirs.verdict === 'pass')
      passes.push([source, theirs, await watch(source, tellwhy, kind)]);
  }
  expect(passes.length).toBeGreaterThan(CASES / 4);
  return passes;
}

test('behind proxies, a pass of Jest is one of ours, with the same callbacks and microtasks', async () => {
  const seen = ({ log, ...rest }) => ({
    ...rest,
    calls: log.filter((it) => / apply/.test(it)).length,
  });
  for (const [source, theirs, ours] of await passesOf('proxy'))
    expect(seen(ours), source).toEqual(seen(theirs));
});

test('the getters of records and arrays are read no more often than Jest reads them', async () => {
  // The exceptions are in docs/compatibility.md. The path of `toHaveProperty` is not a value under test.
  const excepted =
    /h\.(immutable|iterable|node)\(|asymmetricMatch|not\.to\w*(Equal|Object)|Property\(\[/;
  const more = (await passesOf('getters')).filter(
    ([source, theirs, ours]) => !excepted.test(source) && ours.log.length > theirs.log.length,
  );
  expect(more.map(([source]) => source)).toEqual([]);
});

test('where a stubbed built-in leaves Jest its verdict, it leaves ours', () => {
  for (const library of [jestExpect, tellwhy]) library.extend(customMatchers);
  const { compared, lost } = compareUnderStubs(
    { expect: jestExpect, fn },
    { expect: tellwhy, fn },
    everydayAssertions,
  );
  expect(lost).toEqual([]);
  expect(compared).toBeGreaterThan(100);
});
