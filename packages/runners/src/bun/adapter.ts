import { globalState, host, isSwitchedOff } from '@tellwhy/equality/runtime';
import { expect, session, settings } from '@tellwhy/expect';
import { isReported, noteTestFile } from '@tellwhy/journal';
import { followRunner, jest, nameRunner } from '@tellwhy/mock';
import { useBunsFormat } from '@tellwhy/snapshot';
import { framesIn } from '@tellwhy/stack';
import { asOneFailure, failureOfSnapshots } from '../lifecycle/failures.ts';
import { Lifecycle } from '../lifecycle/lifecycle.ts';
import type { RunningTest } from '../lifecycle/running-test.ts';
import { callToVerdict, type TestCall } from '../lifecycle/verdict.ts';
import { rememberPatterns } from './asymmetric.ts';
import { callBody, Declarations, watched } from './declarations.ts';
import { evidenceOf, type TestFile } from './evidence.ts';
import { bunsFormat } from './format.ts';
import { markingHooks } from './hooks.ts';
import { type BunTest, currentFile, type Task, titlesOf } from './host.ts';
import { keepNativeMatchers } from './native-matchers.ts';
import { noteTry, watchLoading } from './noting.ts';
import { PendingAssertions } from './pending.ts';
import { endSpiesWithTheirFile } from './spies.ts';
import { updateSwitch } from './update-switch.ts';

/** Makes Tellwhy the `expect` of `bun:test`, with counts, soft failures and snapshots. */
export function enterBun(): void {
  if (!('Bun' in globalThis))
    throw new Error('tellwhy/bun is for Bun: bun test --preload tellwhy/bun');
  if (!isSwitchedOff()) globalState('bun', () => install(require('bun:test')));
}

function install(module: BunTest): Lifecycle {
  const bun = { ...module };
  if (bun.aroundEach === undefined) throw new Error('tellwhy/bun needs Bun 1.5 or later.');
  nameRunner('Bun');
  followRunner(endSpiesWithTheirFile(bun));
  useBunsFormat(bunsFormat(bun));
  for (const side of [expect, expect.not]) rememberPatterns(side);
  const lifecycle = new Lifecycle(updateSwitch());
  const pending = new PendingAssertions();
  session.runner.follow = (assertion) => pending.follow(assertion);
  const files = new Map<string, TestFile>();
  const fileAt = (path: string): TestFile => {
    const file = files.get(path) ?? {
      declarations: new Declarations((call, isFailing) => runTest(call, isFailing, pending)),
      tries: new Map(),
    };
    files.set(path, file);
    return file;
  };

  bun.aroundEach(async (run, { task }) => {
    const { tries } = fileAt(task.file.filepath);
    const titles = titlesOf(task);
    const earlier = tries.get(task.id)?.running;
    const running = lifecycle.begin({
      file: task.file.filepath,
      titles,
      earlier,
      timeout: task.timeout,
    });
    const errorsBefore = task.result.errors?.length ?? 0;
    const thrown = (): unknown[] => task.result.errors?.slice(errorsBefore) ?? [];
    await lifecycle.within(running, run);
    // A time-out is the one failure that comes with no error.
    running.hasTimedOut = task.result.state === 'fail' && thrown().length === 0;
    const failures = running.takeFailures();
    const hasPassed =
      task.result.state === 'pass' && failures.length === 0 && !running.state.testFailing;
    tries.set(task.id, { running, hasPassed });
    const isExcused = task.result.state === (running.state.testFailing ? 'fail' : 'skip');
    if (isReported && !isExcused)
      noteTry(task, running, [...failuresOf(task, running, thrown()), ...failures]);
    lifecycle.end(running, hasPassed);
    if (failures.length > 0 && !isExcused) throw asOneFailure(failures, 'runner-frames');
  });

  const noteUnloaded = isReported ? watchLoading() : undefined;
  bun.afterAll(async () => {
    await noteUnloaded?.((path) => Boolean(files.get(path)?.tries.size));
    const tally = lifecycle.finish((path) => evidenceOf(path, fileAt(path)));
    files.clear();
    lifecycle.print([tally]);
    const failure = failureOfSnapshots(tally);
    if (failure !== undefined) throw failure;
  });

  host.mendFrames = (trace) => {
    const frames = framesIn(trace);
    const end = frames.findIndex(({ name }) => name === callBody.name);
    const users = end === -1 ? frames : frames.slice(0, end);
    if (users.length > 0) return users.map(({ text }) => text).join('\n');
    // Bun drops the frame of a test that ends in the call, as `() => expect(a).toBe(b)` does.
    const { currentTestName = '', testPath = '' } = expect.getState();
    return files.get(testPath)?.declarations.frameOf(currentTestName, testPath) ?? '';
  };
  keepNativeMatchers(bun.expect);
  const declarations = (): Declarations => {
    noteTestFile(currentFile());
    return fileAt(currentFile()).declarations;
  };
  Object.assign(module, markingHooks(bun, lifecycle, declarations));
  replaceModule(module, bun, declarations);
  return lifecycle;
}

/** Returns the failures of one try, with a message for those that Bun reports without an error. */
function failuresOf(task: Task, running: RunningTest, thrown: unknown[]): unknown[] {
  if (running.hasTimedOut) return [`test timed out after ${task.timeout}ms`];
  if (task.result.state === 'fail') return thrown;
  return running.state.testFailing ? ['This test is meant to fail, and it passed.'] : [];
}

/**
 * Calls a test's function. Bun judges a `test.failing` by how that function ends, so its soft
 * failures are thrown from there.
 */
function runTest(call: TestCall, isFailing: boolean, pending: PendingAssertions): unknown {
  const { state } = session;
  const running = state.runningTest as RunningTest | undefined;
  state.testFailing = isFailing;
  running?.keeper.enterHook(undefined);
  const verdict = (): unknown[] => (isFailing && running?.verdict('runner-frames')) || [];
  return callToVerdict(call, () => pending.waitFor(state)?.then(verdict) ?? verdict());
}

/**
 * Replaces the exports of `bun:test`. An `import` and the globals get them from a module mock, and
 * `require` gets them from `module` itself.
 */
function replaceModule(module: BunTest, bun: BunTest, declarations: () => Declarations): void {
  const declarers = ['test', 'it', 'xtest', 'xit', 'describe', 'xdescribe'].map((name) => {
    const way = { isSuite: name.endsWith('describe'), words: [] };
    return [name, watched(bun[name] as () => unknown, way, declarations)];
  });
  const replaced = Object.assign(module, Object.fromEntries(declarers), { expect });
  session.runner.offerJest = (offered = bun.jest as object): void => {
    Object.assign(replaced, { jest: offered });
    bun.mock.module('bun:test', () => ({ ...replaced, default: replaced }));
  };
  session.runner.offerJest(settings.globals ? jest : undefined);
}
