import type { Happening } from '@tellwhy/journal';
import { replacedBuiltIn } from '../built-ins.ts';
import { currentTest, type WatchedTest } from '../tests.ts';

/** Something that happened in a test. Putting it into words is slow, and only a test that fails needs that. */
export interface Step {
  /** Returns undefined for what turns out to be of no interest. */
  tell(): Happening | undefined;
}

/** Of each kind of step, only the latest are kept. */
const MOST_OF_A_KIND = 40;

/** What has happened in one test so far. */
export class Trail {
  readonly test: WatchedTest;
  /** Sentences on what was not watched. */
  readonly gaps: Set<string> = new Set();
  msInPauses = 0;
  readonly #steps = new Set<Step>();
  readonly #byKind = new Map<unknown, Step[]>();

  constructor(test: WatchedTest) {
    this.test = test;
  }

  add(step: Step): void {
    const ofKind = this.#byKind.get(step.constructor) ?? [];
    this.#byKind.set(step.constructor, ofKind);
    this.#steps.add(step);
    if (ofKind.push(step) > MOST_OF_A_KIND) this.#steps.delete(ofKind.shift() as Step);
  }

  /** The steps in the order in which they happened. */
  get steps(): Step[] {
    return [...this.#steps];
  }
}

/** The trails of the running tests. A trail is dropped when its test ends. */
export const trails: Map<WatchedTest, Trail> = new Map();

let lastReplaced: string | undefined;

/** The trail that may be added to just now. */
export function currentTrail(): Trail | undefined {
  const replaced = replacedBuiltIn();
  // Even looking the trail up might call the spy.
  if (replaced !== undefined) lastReplaced = replaced;
  const test = replaced === undefined ? currentTest() : undefined;
  return test && trails.get(test);
}

/** The built-in function whose replacement has kept something off a trail since this was last asked. */
export function takeReplacedBuiltIn(): string | undefined {
  const name = lastReplaced;
  lastReplaced = undefined;
  return name;
}
