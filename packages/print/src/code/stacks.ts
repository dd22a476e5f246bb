import { isArray } from '@tellwhy/equality/values';

/** A frame as V8 gives it. Declared here, because our types must compile without Node's. */
export interface CallSite {
  getFileName(): string | null | undefined;
  getFunctionName(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
  getPosition(): number;
  isEval(): boolean;
}

/** Runs `action` while a stack keeps `depth` frames. The usual ten often do not reach the test. */
export function withStackDepth<T>(depth: number, action: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = depth;
  try {
    return action();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The frames from the caller of `entry` down. Unlike the text of a stack, no source map has changed them. */
export function sitesBelow(entry: (...args: never[]) => unknown, depth: number): CallSite[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites;
  try {
    const holder: { stack?: unknown } = {};
    withStackDepth(depth, () => Error.captureStackTrace(holder, entry));
    return isArray(holder.stack) ? (holder.stack as CallSite[]) : [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}
