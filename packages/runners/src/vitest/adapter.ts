import { arrayOf, not, stringMatching } from '@tellwhy/asymmetric';
import { globalState } from '@tellwhy/equality';
import {
  AssertionError,
  configure,
  type Settings,
  session,
  expect as standalone,
} from '@tellwhy/expect';
import { followColourOf } from '@tellwhy/print';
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

const installed = globalState('vitest', () => new WeakMap<HostExpect, HostExpect>());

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
  // So that a test which looks for chai's class still finds it.
  Object.setPrototypeOf(AssertionError.prototype, vitest.chai.AssertionError.prototype);
  const { utils } = vitest.expect.anything().getMatcherContext();
  followColourOf(() => utils.EXPECTED_COLOR('x') !== 'x');

  const replacements = replaceMatchers(vitest);
  const { TestRunner } = vitest;
  // Before 4.1, there is no way to the current test. Failures are ours all the same.
  if (TestRunner === undefined) return vitest.expect;

  const Front = frontChain(vitest, replacements);
  const expect = inFrontOf(vitest.expect, Front, () => TestRunner.getCurrentTest());
  enterTestContexts(TestRunner, Front);
  redirectStandalone(expect);
  return expect;
}

/** An `expect` that starts our chain, and inherits all else from `host`, also what is added later. */
function inFrontOf(
  host: HostExpect,
  Front: FrontChain,
  currentTest: () => Task | undefined,
): HostExpect {
  const state = host.getState();
  const expect = (received: unknown, message?: string): object => {
    // Vitest counts calls of `expect`, not of matchers.
    state.assertionCalls++;
    return new Front(received, message, currentTest());
  };
  // Libraries look up the state of an `expect` by its identity.
  hostGlobal<WeakMap<object, object>>('matchers-object').set(expect, state);
  // Vitest's own keeps the place of a global expression between uses.
  host.not.stringMatching = not.stringMatching;
  return Object.assign(Object.setPrototypeOf(expect, host), { stringMatching });
}

function enterTestContexts(TestRunner: Runner, Front: FrontChain): void {
  const { extendTaskContext } = TestRunner.prototype;
  TestRunner.prototype.extendTaskContext = function (context: TestContext): TestContext {
    // Vitest defines `expect` for good, so it does that on a stand-in.
    const standIn: TestContext = extendTaskContext.call(this, Object.create(context));
    let expect: HostExpect | undefined;
    const get = (): HostExpect => {
      expect ??= inFrontOf(standIn.expect, Front, () => context.task);
      return expect;
    };
    return Object.defineProperties(context, {
      ...Object.getOwnPropertyDescriptors(standIn),
      expect: { get },
    });
  };
}

/** The `expect` of `tellwhy` then counts for the test, has snapshots, and gives Vitest's verdicts. */
function redirectStandalone(expect: HostExpect): void {
  for (const key of Object.keys(standalone)) Reflect.deleteProperty(standalone, key);
  Object.setPrototypeOf(standalone, expect);
  Object.assign(standalone, {
    arrayOf,
    not: Object.assign(Object.create(expect.not), { arrayOf: not.arrayOf }),
  });
  session.begin = (received, message) => expect(received, message as string | undefined);
}
