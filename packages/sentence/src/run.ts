import { describeType } from '@tellwhy/print';
import { promptly } from './promises/inspectable.ts';
import { Scope } from './scope.ts';
import { readCompound } from './vocabulary/compounds.ts';
import { misuseOf } from './vocabulary/misuse.ts';
import type { Overload } from './vocabulary/overloads.ts';
import { type Flags, forwardFlags } from './vocabulary/phrases.ts';
import type { Vocabulary } from './vocabulary/vocabulary.ts';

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

/** Does one assertion. It gives its value, throws its failure, or gives a pending promise. */
export function run(
  vocabulary: Vocabulary,
  subject: unknown,
  words: unknown,
  args: unknown[],
  outer?: Surroundings,
): unknown {
  if (typeof words === 'function') return promptly(() => words(subject));
  if (typeof words !== 'string') {
    throw new TypeError(
      `After its subject, expect() takes a phrase or an expect.it(). It was given ${describeType(words)}.`,
    );
  }
  const phrase =
    outer !== undefined && words.includes('[') ? forwardFlags(words, outer.flags) : words;
  const overload = vocabulary.find(subject, phrase, args);
  if (overload !== undefined) return perform(vocabulary, overload, subject, args, outer);
  const reading = readCompound(vocabulary, subject, phrase, args);
  if (reading === undefined) throw misuseOf(vocabulary, subject, phrase, args);
  return perform(vocabulary, reading.overload, subject, reading.args, outer);
}

function perform(
  vocabulary: Vocabulary,
  overload: Overload,
  subject: unknown,
  args: unknown[],
  outer: Surroundings | undefined,
): unknown {
  if (overload.test?.(subject, args, vocabulary, overload) === !overload.isNot) return undefined;
  return handle(new Scope(overload.home ?? vocabulary, overload, subject, args, outer));
}

/** Its closure would cost a plain pass an allocation. */
function handle(scope: Scope): unknown {
  return promptly(() => scope.overload.handler.call(scope, scope, scope.subject, ...scope.args));
}
