import type { Loose } from '@tellwhy/mock';
import { describeType } from '@tellwhy/print';
import { promptly } from './promises/inspectable.ts';
import type { Context } from './surroundings.ts';
import type { Flags } from './vocabulary/phrases.ts';

/** Runs a sentence, which is given as the list of its subject, phrase and arguments. */
export type Perform = (context: Context & Loose, sentence: Loose[], flags?: Flags) => Loose;

/**
 * Wraps the running of sentences. Handlers find what it puts on the context in `expect.context`.
 */
export type Hook = (next: Perform) => Perform;

export function hookInto(next: Perform, hook: Hook): Perform {
  if (typeof hook !== 'function')
    throw new TypeError(`hook() takes a function. It was given ${describeType(hook)}.`);
  const perform = hook(next);
  if (typeof perform === 'function') return perform;
  throw new TypeError(`A hook must return a function. This one gave ${describeType(perform)}.`);
}

/** Converts a hook's result to what `run` returns: a value, or a promise only if it has to wait. */
export function outcomeOf(returned: unknown): unknown {
  return promptly(() => returned);
}
