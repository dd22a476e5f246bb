import { type CallSite, spotOfFrames } from '@tellwhy/print';

/** Where a matcher was called, in the code as it runs. Lines and columns count from 1. */
export interface Caller {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** Code that the user did not write. `node:assert` is the part of Node that catches. */
const LIBRARY = /[\\/]node_modules[\\/]|^node:assert|[\\/]dist[\\/](?:parts[\\/]|[\w-]+\.cjs$)/;

/** The libraries that call a test, and report what it throws. */
const RUNNER =
  /[\\/]node_modules[\\/](?:jest-(?:circus|each|jasmine2|runtime)|@vitest[\\/]runner|vitest|vite(?:-node)?|mocha|tsx|ts-node)[\\/](?!.*node_modules)|[\\/]dist[\\/](?:node-test|mocha)\.cjs$/;

/** Vitest's own ways to try again: `vi.waitFor` and `expect.poll`. */
const RETRYING = /checkCallback|POLL/;

/** The first of `sites`, unless a library stands between it and the runner, and so may catch the failure. */
export function callerAmong(sites: readonly CallSite[]): Caller | undefined {
  const fileOf = (site: CallSite): string => site.getFileName() ?? '';
  const foreign = sites.find((site) => LIBRARY.test(fileOf(site)));
  const isCaught =
    foreign !== undefined &&
    (!RUNNER.test(fileOf(foreign)) || RETRYING.test(foreign.getFunctionName() ?? ''));
  const [first] = sites;
  if (first === undefined || first === foreign || isCaught || first.isEval()) return undefined;
  const spot = spotOfFrames(
    ` at ${fileOf(first)}:${first.getLineNumber()}:${first.getColumnNumber()}`,
  );
  return spot && { ...spot, offset: first.getPosition() };
}
