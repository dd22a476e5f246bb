import { isArray } from '@tellwhy/equality';
import { type Spot, spotOfFrames } from '@tellwhy/print';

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
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites.map((site) => ` at ${site.getFileName()}:1:1`);
  try {
    const frames: unknown = withDeepStacks(() => new Error().stack);
    const paths = (isArray(frames) ? frames : []).map(
      (frame) => spotOfFrames(`${frame}`)?.path ?? '',
    );
    return paths.filter((path) => /[\\/]/.test(path) && !/^node:|node_modules/.test(path));
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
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
