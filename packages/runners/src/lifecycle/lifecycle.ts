import { AsyncLocalStorage } from 'node:async_hooks';
import { host, loadNow, now } from '@tellwhy/equality/runtime';
import { loadAll, type MatcherState, session, settings } from '@tellwhy/expect';
import { isReported, isWatched, kindOfRun, note, noteTestFile } from '@tellwhy/journal';
import { clearAllMocks, resetAllMocks, restoreAllMocks } from '@tellwhy/mock';
import {
  type Evidence,
  keepWorld,
  type RunOptions,
  SnapshotRun,
  summaryOf,
  type Tally,
} from '@tellwhy/snapshot';
import { watch } from '@tellwhy/watch/late';
import { RunningTest, type TestFacts } from './running-test.ts';

const OUTSIDE = 'This code runs outside any test: at the top of a file, in a suite or in its hook.';
const AMBIGUOUS =
  'Several tests are running at once, and this code was not started by any of them, so it cannot be told whose it is. Move it into a test, or run these tests one at a time.';

const LATE = 'This code was started by a test that has timed out.';

/** Does what Jest does for `expect` around each test, in the runners that do none of it. */
export class Lifecycle {
  readonly #outer: MatcherState = session.state;
  readonly #running: RunningTest[] = [];
  readonly #files = new Set<string>();
  readonly #owner = new AsyncLocalStorage<RunningTest | undefined>();
  readonly #updateSwitch: RunOptions['updateSwitch'];
  #snapshots: SnapshotRun | undefined = undefined;
  readonly #write = process.stderr.write.bind(process.stderr);
  #loadedAt: number | undefined = performance.timeOrigin;

  constructor(updateSwitch?: RunOptions['updateSwitch']) {
    this.#updateSwitch = updateSwitch;
    loadAll();
    if (isReported) loadNow(watch);
    if (isWatched) watch.startWatching(() => this.#owner.getStore());
    keepWorld();
    session.hasAdapter = true;
    note({ type: 'adapter' });
    Object.defineProperties(session, {
      state: { get: (): MatcherState => this.#current?.state ?? this.#outer },
      hasRunner: { get: (): boolean => this.#current !== undefined },
    });
    host.whyNoTest = () => {
      if (this.#owner.getStore()?.hasTimedOut) return LATE;
      return this.#running.length === 0 ? OUTSIDE : AMBIGUOUS;
    };
  }

  get snapshots(): SnapshotRun {
    this.#snapshots ??= new SnapshotRun({
      updateSwitch: this.#updateSwitch,
      loadedAt: this.#loadedAt ?? now(),
    });
    return this.#snapshots;
  }

  begin(facts: TestFacts): RunningTest {
    noteTestFile(facts.file);
    facts.earlier?.keeper.undo();
    const keeper = this.snapshots.keeperFor(facts.file, facts.titles, facts.fileDoubt);
    const test = new RunningTest(facts, keeper, this.#outer);
    // Mocks are shared, so they are left alone while another test is using them.
    if (this.#running.every((other) => test.isInside(other))) {
      if (settings.clearMocks) clearAllMocks();
      if (settings.resetMocks) resetAllMocks();
      if (settings.restoreMocks) restoreAllMocks();
    }
    this.#running.push(test);
    const { file, timeout, isFailing } = facts;
    this.#files.add(file);
    if (isWatched)
      watch.beginTest(test, { file, name: facts.titles.join(' '), timeout, isFailing });
    return test;
  }

  /** Runs `action`, and all that it starts, as a part of `test`. */
  within<T>(test: RunningTest | undefined, action: () => T): T {
    return this.#owner.run(test, action);
  }

  /** Makes all code that runs from here on a part of `test`. */
  enter(test: RunningTest | undefined): void {
    this.#owner.enterWith(test);
  }

  end(test: RunningTest, hasPassed: boolean): void {
    if (isWatched) watch.endTest(test, hasPassed);
    const index = this.#running.indexOf(test);
    if (index !== -1) this.#running.splice(index, 1);
  }

  /** Saves the snapshots. Any test after this belongs to a new run. */
  finish(evidenceOf: (file: string) => Evidence): Tally {
    const { snapshots } = this;
    this.#snapshots = undefined;
    if (kindOfRun === 'audit') for (const file of this.#files) noteLeftOut(file, evidenceOf(file));
    this.#files.clear();
    return snapshots.finish(evidenceOf);
  }

  /** The next run loads its files anew, so it does not matter that they were edited before it. */
  expectReload(): void {
    this.#loadedAt = undefined;
  }

  /**
   * Prints the summary on standard error, because standard output is the reporter's, and may be
   * JSON.
   */
  print(tallies: readonly Tally[], more = ''): void {
    this.#write(summaryOf(tallies) + more);
  }

  /**
   * The test that the running code belongs to. If only one test is running, it also owns the
   * callbacks of a server that was started before it.
   */
  get #current(): RunningTest | undefined {
    const running = this.#running;
    const owner = this.#owner.getStore();
    if (owner?.hasTimedOut && !running.includes(owner)) return undefined;
    if (running.length <= 1) return running[0];
    if (owner !== undefined && running.includes(owner)) return owner;
    const last = running[running.length - 1];
    return running.every((other) => other === last || last.isInside(other)) ? last : undefined;
  }
}

/** Tells the audit which tests of `file` may not have run. */
function noteLeftOut(file: string, evidence: Evidence): void {
  if (!('spared' in evidence)) watch.noteLeftOut(file);
  else
    for (const { titles, isCutShort } of evidence.spared)
      watch.noteLeftOut(file, isCutShort ? '' : titles.join(' '));
}
