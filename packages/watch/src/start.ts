import { session } from '@tellwhy/expect';
import { kindOfRun, wishes } from '@tellwhy/journal';
import { listenToCalls } from '@tellwhy/mock';
import { auditWatcher } from './audit/watcher.ts';
import { linesWatcher, type SourceMaps } from './lines/watcher.ts';
import { followTests, type Watcher } from './tests.ts';
import { noteCall } from './trail/mock-calls.ts';
import { noteSurplusCalls, trailWatcher } from './trail/way.ts';

/**
 * Starts the watchers of this kind of run. `starter` gives the runner's own object for the test that
 * started the running code, if any did.
 */
export function startWatching(starter: () => object | undefined, mapOf?: SourceMaps): void {
  const watchers: Watcher[] = [];
  if (kindOfRun === 'explain') {
    watchers.push(trailWatcher());
    const lines = wishes.includes('suspects') ? linesWatcher(mapOf) : undefined;
    if (lines !== undefined) watchers.push(lines);
    listenToCalls(noteCall);
    session.onFailure = noteSurplusCalls;
  }
  if (kindOfRun === 'audit') watchers.push(auditWatcher());
  followTests(starter, watchers);
}
