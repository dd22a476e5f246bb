import { globalState } from './global-state.ts';

interface Host {
  /** The version of Jest whose rules hold. */
  jestMajor: number;
  /**
   * Explains why no test is known to be running. It ends the error of a feature that needs a test.
   */
  whyNoTest: () => string;
  /** Whether the runner's own output has colour. Its workers have no terminal to ask. */
  hasColour?: () => boolean;
  /**
   * True when the runner copies messages into report files. Its adapter then colours a separate
   * copy for the terminal.
   */
  wantsPlainMessages?: boolean;
  /**
   * Vitest's own snapshot matchers. Its snapshot state is unlike Jest's, so ours hand the work to
   * these.
   */
  snapshotMatchers?: object;
  /** Rewrites the stack frames of a failure as the runner should show them. */
  mendFrames?: (frames: string) => string;
}

const NO_ADAPTER = `Switch Tellwhy on in your runner:

  node:test  node --import tellwhy/node-test --test
  Mocha      mocha --require tellwhy/mocha
  Bun        bun test --preload tellwhy/bun
  Jest       preset: 'tellwhy'
  Vitest     plugins: [tellwhy()], from 'tellwhy/vitest'`;

/** The real `Date.now`, saved at load before a test can fake the clock. */
export const now: () => number = Date.now;

/** What depends on the runner that Tellwhy is inside. Its adapter fills this in. */
export const host: Host = globalState('host', () => ({
  jestMajor: 30,
  whyNoTest: () => NO_ADAPTER,
}));

/**
 * Reads an environment variable. Returns undefined in a browser, and in Deno without the
 * permission.
 */
export function variable(name: string): string | undefined {
  try {
    return process.env[name];
  } catch {
    return undefined;
  }
}
