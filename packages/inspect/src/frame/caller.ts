import { type CallSite, type Frame, frameOfSite, ownerOf, type Spot } from '@tellwhy/stack';

/** Where a matcher was called, in the code as it runs. */
export interface Caller extends Spot {
  readonly offset: number;
}

/** Matches the functions with which Vitest retries, in `vi.waitFor` and `expect.poll`. */
const RETRYING = /checkCallback|POLL/;

/** Our adapters call the test's function for these runners. */
const ADAPTER = /[\\/](?:node-test|mocha)\.cjs$/;

/** The code through which Vitest calls a custom matcher. */
const CHAIN = /[\\/]node_modules[\\/](?:chai|@vitest[\\/]expect)[\\/]|[\\/]vitest[\\/]dist[\\/]/;

/** How many of `sites` lie between the matcher and the code that called it. */
export function framesOfChain(sites: readonly CallSite[]): number {
  return Math.max(
    0,
    sites.findIndex((site) => !CHAIN.test(site.getFileName() ?? '')),
  );
}

/** Whether `frame` calls tests, and reports what they throw. */
export function isRunner(frame: Frame): boolean {
  const owner = ownerOf(frame);
  return owner === 'runner'
    ? !RETRYING.test(frame.name)
    : owner === 'tellwhy' && ADAPTER.test(frame.path);
}

/**
 * Returns the first of `sites`. Returns undefined if it is not the user's, or if a library stands
 * between it and the runner and so may catch the failure.
 */
export function callerAmong(sites: readonly CallSite[]): Caller | undefined {
  const frames = sites.map(frameOfSite);
  // `node:assert` counts as a library, because it catches errors.
  const foreign = frames.find(
    (frame) => !/^(?:user|runtime)$/.test(ownerOf(frame)) || frame.path === 'node:assert',
  );
  const [first] = frames;
  if (first === undefined || ownerOf(first) !== 'user') return undefined;
  return foreign === undefined || isRunner(foreign)
    ? { ...first, offset: sites[0].getPosition() }
    : undefined;
}
