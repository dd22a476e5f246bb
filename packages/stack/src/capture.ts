import { type Frame, framesIn, pathOf, stackOf } from './frames.ts';

/** A frame as V8 gives it. It is declared here, because our types must compile without Node's. */
export interface CallSite {
  getFileName(): string | null | undefined;
  getFunctionName(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
  getPosition(): number;
  isAsync(): boolean;
  isConstructor(): boolean;
  isEval(): boolean;
}

type Entry = (...args: never[]) => unknown;

// Taken at load, because a test may spy on the global one.
const ErrorClass = Error;

/** Runs `action` while a stack keeps `depth` frames. The usual ten often do not reach the test. */
export function withStackDepth<T>(depth: number, action: () => T): T {
  return withSetting('stackTraceLimit', depth, action);
}

/**
 * Returns the frames from the caller of `entry` down, as they are in the running code, without
 * source maps.
 */
export function sitesBelow(entry: Entry, depth: number): CallSite[] {
  const giveSites = (_: unknown, sites: CallSite[]): CallSite[] => sites;
  const sites = withSetting('prepareStackTrace', giveSites, () => capture(entry, depth).stack);
  return Array.isArray(sites) ? sites : [];
}

/**
 * Returns the same frames as `sitesBelow`, at the places to which the runner's source maps lead.
 */
export function mappedFramesBelow(entry: Entry, depth: number): Frame[] {
  const sites = sitesBelow(entry, depth);
  const mapped = framesIn(stackOf(capture(entry, depth)) ?? '');
  if (mapped.length !== sites.length) return [];
  // Jest's text of a stack does not mark async frames, and renames functions.
  return sites.map((site, index) => {
    const { name, isAsync } = frameOfSite(site);
    return { ...mapped[index], name, isAsync };
  });
}

/** Notes the stack now, which is cheap. The function that is returned reads it, through the source maps. */
export function laterFrames(entry: Entry, depth: number): () => Frame[] {
  const holder = capture(entry, depth);
  return () => framesIn(stackOf(holder) ?? '');
}

export function frameOfSite(site: CallSite): Frame {
  return {
    name: `${site.isConstructor() ? 'new ' : ''}${site.getFunctionName() ?? ''}`,
    path: site.isEval() ? '' : pathOf(site.getFileName() ?? ''),
    line: site.getLineNumber() ?? 0,
    column: site.getColumnNumber() ?? 0,
    isAsync: site.isAsync(),
    text: `    at ${site}`,
  };
}

function capture(entry: Entry, depth: number): { stack?: unknown } {
  const holder = {};
  withStackDepth(depth, () => ErrorClass.captureStackTrace(holder, entry));
  return holder;
}

/** Changes a property of `Error` while `action` runs. If `Error` is frozen, it stays unchanged. */
function withSetting<T>(name: string, value: unknown, action: () => T): T {
  const [wasOwn, before] = [Object.hasOwn(ErrorClass, name), Reflect.get(ErrorClass, name)];
  Reflect.set(ErrorClass, name, value);
  try {
    return action();
  } finally {
    if (wasOwn) Reflect.set(ErrorClass, name, before);
    else Reflect.deleteProperty(ErrorClass, name);
  }
}
