import type { TestContext } from 'node:test';
import { globalState } from '@tellwhy/equality/runtime';
import { isError } from '@tellwhy/equality/values';
import { isReported, noteTestFile } from '@tellwhy/journal';
import { nameRunner } from '@tellwhy/mock';
import { asOneFailure, failureOfSnapshots } from '../lifecycle/failures.ts';
import { Lifecycle } from '../lifecycle/lifecycle.ts';
import { standsFor } from '../lifecycle/noting.ts';
import type { RunningTest } from '../lifecycle/running-test.ts';
import { callToVerdict } from '../lifecycle/verdict.ts';
import { gatherEvidence } from './evidence.ts';
import { FailureNotes } from './noting.ts';
import { Resources, type Step, type TestResource, titlesOf } from './resources.ts';
import { TestFiles } from './test-files.ts';

const UPDATE = '--test-update-snapshots';

/** Gives the tests of node:test their counts, their soft failures and their snapshots. */
export function enterNodeTest(): void {
  globalState('node-test', install);
}

function install(): Lifecycle {
  nameRunner('node:test');
  const hasSwitch =
    process.allowedNodeEnvironmentFlags.has(UPDATE) ||
    Number.parseInt(process.versions.node, 10) >= 22;
  const lifecycle = new Lifecycle(
    hasSwitch ? { name: UPDATE, isOn: process.execArgv.includes(UPDATE) } : undefined,
  );
  const begun = new WeakMap<TestResource, RunningTest>();
  const around = ({ owner, context, args, call }: Step): unknown => {
    const test = resources.testOf(context);
    // Node gives the hooks of a suite that stands inside a test the context of that test.
    if (test !== undefined && !test.skipped && !begun.has(test)) {
      // This listener must come before the one with which `begin` ends the test.
      if (notes !== undefined)
        context.signal.addEventListener('abort', () => notes.note(test, begun.get(test)));
      begun.set(test, begin(lifecycle, files.of(test), test, context));
    }
    const running = test && begun.get(test);
    if (running === undefined || owner !== test || !test.expectFailure)
      return lifecycle.within(running, () => call(args));
    // Node judges a test with `expectFailure` before any hook runs, so its soft failures are thrown
    // here.
    const verdict = (): unknown[] => (test.skipped ? [] : running.verdict('add-frames'));
    return lifecycle.within(running, () =>
      callToVerdict({ call, args, hasDone: args.length > 1 }, verdict),
    );
  };
  const resources: Resources = new Resources(around);

  const files = new TestFiles(resources);
  const notes = isReported ? new FailureNotes(resources, files) : undefined;
  const evidenceOf = gatherEvidence(resources, files);
  // A root hook would be too early: it runs as soon as no test is waiting, and a file may declare
  // more.
  process.once('exit', (code) => {
    // A file whose tests are all skipped has begun none.
    for (const test of resources.tests) noteTestFile(files.of(test));
    notes?.noteRest(code);
    const tally = lifecycle.finish((file) => evidenceOf(file, code));
    const failure = failureOfSnapshots(tally);
    lifecycle.print([tally], failure === undefined ? '' : `${failure.stack}\n`);
    if (failure !== undefined) process.exitCode = code || 1;
  });
  return lifecycle;
}

function begin(
  lifecycle: Lifecycle,
  file: string,
  test: TestResource,
  context: TestContext,
): RunningTest {
  const running = lifecycle.begin({
    file,
    titles: titlesOf(test),
    timeout: test.timeout ?? undefined,
    isFailing: Boolean(test.expectFailure),
  });
  // The hook belongs to this test, because the error of a shared hook fails all concurrent tests.
  // It adds itself again to come last, because a hook that throws keeps later ones from cleaning
  // up.
  context.after(() => context.after(() => conclude(running, test, context)));
  context.signal.addEventListener('abort', () => {
    running.hasTimedOut = test.cancelled;
    lifecycle.end(running, test.passed && !test.skipped);
  });
  return running;
}

function conclude(
  running: RunningTest,
  test: TestResource,
  context: TestContext & { error?: Error | null },
): void {
  const failures = running.takeFailures();
  const { error: failure } = context;
  if (!failure) {
    if (failures.length > 0 && !test.skipped) throw forReport(asOneFailure(failures, 'add-frames'));
    return;
  }
  // Node wraps what was thrown, and reports the cause.
  const thrown = isError(failure.cause) ? failure.cause : failure;
  const whole = forReport(asOneFailure([thrown, ...failures], 'add-frames'));
  if (thrown !== failure) failure.cause = whole;
}

/**
 * Returns a plain copy of one of Tellwhy's errors. Node would send the values behind its getters to
 * the reporters, which print them all.
 */
function forReport(error: unknown): unknown {
  if (!isError(error) || !('getErrorMessage' in error)) return error;
  const { name, message, stack, cause } = error;
  const plain = Object.defineProperty(new Error(message, cause ? { cause } : {}), 'name', {
    value: name,
  });
  standsFor(plain, [error]);
  return Object.assign(plain, { stack });
}
