import { globalState } from './global-state.ts';

interface Host {
  /** The version of Jest whose rules hold. */
  jestMajor: number;
  /** Why no test is known to be running. It follows a sentence on what needs one. */
  whyNoTest: () => string;
  /** Whether the runner's own output has colour. Its workers have no terminal to ask. */
  hasColour?: () => boolean;
  /** The runner copies a message into report files, and its adapter colours another for the terminal. */
  wantsPlainMessages?: boolean;
  /** Vitest's snapshot matchers, which share no state with Jest's, and so have to do the work. */
  snapshotMatchers?: object;
  /** The frames of a failure as the runner should show them. */
  mendFrames?: (frames: string) => string;
}

const NO_ADAPTER = `Switch Tellwhy on in your runner:

  node:test  node --import tellwhy/node-test --test
  Mocha      mocha --require tellwhy/mocha
  Bun        bun test --preload tellwhy/bun
  Jest       preset: 'tellwhy'
  Vitest     plugins: [tellwhy()], from 'tellwhy/vitest'`;

/** The true time. It is taken at the start, before a test can make the clock fake. */
export const now: () => number = Date.now;

/** What depends on the runner that Tellwhy is inside. Its adapter fills this in. */
export const host: Host = globalState('host', () => ({
  jestMajor: 30,
  whyNoTest: () => NO_ADAPTER,
}));

/** A variable of the environment. A browser has none, and Deno throws without the permission. */
export function variable(name: string): string | undefined {
  try {
    return process.env[name];
  } catch {
    return undefined;
  }
}
