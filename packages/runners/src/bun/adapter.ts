import { globalState, host } from '@tellwhy/equality';
import { expect } from '@tellwhy/expect';
import { summaryOf } from '@tellwhy/snapshot';
import { asOneFailure, unsaved } from '../lifecycle/failures.ts';
import { Lifecycle } from '../lifecycle/lifecycle.ts';
import type { RunningTest } from '../lifecycle/running-test.ts';
import { Declarations, waitOpenly, watched } from './declarations.ts';
import { type BunTest, currentFile, titlesOf } from './host.ts';
import { keepNativeMatchers } from './native-matchers.ts';
import { updateSwitch } from './update-switch.ts';

interface TestFile {
  readonly declarations: Declarations;
  /** The latest try of each test that has run, by its id. */
  readonly tries: Map<string, { running: RunningTest; hasPassed: boolean }>;
}

/** Makes Tellwhy the `expect` of `bun:test`, with counts, soft failures and snapshots. */
export function enterBun(): void {
  if (!('Bun' in globalThis))
    throw new Error('tellwhy/bun is for Bun: bun test --preload tellwhy/bun');
  globalState('bun', () => install({ ...require('bun:test') }));
}

function install(bun: BunTest): Lifecycle {
  if (bun.aroundEach === undefined) throw new Error('tellwhy/bun needs Bun 1.5 or later.');
  const lifecycle = new Lifecycle(updateSwitch());
  const files = new Map<string, TestFile>();
  const fileAt = (path: string): TestFile => {
    const file = files.get(path) ?? { declarations: new Declarations(), tries: new Map() };
    files.set(path, file);
    return file;
  };

  bun.aroundEach(async (run, { task }) => {
    const { declarations, tries } = fileAt(task.file.filepath);
    const titles = titlesOf(task);
    const isFailing = declarations.isFailing(titles);
    const earlier = tries.get(task.id)?.running;
    const running = lifecycle.begin({ file: task.file.filepath, titles, isFailing, earlier });
    try {
      await lifecycle.within(running, run);
    } finally {
      lifecycle.end(running);
    }
    const failures = running.takeFailures();
    const hasPassed = task.result.state === 'pass' && failures.length === 0 && !isFailing;
    tries.set(task.id, { running, hasPassed });
    if (failures.length > 0 && task.result.state !== 'skip')
      throw asOneFailure(failures, 'runner-frames');
  });

  bun.afterAll(() => {
    const tally = lifecycle.finish((path) => {
      const { declarations, tries } = fileAt(path);
      const passed = [...tries.values()].filter(({ hasPassed }) => hasPassed);
      return declarations.spared(passed.map(({ running }) => running.titles));
    });
    files.clear();
    process.stderr.write(summaryOf([tally]));
    if (tally.troubles.length > 0) throw unsaved(tally.troubles);
  });

  host.mendFrames = (frames) => {
    const [users] = frames.split(new RegExp(`(?:^|\\n) *at ${waitOpenly.name} `));
    if (users !== '') return users;
    // Bun drops the frame of a test that ends in the call, as `() => expect(a).toBe(b)` does.
    const { currentTestName = '', testPath = '' } = expect.getState();
    return files.get(testPath)?.declarations.frameOf(currentTestName, testPath) ?? '';
  };
  keepNativeMatchers(bun.expect);
  replaceModule(bun, () => fileAt(currentFile()).declarations);
  return lifecycle;
}

/** Bun takes its globals from the module too. */
function replaceModule(bun: BunTest, declarations: () => Declarations): void {
  const declarers = ['test', 'it', 'xtest', 'xit', 'describe', 'xdescribe'].map((name) => {
    const way = { isSuite: name.endsWith('describe'), words: [] };
    return [name, watched(bun[name] as () => unknown, way, declarations)];
  });
  const replaced = { ...bun, ...Object.fromEntries(declarers), expect };
  bun.mock.module('bun:test', () => ({ ...replaced, default: replaced }));
}
