import { attempt } from '@tellwhy/equality/runtime';
import { auditing, session, settings } from '@tellwhy/expect';
import { note } from '@tellwhy/journal';
import { listenToCalls, listenToStubs } from '@tellwhy/mock';
import type { Watcher } from '../tests.ts';
import { auditor } from './assertions.ts';
import { stopWatchingEvery, watchEveryIn } from './empty-every.ts';
import { noteFailure } from './failures.ts';
import { notesOf } from './notes.ts';
import { noteCalled, watchBranch, watchOnce } from './stubs.ts';

/** Starts to listen to assertions and mocks. The watcher writes what each test did to the journal. */
export function auditWatcher(): Watcher {
  auditing.auditor = auditor;
  session.onFailure = noteFailure;
  listenToCalls(noteCalled);
  listenToStubs({ onOnce: watchOnce, onBranch: watchBranch });
  return {
    begin: ({ file }) => watchEveryIn(file),
    end(test, hasEndedWell) {
      stopWatchingEvery();
      const { file, name = '', isFailing } = test;
      const { visits, turns, suspects } = notesOf(test);
      const hasPassed = hasEndedWell && !isFailing;
      note({
        type: 'audited-test',
        file,
        name,
        hasPassed,
        hasAsserted: turns > 0,
        reached: Array.from(visits.values(), ({ place, clues }) => ({ place, clues })),
        suspicions: hasPassed ? suspects.flatMap((suspect) => attempt(suspect) ?? []) : [],
        rulesOff: rulesOff(),
      });
      // These functions hold the test's values, and a runner keeps its tests until the end of the
      // file.
      suspects.length = 0;
    },
  };
}

/**
 * Notes a test or a suite that did not run. Without a name, any test of the file may be missing.
 */
export function noteLeftOut(file: string, name = ''): void {
  const nothing = { hasAsserted: false, reached: [], suspicions: [], rulesOff: [] };
  note({ type: 'audited-test', file, name, hasPassed: false, ...nothing });
}

function rulesOff(): string[] {
  const switches = Object.entries(typeof settings.rules === 'object' ? settings.rules : {});
  return switches.filter(([, isOn]) => isOn === false).map(([name]) => name);
}
