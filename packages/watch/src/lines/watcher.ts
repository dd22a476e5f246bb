import type { Debugger, Profiler, Session } from 'node:inspector';
import { attempt } from '@tellwhy/equality/runtime';
import { isCountingBlocks } from '@tellwhy/inspect';
import { type LinesRun, note } from '@tellwhy/journal';
import { ownerOf, pathOf } from '@tellwhy/stack';
import type { WatchedTest, Watcher } from '../tests.ts';
import { ask, openSession } from '../trail/inspector.ts';
import { Points } from './points.ts';

/**
 * The key under which the session records whether Tellwhy started V8's counting. The session
 * outlives a test file of Jest.
 */
const ARE_OURS = Symbol.for('tellwhy.counts');

/** Gives the JSON of the source map of a module, for a runner that keeps those to itself. */
export type SourceMaps = (path: string) => string | undefined;

/** Notes which of the user's lines each test has run. It has to start before those are loaded. */
export function linesWatcher(mapOf: SourceMaps | undefined): Watcher | undefined {
  const session = attempt(openSession);
  if (session === undefined) return refuse('there is no inspector here, or a debugger is attached');
  if (!startCounting(session))
    return refuse("it would spoil V8's own coverage. Run without coverage, or with Istanbul's");

  const scripts = new Map<string, Points>();
  const pointsOf = (scriptId: string, path: string): Points => {
    const read = (): string =>
      ask<Debugger.GetScriptSourceReturnType>(session, 'Debugger.getScriptSource', { scriptId })
        ?.scriptSource ?? '';
    const points = scripts.get(scriptId) ?? new Points(path, read(), mapOf?.(path));
    scripts.set(scriptId, points);
    return points;
  };
  const running = new Set<WatchedTest>();
  const overlapped = new WeakSet<WatchedTest>();
  let file: string | undefined;
  return {
    begin(test): void {
      // What ran while the file was loading belongs to no test.
      if (file !== test.file) takeCounts(session);
      file = test.file;
      if (running.add(test).size > 1) for (const each of running) overlapped.add(each);
    },
    end(test, hasPassed): void {
      running.delete(test);
      const counts = takeCounts(session);
      if (overlapped.has(test)) return;
      const places = attempt(() => placesIn(counts, test, pointsOf)) ?? {};
      if (Object.keys(places).length > 0 || hasPassed)
        note({ type: 'lines', file: test.file, test: test.name, hasPassed, places });
    },
  };
}

function refuse(reason: string): undefined {
  note({ type: 'warning', text: `--suspects was left out: ${reason}.` });
}

/** Taking the counts resets them, so this returns false if somebody else is counting. */
function startCounting(session: Session): boolean {
  if (!(ARE_OURS in session)) {
    const value = !isCountingBlocks();
    Object.defineProperty(session, ARE_OURS, { value });
    if (value) session.post('Profiler.enable');
    if (value) session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }
  return Reflect.get(session, ARE_OURS);
}

function takeCounts(session: Session): Profiler.ScriptCoverage[] {
  const method = 'Profiler.takePreciseCoverage';
  return ask<Profiler.TakePreciseCoverageReturnType>(session, method, {})?.result ?? [];
}

function placesIn(
  counts: readonly Profiler.ScriptCoverage[],
  test: WatchedTest,
  pointsOf: (scriptId: string, path: string) => Points,
): LinesRun['places'] {
  const places: LinesRun['places'] = {};
  for (const { scriptId, url, functions } of counts) {
    const path = pathOf(url);
    if (path === test.file || !/[\\/]/.test(path) || ownerOf({ path }) !== 'user') continue;
    for (const { path: source, line, column } of pointsOf(scriptId, path).ranIn(functions)) {
      places[source] ??= [];
      places[source].push(`${line}:${column}`);
    }
  }
  return places;
}
