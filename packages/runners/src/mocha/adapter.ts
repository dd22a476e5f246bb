import { globalState } from '@tellwhy/equality/runtime';
import { session } from '@tellwhy/expect';
import { endTestFiles, isReported, noteTestFile } from '@tellwhy/journal';
import { nameRunner } from '@tellwhy/mock';
import { asOneFailure, failureOfSnapshots } from '../lifecycle/failures.ts';
import { Lifecycle } from '../lifecycle/lifecycle.ts';
import type { RunningTest } from '../lifecycle/running-test.ts';
import { evidenceIn } from './evidence.ts';
import { type Hook, type HookContext, type Test, type TestFunction, testsIn } from './host.ts';
import { noteMochasFailures } from './noting.ts';
import { Origins } from './origins.ts';
import { Tallies } from './tallies.ts';
import { withVerdict } from './verdict.ts';

/** What a module exports for `mocha --require`. */
export interface MochaPlugin {
  mochaHooks: Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', (this: object) => void>;
  mochaGlobalSetup(): void;
  mochaGlobalTeardown(): void;
}

/** Gives the tests of Mocha their counts, their soft failures and their snapshots. */
export function mochaPlugin(): MochaPlugin {
  return globalState('mocha', () => {
    nameRunner('Mocha');
    const [lifecycle, tallies] = [new Lifecycle(), new Tallies()];
    if (isReported) noteMochasFailures(() => Object(session.state).runningTest);
    return {
      // Mocha calls each with the context of a hook.
      mochaHooks: rootHooks(lifecycle, tallies) as MochaPlugin['mochaHooks'],
      mochaGlobalSetup(): void {
        // A run in watch mode never ends, so each round prints its own counts.
        if (!process.argv.some((flag) => flag === '--watch' || flag === '-w')) tallies.open();
      },
      mochaGlobalTeardown: (): void => lifecycle.print(tallies.all),
    };
  });
}

type RootHooks = Record<string, (this: HookContext) => void>;

function rootHooks(lifecycle: Lifecycle, tallies: Tallies): RootHooks {
  const origins = new Origins();
  /** The latest try of each test, by the `Test` of its first try. */
  const tries = new WeakMap<Test, RunningTest>();
  let current: { running: RunningTest; test: Test; fn: TestFunction | undefined } | undefined;

  const end = (): void => {
    if (current === undefined) return;
    current.test.fn = current.fn;
    current.running.hasTimedOut = current.test.timedOut === true;
    lifecycle.end(current.running, current.test.state === 'passed');
    // The hooks of the next suite would count as started by this test.
    lifecycle.enter(undefined);
    current = undefined;
  };

  const hooks: RootHooks = {
    beforeAll(): void {
      const root = this.test.parent;
      const { testFiles } = lifecycle.snapshots;
      for (const test of testsIn(root)) testFiles.add(fileOf(test));
      for (const file of testFiles) noteTestFile(file);
      // Root hooks run in the order of their definition. Tellwhy's are moved to the outside, so
      // that all others count as part of the test.
      const [before, after] = [root.getHooks('beforeEach'), root.getHooks('afterEach')];
      before.unshift(...takeOut(before, hooks.beforeEach));
      after.push(...takeOut(after, hooks.afterEach));
    },

    beforeEach(): void {
      // A hook that threw may have kept Tellwhy's `afterEach` from running.
      end();
      const test = this.currentTest;
      const first = test.retriedTest() ?? test;
      const running = lifecycle.begin({
        file: fileOf(test),
        fileDoubt: origins.doubtAbout(first),
        titles: test.titlePath(),
        timeout: test.timeout(),
        earlier: tries.get(first),
      });
      lifecycle.enter(running);
      tries.set(first, running);
      // Mocha copies a test for a retry while its function is wrapped, so the first try has the
      // original.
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
      endTestFiles();
      const tally = lifecycle.finish(evidenceIn(this.test.parent, origins));
      // A worker keeps the modules that its files share. A watching run drops them.
      if (!tallies.isWorker) lifecycle.expectReload();
      if (!tallies.add(tally)) lifecycle.print([tally]);
      const failure = failureOfSnapshots(tally);
      if (failure !== undefined) throw failure;
    },
  };
  return hooks;
}

function takeOut(hooks: Hook[], fn: unknown): Hook[] {
  const index = hooks.findIndex((hook) => hook.fn === fn);
  return index === -1 ? [] : hooks.splice(index, 1);
}

function fileOf({ file }: Test): string {
  return file ?? '';
}
