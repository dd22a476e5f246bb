import { type Fields, globalState, host as runner } from '@tellwhy/equality';
import {
  AssertionError,
  configure,
  type Entry,
  type Settings,
  session,
  expect as standalone,
} from '@tellwhy/expect';

import { replaceMatchers } from './chai-matchers.ts';
import { type FrontChain, frontChain } from './front-chain.ts';
import {
  type HostExpect,
  hostGlobal,
  type Runner,
  type Task,
  type TestContext,
  type Vitest,
} from './host.ts';
import { watchForMatcher } from './loose-ends.ts';
import { runnerOf } from './runner.ts';
import { addCombinators, addStatics, widenSatisfy } from './statics.ts';

const installed = globalState('vitest', () => new WeakMap<HostExpect, HostExpect>());

/** Starts a chain. `entry` is the function that the user called. */
type Start = (received: unknown, message: unknown, entry: Entry, isSoft: boolean) => object;

/** Gives the `expect` that takes the place of Vitest's, in this worker. */
export function enterVitest(vitest: Vitest, options: Settings): HostExpect {
  configure(options);
  const expect = installed.get(vitest.expect) ?? install(vitest);
  installed.set(vitest.expect, expect);
  if (Reflect.get(globalThis, 'expect') === vitest.expect)
    Reflect.set(globalThis, 'expect', expect);
  return expect;
}

function install(vitest: Vitest): HostExpect {
  const { chai, expect: host, TestRunner } = vitest;
  // So that a test which looks for chai's class still finds it.
  Object.setPrototypeOf(AssertionError.prototype, chai.AssertionError.prototype);
  runner.hasColour = () => host.anything().getMatcherContext().utils.EXPECTED_COLOR('x') !== 'x';
  runner.paintsMessages = true;
  runner.snapshotMatchers = vitest.Snapshots;

  const ours: Fields = { ...standalone };
  const oursNot: Fields = { ...standalone.not };
  // The `expect` of each test context is copied from chai's, and all share one `not`.
  addStatics(host, ours);
  addStatics(chai.expect, ours);
  addStatics(host.not, oursNot);
  addCombinators(host);

  session.runner = runnerOf(vitest);
  session.hasAdapter = true;

  const replacements = replaceMatchers(vitest, (expect) => {
    widenSatisfy(expect, ours);
    widenSatisfy(expect.not, oursNot);
  });
  // Before 4.1, there is no way to the current test. Failures are ours all the same.
  if (TestRunner === undefined) return host;

  const Front = frontChain(vitest, replacements);
  const start = starter(host, Front, () => TestRunner.getCurrentTest());
  const expect = inFrontOf(host, start);
  enterTestContexts(TestRunner, Front);

  // The `expect` of `tellwhy` then counts for the test, has snapshots, and gives Vitest's verdicts.
  for (const key of Object.keys(standalone)) Reflect.deleteProperty(standalone, key);
  Object.setPrototypeOf(standalone, expect);
  session.begin = (received, [message], entry) => start(received, message, entry, false);
  return expect;
}

function starter(host: HostExpect, Front: FrontChain, currentTest: () => Task | undefined): Start {
  const state = host.getState();
  return (received, message, entry, isSoft) => {
    // Vitest counts calls of `expect`, not of matchers.
    state.assertionCalls++;
    const test = currentTest();
    return new Front(
      received,
      message as string | undefined,
      test,
      isSoft,
      watchForMatcher(test, entry),
    );
  };
}

/** An `expect` that starts our chain, and inherits all else from `host`, also what is added later. */
function inFrontOf(host: HostExpect, start: Start): HostExpect {
  const expect = (received: unknown, message?: string): object =>
    start(received, message, expect, false);
  const soft = (received: unknown, message?: string): object =>
    start(received, message, soft, true);
  // Libraries look up the state of an `expect` by its identity.
  hostGlobal<WeakMap<object, object>>('matchers-object').set(expect, host.getState());
  return Object.assign(Object.setPrototypeOf(expect, host), { soft });
}

function enterTestContexts(TestRunner: Runner, Front: FrontChain): void {
  const { extendTaskContext } = TestRunner.prototype;
  TestRunner.prototype.extendTaskContext = function (context: TestContext): TestContext {
    // Vitest defines `expect` for good, so it does that on a stand-in.
    const standIn: TestContext = extendTaskContext.call(this, Object.create(context));
    let expect: HostExpect | undefined;
    const get = (): HostExpect => {
      expect ??= inFrontOf(
        standIn.expect,
        starter(standIn.expect, Front, () => context.task),
      );
      return expect;
    };
    return Object.defineProperties(context, {
      ...Object.getOwnPropertyDescriptors(standIn),
      expect: { get },
    });
  };
}
