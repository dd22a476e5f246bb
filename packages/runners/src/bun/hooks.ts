import { session } from '@tellwhy/expect';
import { isReported } from '@tellwhy/journal';
import type { Lifecycle } from '../lifecycle/lifecycle.ts';
import type { RunningTest } from '../lifecycle/running-test.ts';
import type { Callable, Declarations } from './declarations.ts';
import { type BunTest, currentFile } from './host.ts';
import { notingFailure } from './noting.ts';

/** The hooks that Tellwhy declares just before and just after one of the user's. */
type Markers = readonly [before?: (...args: never[]) => unknown, after?: () => void];

/**
 * Bun names a snapshot that a hook takes after the suite of the hook, and not after a test. So these
 * functions for declaring hooks add markers, which tell the keeper of snapshots what is running.
 */
export function markingHooks(
  bun: BunTest,
  lifecycle: Lifecycle,
  declarations: () => Declarations,
): Record<string, Callable> {
  const ofEachTest = ({ depth } = declarations().suite): Markers => [() => enterHook(depth)];

  const aroundEachTest = ({ depth } = declarations().suite): Markers => [
    (run: () => Promise<void>): Promise<void> => {
      enterHook(depth);
      return run();
    },
  ];

  const ofSuite = ({ titles, isCutShort } = declarations().suite): Markers => {
    // The title that Bun gives a row of `describe.each` is only known inside its tests.
    if (isCutShort) return [];
    const begin = (): void => {
      session.state.snapshotState = lifecycle.snapshots.keeperForBunsHook(currentFile(), titles);
    };
    const end = (): void => {
      session.state.snapshotState = undefined;
    };
    return [begin, end];
  };

  const markers: Record<string, () => Markers> = {
    beforeAll: ofSuite,
    afterAll: ofSuite,
    beforeEach: ofEachTest,
    afterEach: ofEachTest,
    aroundEach: aroundEachTest,
    onTestFinished: () => [() => enterHook(0)],
  };
  const declarers = Object.entries(markers).map(([name, markersOf]) => {
    const declare = bun[name] as Callable;
    const marking: Callable = (...args) => {
      const [before, after] = markersOf();
      if (before !== undefined) declare(before);
      declare(...(markersOf === ofSuite ? args.map((it) => noted(it, declarations())) : args));
      if (after !== undefined) declare(after);
    };
    return [name, marking];
  });
  return Object.fromEntries(declarers);
}

function enterHook(depth: number): void {
  (session.state.runningTest as RunningTest | undefined)?.keeper.enterHook(depth);
}

/**
 * Wraps the function of a `beforeAll` or `afterAll`, so that its failure is noted. A proxy keeps
 * the number of parameters, by which Bun knows that it takes `done`.
 */
function noted(argument: unknown, { suite: { titles } }: Declarations): unknown {
  if (!isReported || typeof argument !== 'function') return argument;
  return new Proxy(argument, {
    apply: (hook, self, args) => notingFailure(titles, () => Reflect.apply(hook, self, args)),
  });
}
