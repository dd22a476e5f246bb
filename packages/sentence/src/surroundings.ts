import type { Flags } from './vocabulary/phrases.ts';

/** What an assertion knows of the place at which it runs. */
export interface Context {
  /** The object that has the subject as a property, for "when called". */
  thisObject?: unknown;
}

/** What an assertion inherits from the one around it. */
export interface Surroundings {
  readonly flags: Flags;
  readonly context: Context;
}
