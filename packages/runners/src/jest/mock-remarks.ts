import { session } from '@tellwhy/expect';
import { forgetIncidents } from '@tellwhy/mock';
import { notingSpies, type SpyOn } from '../noting-spies.ts';
import { listenToCircus, loadedByJest } from './circus.ts';

const UNWRAPPED = Symbol.for('tellwhy.unwrapped');

/** Notes where `jest.spyOn` puts its spies. Each module has a `jest` of its own, so the class behind them is wrapped. */
export function watchSpies(): void {
  // Jest loads this module more than once for a test file.
  if (session.runner.spiedPlaces !== undefined) return;
  const places = new WeakMap();
  session.runner.spiedPlaces = places;
  for (const exported of loadedByJest(/[\\/]jest-mock[\\/]build[\\/]index\.js$/).values()) {
    const methods: { spyOn: SpyOn } | undefined = Object(exported).ModuleMocker?.prototype;
    if (methods === undefined) continue;
    // A test file that failed to load may have left its wrapper in place.
    const spyOn: SpyOn = Reflect.get(methods.spyOn, UNWRAPPED) ?? methods.spyOn;
    // The class outlives this test file, and the wrapper would keep the whole file in memory.
    const willUnwrap = listenToCircus(({ name }) => {
      if (name === 'teardown') methods.spyOn = spyOn;
    });
    if (willUnwrap)
      methods.spyOn = Object.assign(notingSpies(spyOn, places), { [UNWRAPPED]: spyOn });
  }
}

/** Two rows of a table or two tries of a test have one name, and must not share what their mocks did. */
export function endIncidentsWithTests(): void {
  listenToCircus(({ name, test }) => {
    if (name === 'test_done' && !test.concurrent) forgetIncidents();
  });
}
