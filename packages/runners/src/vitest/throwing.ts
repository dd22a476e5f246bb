import { isObject, tagOf } from '@tellwhy/equality';
import { type Attempt, builtIns, cause, type Outcome } from '@tellwhy/expect';
import type { Flags } from './host.ts';

/** A `toThrow` that Vitest is about to judge. */
export interface Throwing {
  readonly use: Attempt;
  /** What Vitest's call of the function came to. The function must not be called a second time. */
  finish(): Outcome;
}

export function watchThrowing(use: Attempt, flags: Flags): Throwing {
  const { received, promise } = use;
  let outcome: Outcome = { how: promise === 'rejects' ? 'threw' : 'settled', value: received };
  const watched = (): unknown => {
    try {
      // It was only put in place of a function.
      outcome = { how: 'returned', value: (received as () => unknown)() };
      return outcome.value;
    } catch (value) {
      outcome = { how: 'threw', value };
      throw value;
    }
  };
  if (typeof received === 'function' && promise !== 'rejects') flags.object = watched;

  return {
    use: asVitestSeesIt(use),
    finish(): Outcome {
      if (flags.object === watched) flags.object = received;
      return outcome;
    },
  };
}

function asVitestSeesIt(use: Attempt): Attempt {
  const [expected] = use.args;
  // A copy, so that a global or sticky expression starts afresh.
  if (expected instanceof RegExp)
    return { ...use, args: [new RegExp(expected), ...use.args.slice(1)] };
  if (!isObject(expected) || tagOf(expected) === '[object RegExp]') return use;

  // Vitest compares what was thrown with an expected object as `toEqual` would.
  const { explain } = use.matcher;
  const explainOutcome = (subject: unknown): ReturnType<typeof explain> => {
    const { how, value } = subject as Outcome;
    return how === 'threw'
      ? [...builtIns.toEqual.explain(value, expected, use.args), cause(value)]
      : explain(subject, expected, use.args);
  };
  return { ...use, matcher: { ...use.matcher, explain: explainOutcome } };
}
