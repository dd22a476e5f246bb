import { type Spot, spotOfFrames } from '@tellwhy/print';

/** The outermost function of every custom matcher has this name, in Jest and here. */
const TRAP = '__EXTERNAL_MATCHER_TRAP__';

/** Enough frames to get from here, through a custom matcher, to the test. */
const DEPTH = 100;

/** Where the running matcher was called. After a wait, only an `early` error can tell. */
export function callSite(early: Error | undefined): Spot | undefined {
  const { stack = '' } = early ?? withDeepStacks(() => new Error());
  const trap = stack.indexOf(TRAP);
  if (trap === -1) return early && spotOfFrames(stack);
  return spotOfFrames(stack.slice(stack.indexOf('\n', trap)));
}

/** The usual ten frames do not reach the test. */
export function withDeepStacks<T>(action: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = DEPTH;
  try {
    return action();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
