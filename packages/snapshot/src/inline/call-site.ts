import { type Spot, spotOfFrames } from '@tellwhy/print';
import { sitesBelow, withStackDepth } from '@tellwhy/stack';

/** The outermost function of every custom matcher has this name, in Jest and here. */
const TRAP = '__EXTERNAL_MATCHER_TRAP__';

/** Enough frames to get from here, through a custom matcher, to the test. */
const DEPTH = 100;

/** Where the running matcher was called. After a wait, only an `early` error can tell. */
export function callSite(early: Error | undefined): Spot | undefined {
  const { stack } = early ?? withDeepStacks(() => new Error());
  if (typeof stack !== 'string') return undefined;
  const trap = stack.indexOf(TRAP);
  if (trap === -1) return early && spotOfFrames(stack);
  return spotOfFrames(stack.slice(stack.indexOf('\n', trap)));
}

/** The project's files that are on the stack. Unlike those in its text, no source map has changed them. */
export function runningFiles(): string[] {
  return sitesBelow(runningFiles, DEPTH)
    .map((site) => spotOfFrames(` at ${site.getFileName()}:1:1`)?.path ?? '')
    .filter((path) => /[\\/]/.test(path) && !/^node:|node_modules/.test(path));
}

/** For what looks for the running matcher in the stack of an error that it makes. */
export function withDeepStacks<T>(action: () => T): T {
  return withStackDepth(DEPTH, action);
}
