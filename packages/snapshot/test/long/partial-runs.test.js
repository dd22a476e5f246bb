import { describe, expect, test } from 'vitest';
import { createLightProject } from '../../../conformance/test/support/light-runners.js';
import { createRandom } from '../../../conformance/test/support/random.js';
import { SNAP, snapOf, stores, UPDATE } from '../snap-files.js';

// Each flag that changes which tests run, in what order, or how the run ends. Those with a star are
// always tried. TELLWHY_ALL_FLAGS=1 tries all, and also under the Nodes whose paths are in TELLWHY_NODES.

const NODE = `--test-name-pattern=passes *--test-only --test-force-exit --test-timeout=1500 --test-shard=1/2
  --test-concurrency=2 --experimental-test-coverage --experimental-test-module-mocks`;
const LATER_NODE = `${NODE} *--test-skip-pattern=inner *--experimental-test-isolation=none --test-update-snapshots
  --experimental-test-isolation=none,--test-force-exit --experimental-test-isolation=none,--test-only
  *--test-rerun-failures=state.json --test-randomize --test-random-seed=7 --experimental-test-tag-filter=fast
  --test-global-setup=./other.js`;
const FLAGS = {
  'node:test on Node 20': NODE,
  'node:test on Node 24': LATER_NODE,
  ...Object.fromEntries(
    (process.env.TELLWHY_NODES?.split(',') ?? []).map((path) => [path, LATER_NODE]),
  ),
  Mocha: `*--bail --grep=passes --fgrep=inner --grep=passes,--invert --dry-run --exit *--retries=2 --sort
    --timeout=30 --async-only --allow-uncaught --check-leaks --forbid-only --forbid-pending --fail-zero
    --fail-hook-affected-tests --pass-on-failing-test-suite --posix-exit-codes --delay --file=other.js
    --ignore=b.test.js --parallel --parallel,--bail --parallel,--grep=inner`,
  Bun: `*--bail -t=passes --only --todo --retry=2 *--rerun-each=2 --randomize --seed=7 --concurrent
    --concurrent,--max-concurrency=1 --timeout=30 --isolate --isolate=modules --parallel=2 --parallel=2,--no-isolate
    --parallel=2,--bail --shard=1/2 --changed --path-ignore-patterns=b.test.js --pass-with-no-tests --only-failures
    --no-orphans --globals=vitest --coverage -u --update-timings,--timings=timings.json`,
};

/** With these, the run may end before there is a report of any test. */
const RUNS_NOTHING = /--test-only|--test-force-exit$|--delay|--changed|--only$|--allow-uncaught/;

/** In a full run all pass. Otherwise the environment has some skipped, failed, focused or killed. */
const SUITE = `// imports
  const { SKIP = '', FAIL = '', ONLY = '', KILL = '', EXIT = '' } = process.env;
  const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const pick = (declare, title) => (SKIP.includes(title) ? declare.skip : ONLY.includes(title) ? declare.only : declare);
  const step = (title) => {
    if (FAIL.includes(title)) throw new Error(title);
    if (KILL.includes(title)) process.kill(process.pid, 'SIGKILL');
    if (EXIT.includes(title)) process.exit(0);
  };
  const snap = (title) => pick(it, title)(title, async () => {
    expect(1).toMatchSnapshot();
    await wait(title === 'slow' ? 60 : 0);
    step(title);
    expect(1).toMatchSnapshot('hint');
  });
  snap('passes'); snap('fails'); snap('skipped');
  pick(describe, 'suite')('suite', () => { beforeAll(() => step('hook')); snap('inner'); step('body'); snap('slow'); });
  await wait(20);
  step('top');
  snap('late');`;
const TITLES = ['fails', 'late', 'passes', 'skipped', 'suite inner', 'suite slow'];
const NEEDED = Object.fromEntries(
  TITLES.flatMap((title) => [
    [`${title} 1`, 1],
    [`${title}: hint 1`, 1],
  ]),
);

const projectOf = (runner) =>
  createLightProject(runner, {
    'a.test.js': SUITE,
    'b.test.js': `// imports\n${stores('b', 1)}`,
    'other.js': '',
    [SNAP]: snapOf({ ...NEEDED, 'zombie 1': 1 }),
  });

describe.each(Object.keys(FLAGS))('under %s', (runner) => {
  const flags = FLAGS[runner]
    .split(/\s+/)
    .filter((flag) => flag.startsWith('*') || process.env.TELLWHY_ALL_FLAGS);

  test.for(flags)(
    'two updates with %s lose nothing that a full run needs',
    async (flag, { skip }) => {
      const project = projectOf(runner);
      const env = { ...UPDATE.env, SKIP: 'skipped', FAIL: 'fails' };
      for (const _ of [1, 2]) {
        const { text, statuses } = await project.test({
          env,
          flags: flag.replace('*', '').split(','),
        });
        skip(text.includes('bad option'), 'this Node has no such flag');
        if (!RUNS_NOTHING.test(flag)) expect(statuses, text).not.toEqual({});
        expect(project.read(SNAP), text).toContain(snapOf(NEEDED));
      }
    },
  );

  test('no sequence of partial runs, updates and kills loses what a full run needs', async () => {
    const { pick, times } = createRandom(Object.keys(FLAGS).indexOf(runner));
    const places = ['passes', 'fails', 'inner', 'slow', 'late', 'suite', 'hook', 'body', 'top'];
    const project = projectOf(runner);
    for (let round = 0; round < (process.env.TELLWHY_ALL_FLAGS ? 30 : 6); round++) {
      const faults = times(2, () => [pick(['SKIP', 'FAIL', 'ONLY', 'KILL', 'EXIT']), pick(places)]);
      const env = { ...UPDATE.env, ...Object.fromEntries(faults) };
      const flags = pick([[], project.runner.only, project.runner.filter(pick(places))]);
      await project.test({ env, flags });
      expect(project.read(SNAP), JSON.stringify({ env, flags })).toContain(snapOf(NEEDED));
    }
    const { code, text } = await project.test(UPDATE);
    expect(code, text).toBe(0);
    expect(project.read(SNAP)).toBe(snapOf(NEEDED));
  });
});
