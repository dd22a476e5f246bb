import { globalState } from '@tellwhy/equality';
import type { Spared } from '@tellwhy/snapshot';
import { asOneFailure, unsaved } from '../lifecycle/failures.ts';
import { Lifecycle } from '../lifecycle/lifecycle.ts';
import type { RunningTest } from '../lifecycle/running-test.ts';
import { type HookContext, type Test, type TestFunction, testsIn } from './host.ts';
import { gatherTallies, reportTally } from './tallies.ts';
import { withVerdict } from './verdict.ts';

type Hook = (this: object) => void;

/** What a module exports for `mocha --require`. */
export interface MochaPlugin {
  mochaHooks: Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', Hook>;
  mochaGlobalSetup(): void;
  mochaGlobalTeardown(): void;
}

/** Gives the tests of Mocha their counts, their soft failures and their snapshots. */
export function mochaPlugin(): MochaPlugin {
  return globalState('mocha', () => {
    let printTallies: (() => void) | undefined;
    return {
      // Mocha calls each with the context of a hook.
      mochaHooks: rootHooks(new Lifecycle()) as MochaPlugin['mochaHooks'],
      mochaGlobalSetup(): void {
        // A watching run never ends, so there each round prints for itself.
        if (!process.argv.some((flag) => flag === '--watch' || flag === '-w'))
          printTallies = gatherTallies();
      },
      mochaGlobalTeardown: (): void => printTallies?.(),
    };
  });
}

function rootHooks(lifecycle: Lifecycle): Record<string, (this: HookContext) => void> {
  /** The latest try of each test, by its first. */
  const tries = new WeakMap<Test, RunningTest>();
  let current: { running: RunningTest; test: Test; fn: TestFunction | undefined } | undefined;

  const end = (): void => {
    if (current === undefined) return;
    current.test.fn = current.fn;
    lifecycle.end(current.running);
    current = undefined;
  };

  return {
    beforeAll(): void {
      const { testFiles } = lifecycle.snapshots;
      for (const test of testsIn(this.test.parent)) testFiles.add(fileOf(test));
    },

    beforeEach(): void {
      // A hook that throws can keep ours from running.
      end();
      const test = this.currentTest;
      const first = test.retriedTest() ?? test;
      const facts = { file: fileOf(test), titles: test.titlePath(), earlier: tries.get(first) };
      const running = lifecycle.begin(facts);
      tries.set(first, running);
      // A retry is a copy that was made while the function was wrapped.
      const fn = first.fn;
      current = { running, test, fn };
      if (fn !== undefined) test.fn = withVerdict(fn, test, running);
    },

    afterEach(): void {
      if (current === undefined) return;
      const { running, test } = current;
      const failures = running.takeFailures();
      end();
      // These come from `afterEach` hooks, or from a test that timed out or threw in a callback.
      if (test.state === 'failed') asOneFailure([test.err, ...failures], 'add-frames');
      else if (test.state === 'passed' && failures.length > 0)
        this.test.error(asOneFailure(failures, 'add-frames'));
    },

    afterAll(): void {
      end();
      const root = this.test.parent;
      const spared = new Map<string, Spared[]>();
      for (const test of testsIn(root).filter(({ state }) => state !== 'passed')) {
        const list = spared.get(fileOf(test)) ?? [];
        list.push({ titles: test.titlePath() });
        spared.set(fileOf(test), list);
      }
      const tally = lifecycle.finish(
        root.hasOnly() ? () => [{ titles: [] }] : (file) => spared.get(file) ?? [],
      );
      reportTally(tally);
      if (tally.troubles.length > 0) throw unsaved(tally.troubles);
    },
  };
}

function fileOf({ file }: Test): string {
  return file ?? '';
}
