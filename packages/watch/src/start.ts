import { session } from '@tellwhy/expect';
import { kindOfRun } from '@tellwhy/journal';
import { listenToCalls } from '@tellwhy/mock';
import { followTests, type Watcher } from './tests.ts';
import { noteCall } from './trail/mock-calls.ts';
import { noteSurplusCalls, trailWatcher } from './trail/way.ts';

/**
 * Starts the watchers of this kind of run. `starter` gives the runner's own object for the test that
 * started the running code, if any did.
 */
export function startWatching(starter: () => object | undefined): void {
  const watchers: Watcher[] = [];
  if (kindOfRun === 'explain') {
    watchers.push(trailWatcher());
    listenToCalls(noteCall);
    session.onFailure = noteSurplusCalls;
  }
  followTests(starter, watchers);
}
