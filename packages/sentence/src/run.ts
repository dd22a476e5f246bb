import { describeType } from '@tellwhy/print';
import { promptly } from './promises/inspectable.ts';
import { type Handler, Scope } from './scope.ts';
import type { Surroundings } from './surroundings.ts';
import { readCompound } from './vocabulary/compounds.ts';
import { misuseOf } from './vocabulary/misuse.ts';
import { forwardFlags } from './vocabulary/phrases.ts';
import type { Overload, Vocabulary } from './vocabulary/vocabulary.ts';

/** Runs one assertion. It returns its value, throws its failure, or returns a pending promise. */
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
  return handle(new Scope(run, overload.home ?? vocabulary, overload, subject, args, outer));
}

/**
 * This is a separate function because its closure would otherwise be allocated for every plain
 * pass.
 */
function handle(scope: Scope): unknown {
  const handler: Handler = scope.overload.handler;
  return promptly(() => handler.call(scope, scope, scope.subject, ...scope.args));
}
