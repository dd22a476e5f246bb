import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { configure, expect as tellwhy } from '@tellwhy/expect';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { times } from '../../../../scripts/bench/data.ts';
import { GROWTH_CASES } from '../../../../scripts/bench/growth-cases.ts';
import { ENDLESS, EXTREMES } from '../support/extremes.js';
import { conformance, installInto, run } from '../support/project.js';

const PROGRAM = `
  import * as library from 'tellwhy';
  import * as cases from '${pathToFileURL(join(conformance, 'test/support/extremes.js'))}';
  const [name] = process.argv.slice(2);
  const outcomes = {};
  if (name in cases.ENDLESS) {
    outcomes.endless = await cases.outcomeOf(() => cases.ENDLESS[name][0](library));
  } else {
    const [value, equal, unequal] = [1, 1, 2].map(cases.EXTREMES[name]);
    for (const [use, assert] of Object.entries(cases.USES)) {
      outcomes['passing ' + use] = await cases.outcomeOf(() => assert(library, value, equal));
      outcomes['failing ' + use] = await cases.outcomeOf(() => assert(library, value, unequal));
    }
    for (const [use, assert] of Object.entries(cases.SHOWS))
      outcomes['showing ' + use] = await cases.outcomeOf(() => assert(library, value, equal));
  }
  console.log(JSON.stringify(outcomes));`;

const COLLECTED = `
  import { fn, spyOn } from 'tellwhy';
  const make = () => {
    const [mock, owner] = [fn(), { method() {} }];
    mock(mock);
    const spy = spyOn(owner, 'method');
    spy.mockRestore();
    return [mock, spy].map((held) => new WeakRef(held));
  };
  const references = make();
  await new Promise(setImmediate);
  gc();
  console.log(references.map((reference) => typeof reference.deref()).join());`;

let folder;

beforeAll(() => {
  folder = installInto('browser', { 'case.mjs': PROGRAM, 'collected.mjs': COLLECTED }).folder;
});

/** In a process of its own, with a heap that leaves room for the Buffers within 1 GB. */
async function outcomesOf(name) {
  const args = ['--max-old-space-size=700', 'case.mjs', name];
  const { stdout, output, code } = await run(process.execPath, args, { cwd: folder });
  expect(code, output).toBe(0);
  const outcomes = JSON.parse(stdout);
  const slowest = Math.max(...Object.values(outcomes).map(({ milliseconds }) => milliseconds));
  if (process.env.TELLWHY_TIMES) console.info(`${name}: at most ${slowest} ms`);
  return outcomes;
}

test.each(Object.keys(EXTREMES))('%s passes, fails and is printed briefly', async (name) => {
  for (const [use, { message }] of Object.entries(await outcomesOf(name))) {
    if (use.startsWith('passing')) expect(message, use).toBeUndefined();
    else expect(message, use).toMatch(/^expect\(.{0,19000}$/s);
  }
});

test.each(Object.keys(ENDLESS))('what never ends is refused: %s', async (name) => {
  expect((await outcomesOf(name)).endless.message).toContain(ENDLESS[name][1]);
});

test('a limit can be moved, and says where it is', () => {
  onTestFinished(() => configure({ maxItems: undefined, maxDepth: undefined }));
  const counting = (length) => times(length, Number).values();
  const nested = (depth) => times(depth, Number).reduce((inner) => [inner], []);
  configure({ maxItems: 1000, maxDepth: 300 });
  tellwhy(counting(1000)).toEqual(counting(1000));
  tellwhy(nested(299)).toEqual(nested(299));
  expect(() => tellwhy(counting(1001)).not.toEqual(counting(1001))).toThrow(
    'Stopped at the limit of 1,000 items: an iterator goes on and on. If the value does end, raise the limit with configure({ maxItems: … }).',
  );
  expect(() => tellwhy(nested(302)).toEqual(nested(302))).toThrow('limit of 300 levels');
  expect(() => configure({ maxItems: 0 })).toThrow('the numbers from 1 to Infinity');
});

describe.each([
  ['at the top', (leaf) => leaf],
  ['far inside', (leaf) => ({ name: 'Ada', home: { rooms: [leaf] } })],
])('for records that differ %s, ten times as many are read about ten times as often', (_, wrap) => {
  test.each(Object.keys(GROWTH_CASES))('%s', (name) => {
    const [few, many] = [2000, 20_000].map((size) => {
      let reads = 0;
      const get = (target, key) => {
        reads++;
        return target[key];
      };
      const make = (id) => new Proxy(wrap({ id }), { get });
      GROWTH_CASES[name](tellwhy, size, make)();
      return reads;
    });
    expect(few).toBeGreaterThan(0);
    expect(many).toBeLessThan(15 * few);
  });
});

test('mocks that nothing refers to are collected', async () => {
  const { output } = await run(process.execPath, ['--expose-gc', 'collected.mjs'], { cwd: folder });
  expect(output).toBe('undefined,undefined\n');
});
