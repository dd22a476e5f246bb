import {
  firstInFile,
  frameOfSite,
  framesIn,
  ownerOf,
  type Spot,
  sitesBelow,
  stackOf,
  withStackDepth,
} from '@tellwhy/stack';

/** The outermost function of every custom matcher has this name, in Jest and here. */
const TRAP = '__EXTERNAL_MATCHER_TRAP__';

/** Enough frames to get from here, through a custom matcher, to the test. */
const DEPTH = 100;

/**
 * Finds where the running matcher was called. After a wait, only an `early` error has that frame.
 */
export function callSite(early: Error | undefined): Spot | undefined {
  const frames = framesIn(stackOf(early ?? withDeepStacks(() => new Error())) ?? '');
  const trap = frames.findIndex(({ name }) => name.includes(TRAP));
  return trap === -1 && early === undefined ? undefined : firstInFile(frames.slice(trap + 1));
}

/**
 * Lists the project's files that are on the stack. Unlike the paths in the stack's text, these are
 * not source-mapped.
 */
export function runningFiles(): string[] {
  return sitesBelow(runningFiles, DEPTH)
    .map(frameOfSite)
    .filter((frame) => ownerOf(frame) === 'user' && /[\\/]/.test(frame.path))
    .map(({ path }) => path);
}

/**
 * Runs `action` with a higher limit on frames, for code that looks for the running matcher in a
 * stack.
 */
export function withDeepStacks<T>(action: () => T): T {
  return withStackDepth(DEPTH, action);
}
