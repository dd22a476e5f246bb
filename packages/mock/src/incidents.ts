import { globalState } from '@tellwhy/equality/runtime';
import type { AnyFunction } from './types.ts';

/** A call that may not have gone as the test meant. It is told if an assertion fails in that test. */
export type Incident = { readonly args: unknown[] } & (
  | { readonly kind: 'leftover' }
  | {
      readonly kind: 'unmatched';
      readonly branches: readonly { readonly args: unknown[] }[];
      /** The mock has an implementation for such calls, so the test may well have meant it. */
      readonly hasDefault: boolean;
    }
);

/** Only the latest mocks and their first incidents are kept, so that a long run holds on to little. */
const MOST_MOCKS = 20;
const MOST_OF_ONE_MOCK = 20;

const log = globalState('incidents', () => ({
  byMock: new Map<AnyFunction, { test: unknown; incidents: Incident[] }>(),
  runningTest: (): unknown => undefined,
}));

/** `runningTest` gives what stands for the running test, or undefined if no adapter knows of one. */
export function ownIncidentsBy(runningTest: () => unknown): void {
  log.runningTest = runningTest;
}

export function noteIncident(mock: AnyFunction, incident: Incident): void {
  const { byMock } = log;
  const test = log.runningTest();
  const known = byMock.get(mock);
  if (known !== undefined && known.test === test) {
    if (known.incidents.length < MOST_OF_ONE_MOCK) known.incidents.push(incident);
    return;
  }
  byMock.delete(mock);
  byMock.set(mock, { test, incidents: [incident] });
  if (byMock.size > MOST_MOCKS) byMock.delete([...byMock.keys()][0]);
}

/** Those of the running test. Where tests cannot be told apart, each incident is given only once. */
export function incidentsOf(): [mock: AnyFunction, incidents: readonly Incident[]][] {
  const running = log.runningTest();
  const own = [...log.byMock].filter(([, { test }]) => test === running);
  if (running === undefined) for (const [mock] of own) log.byMock.delete(mock);
  return own.map(([mock, { incidents }]) => [mock, incidents]);
}

/** For a runner that knows its tests only by their names, which may repeat. */
export function forgetIncidents(): void {
  log.byMock.clear();
}
