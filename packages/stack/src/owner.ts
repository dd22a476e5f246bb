import type { Frame, Spot } from './frames.ts';

/** Whose code a frame is in. A `runner` calls a test, and reports what it throws. */
export type Owner = 'user' | 'tellwhy' | 'runner' | 'library' | 'runtime';

/**
 * Tellwhy's `dist` folder, which is outside `node_modules` when the package is linked. It is
 * undefined in a browser.
 */
const OWN_FOLDER = /^.*\/dist(?=\/(?:parts\/\w+\.js|[\w-]+\.cjs)$)/.exec(
  typeof __filename === 'string' ? slashed(__filename) : '',
)?.[0];

const RUNNER =
  /^node:internal\/test_runner\/|\/node_modules\/(?:jest-(?:circus|each|jasmine2|runtime)|@vitest\/runner|vitest|vite(?:-node)?|mocha|tsx|ts-node)\/(?!.*node_modules)/;
const RUNTIME = /^(?:$|node:|bun:|ext:|native$|<anonymous>$|unknown$)/;

export function ownerOf(spot: Pick<Spot, 'path'>): Owner {
  const path = slashed(spot.path);
  if (RUNNER.test(path)) return 'runner';
  if (RUNTIME.test(path)) return 'runtime';
  const isOurs =
    path.includes('/node_modules/tellwhy/') ||
    (OWN_FOLDER !== undefined && path.startsWith(`${OWN_FOLDER}/`));
  if (isOurs) return 'tellwhy';
  return path.includes('/node_modules/') ? 'library' : 'user';
}

/** The innermost frame that is in the user's own code. */
export function usersFrame(frames: readonly Frame[]): Frame | undefined {
  return frames.find((frame) => ownerOf(frame) === 'user');
}

function slashed(path: string): string {
  return path.replaceAll('\\', '/');
}
