import type { Core } from '@tellwhy/expect';
import { callerName, possibleCallers } from './concurrent-tests.ts';
import { type ChaiAssertion, currentTest, hostState, type Task } from './host.ts';
import { spiedPlaces } from './mocks.ts';
import { noteSurplusArguments } from './statics.ts';
import { isStrict, worker } from './worker.ts';

/**
 * Connects the core to Vitest. It is called when the core loads, for a failure or because a test
 * imports it.
 */
export function connect(core: Core): void {
  const { chai, expect, Snapshots } = worker.vitest;
  const { AssertionError, host, session } = core;
  worker.core = core;

  // A failure must still be an `instanceof` chai's `AssertionError`, as tests check for that.
  Object.setPrototypeOf(AssertionError.prototype, chai.AssertionError.prototype);
  AssertionError.prototype.toJSON = function (): object {
    return worker.load().forReporters(this);
  };
  host.wantsPlainMessages = true;
  host.snapshotMatchers = Snapshots;

  core.nameRunner('Vitest');
  session.hasAdapter = true;
  session.runner = {
    count: (): void => void expect.getState().assertionCalls++,
    watchTest(): { owner: unknown } | undefined {
      const tests = possibleCallers();
      return tests.length > 0 ? worker.load().watchTests(tests) : undefined;
    },
    turn: () => ({ file: hostState().filepath, test: currentTest() }),
    testName: callerName,
    spiedPlaces,
    hasMatcher: (name) => name in chai.Assertion.prototype,
    admitFunctionMatchers: () => worker.load().admitFunctionMatchers(),
  };

  // The `expect` of `tellwhy` then counts for the test, has snapshots, and gives Vitest's verdicts.
  for (const key of Object.keys(core.expect)) Reflect.deleteProperty(core.expect, key);
  Object.setPrototypeOf(core.expect, expect);
  session.begin = (received, [message]) => expect(received, message);

  noteSurplusArguments(core);
  watchChains();
}

/** Every `expect()` in a test calls `withTest`, so that is where strict mode sees a chain begin. */
function watchChains(): void {
  const { prototype } = worker.vitest.chai.Assertion;
  const { withTest } = prototype;
  prototype.withTest = function entry(this: ChaiAssertion, test: unknown): unknown {
    const assertion = withTest.call(this, test) as ChaiAssertion;
    const tests = isStrict() ? possibleCallers(test as Task) : [];
    return tests.length > 0 ? worker.load().watchChain(assertion, tests, entry) : assertion;
  };
}
