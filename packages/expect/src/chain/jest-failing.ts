import { runnerName } from '@tellwhy/mock';
import { session } from '../state.ts';

/** A test or a describe block, as jest-circus keeps it. */
interface Entry {
  readonly children?: readonly Entry[];
  readonly concurrent?: boolean;
  readonly failing?: boolean;
  /** Null until the test has ended. */
  readonly status?: string | null;
}

interface Circus {
  readonly currentlyRunningTest: Entry | null;
  readonly rootDescribeBlock: Entry;
}

/** True inside Jest's `test.failing`, which accepts only a failure that is thrown. */
export function isInJestsFailingTest(): boolean {
  if (runnerName() !== 'Jest') return false;
  const { currentTestIdentity, currentConcurrentTestName } = session.state;
  // Jest 30 tells which test is running.
  if (typeof currentTestIdentity === 'function')
    return Object(currentTestIdentity()).failing === true;

  const circus = circusState();
  if (circus === undefined) return false;
  const isRunning = circus.currentlyRunningTest?.failing === true;
  // Jest 28 and 29 start concurrent tests ahead of their turn, so any unfinished one may be the caller.
  const mayBeConcurrent = hasConcurrentFailing(circus.rootDescribeBlock);
  if (currentConcurrentTestName === undefined) return isRunning || mayBeConcurrent;
  return currentConcurrentTestName() === undefined ? isRunning : mayBeConcurrent;
}

/** jest-circus keeps its state under an unregistered symbol, which only its description can find. */
function circusState(): Circus | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  return key && Reflect.get(globalThis, key);
}

function hasConcurrentFailing({ children, concurrent, failing, status }: Entry): boolean {
  return children?.some(hasConcurrentFailing) ?? Boolean(concurrent && failing && !status);
}
