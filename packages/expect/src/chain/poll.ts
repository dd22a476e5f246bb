import { isObject } from '@tellwhy/equality/values';
import { AssertionError, errorAt, hide, setFailure } from '../report/assertion-error.ts';
import { type Entry, ownTraceOf, startStackAt } from '../report/error-stack.ts';
import { addValuesOfLastTry } from '../report/values-behind.ts';
import { session } from '../state.ts';
import type { Chain } from './chain.ts';
import { FakeTime } from './fake-time.ts';
import type { Assert } from './promises.ts';

// These are read at load, before a test can fake them.
const { setTimeout, clearTimeout } = globalThis;

/** The longest delay that a timer takes. */
const FOR_EVER = 2 ** 31 - 1;

/** Calls the chain's function until the matcher passes on its result. It starts when it is awaited. */
export function pollUntilPassing(
  chain: Chain,
  name: string,
  entry: Entry,
  assert: Assert,
): PromiseLike<unknown> {
  const refused = chain.promise || (/^toThrow|Snapshot$/.test(name) ? `${name}()` : '');
  if (refused !== '')
    throw startStackAt(
      new SyntaxError(`expect.poll() is not supported in combination with .${refused}`),
      entry,
    );
  const origin = errorAt(entry);
  let running: Promise<unknown> | undefined;
  const start = (): Promise<unknown> => {
    running ??= poll(chain, origin, assert);
    return running;
  };
  const lazy: Omit<Promise<unknown>, symbol> = {
    // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise.
    then: (...handlers) => start().then(...handlers),
    catch: (handler) => start().catch(handler),
    finally: (handler) => start().finally(handler),
  };
  return lazy;
}

async function poll(
  { received, options }: Chain,
  origin: AssertionError,
  assert: Assert,
): Promise<unknown> {
  const { interval = 50, timeout = 1000 } = options?.poll ?? {};
  const timers: ReturnType<typeof setTimeout>[] = [];
  const after = (delay: number): Promise<undefined> =>
    new Promise(
      (resolve) => void timers.push(setTimeout(resolve, Math.min(delay, FOR_EVER), undefined)),
    );
  let isLate = false;
  const deadline = after(timeout).then(() => {
    isLate = true;
  });

  // The last try, which starts at the deadline, gets one more interval.
  const givingUp = deadline.then(() => after(interval));

  // Fake time passes at once. When it is used up, real work still has until the real deadline.
  const fakeTime = new FakeTime(Math.min(timeout, FOR_EVER));

  let failure: unknown;
  try {
    for (let isLast = false; !isLast; ) {
      isLast = isLate;
      if (isLast) fakeTime.pass(timeout);
      // `expect.poll` has checked that `received` is a function.
      const reading = new Promise((resolve) => resolve((received as () => unknown)())).then(
        (value) => ({ value }),
      );
      // The function may itself be waiting for a fake timer, so fake time passes until it has
      // ended.
      const hasEnded = reading.then(
        () => true,
        () => true,
      );
      while (!isLate && fakeTime.canPass && !(await Promise.race([hasEnded, after(0)])))
        fakeTime.pass(interval);
      try {
        // A function that hangs must not hang the test.
        const read = await Promise.race([reading, givingUp]);
        if (read === undefined) break;
        return await uncounted(() => assert(read.value, atOrigin(origin)));
      } catch (error) {
        failure = error;
      }
      const pause = fakeTime.canPass ? 0 : interval;
      if (!isLast) fakeTime.pass(interval);
      await Promise.race([after(pause), deadline]);
    }
  } finally {
    for (const timer of timers) clearTimeout(timer);
    session.state.assertionCalls++;
  }
  addValuesOfLastTry(failure, { retried: received });
  throw timedOut(failure, origin, timeout);
}

/** Runs one try without counting it, as a whole poll is one assertion. */
async function uncounted(assert: () => unknown): Promise<unknown> {
  const { state } = session;
  const before = state.assertionCalls;
  try {
    return await assert();
  } finally {
    if (state.assertionCalls > before) state.assertionCalls--;
  }
}

function atOrigin(origin: AssertionError): AssertionError {
  return Object.assign(new AssertionError(), { stack: `${origin.name}: \n${ownTraceOf(origin)}` });
}

function timedOut(failure: unknown, origin: AssertionError, timeout: number): unknown {
  const sentence = `The matcher did not pass within ${timeout} ms.`;
  if (failure === undefined) {
    return setFailure(origin, {
      heading: `${sentence} The function of expect.poll() never gave a value.`,
    });
  }
  if (isObject(failure) && failure.cause === undefined && Object.isExtensible(failure)) {
    hide(failure, { cause: Object.assign(new Error(sentence), { stack: `Error: ${sentence}` }) });
  }
  return failure;
}
