import { resolve } from 'node:path';
import type { TestContext } from 'node:test';
import { globalState, isError } from '@tellwhy/equality';
import { type Spared, summaryOf } from '@tellwhy/snapshot';
import { asOneFailure, unsaved } from '../lifecycle/failures.ts';
import { Lifecycle } from '../lifecycle/lifecycle.ts';
import type { RunningTest } from '../lifecycle/running-test.ts';
import { Resources, type TestResource, titlesOf } from './resources.ts';

const UPDATE = '--test-update-snapshots';

/** The exit code of a module whose top-level `await` never ends. */
const UNSETTLED = 13;

/** Gives the tests of node:test their counts, their soft failures and their snapshots. */
export function enterNodeTest(): void {
  globalState('node-test', install);
}

function install(): Lifecycle {
  const hasSwitch =
    process.allowedNodeEnvironmentFlags.has(UPDATE) ||
    Number.parseInt(process.versions.node, 10) >= 22;
  const lifecycle = new Lifecycle(
    hasSwitch ? { name: UPDATE, isOn: process.execArgv.includes(UPDATE) } : undefined,
  );
  const begun = new WeakMap<TestResource, RunningTest>();
  const resources: Resources = new Resources((context, call) => {
    const test = resources.testOf(context);
    // Node gives the hooks of a suite that stands inside a test the context of that test.
    if (test !== undefined && !test.skipped && !begun.has(test))
      begun.set(test, begin(lifecycle, test, context));
    return lifecycle.within(test && begun.get(test), call);
  });
  saveAtExit(lifecycle, resources);
  return lifecycle;
}

function fileOf(test: TestResource): string {
  return resolve(test.entryFile ?? process.argv[1] ?? '');
}

function begin(lifecycle: Lifecycle, test: TestResource, context: TestContext): RunningTest {
  const facts = {
    file: fileOf(test),
    titles: titlesOf(test),
    isFailing: Boolean(test.expectFailure),
  };
  const running = lifecycle.begin(facts);
  // A hook of the test's own, because the error of a shared one fails all that run beside it. And it
  // puts itself last, because a hook that throws keeps later ones from cleaning up.
  context.after(() => context.after(() => conclude(running, context)));
  context.signal.addEventListener('abort', () => lifecycle.end(running));
  return running;
}

function conclude(running: RunningTest, context: TestContext & { error?: Error | null }): void {
  const failures = running.takeFailures();
  const { error: failure } = context;
  if (!failure) {
    if (failures.length > 0) throw forReport(asOneFailure(failures, 'add-frames'));
    return;
  }
  // Node wraps what was thrown, and reports the cause.
  const thrown = isError(failure.cause) ? failure.cause : failure;
  const whole = forReport(asOneFailure([thrown, ...failures], 'add-frames'));
  if (thrown !== failure) failure.cause = whole;
}

/** Node sends the values behind our errors' getters to its reporters, which print them all. */
function forReport(error: unknown): unknown {
  if (!isError(error) || !('getErrorMessage' in error)) return error;
  const { name, message, stack, cause } = error;
  const plain = Object.defineProperty(new Error(message, cause ? { cause } : {}), 'name', {
    value: name,
  });
  return Object.assign(plain, { stack });
}

/** Not in a root hook: that runs as soon as no test is waiting, and a file may declare more. */
function saveAtExit(lifecycle: Lifecycle, resources: Resources): void {
  let hasEnded = process.execArgv.includes('--test-force-exit');
  let hasCrashed = false;
  process.once('beforeExit', () => {
    hasEnded = true;
  });
  process.once('uncaughtExceptionMonitor', () => {
    hasCrashed = true;
  });
  process.once('exit', (code) => {
    const isWhole = hasEnded && !hasCrashed && code !== UNSETTLED;
    const sparedIn = (file: string): Spared[] =>
      resources.tests
        .filter((test) => fileOf(test) === file && !hasPassed(test))
        .map((test) => ({ titles: titlesOf(test) }));
    const tally = lifecycle.finish(isWhole ? sparedIn : () => [{ titles: [] }]);
    process.stderr.write(summaryOf([tally]));
    if (tally.troubles.length === 0) return;
    process.stderr.write(`${unsaved(tally.troubles).stack}\n`);
    process.exitCode = code || 1;
  });
}

function hasPassed({ passed, skipped, isTodo, filtered }: TestResource): boolean {
  return passed && !skipped && !isTodo && !filtered;
}
