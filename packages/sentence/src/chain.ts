import {
  expect as chained,
  type MatcherContext,
  type SyncExpectationResult,
  session,
} from '@tellwhy/expect';
import { asSentenceError, errorFor } from './failures/raise.ts';
import { inspecting, writeSentence } from './failures/sentence.ts';
import { InspectablePromise } from './promises/inspectable.ts';
import { run } from './run.ts';
import type { Overload, Vocabulary } from './vocabulary/vocabulary.ts';

/** Adds each phrase as a chained and an asymmetric matcher, unless one of that name exists. */
export function joinChain(vocabulary: Vocabulary, overloads: readonly Overload[]): void {
  for (const { phrase, isNot } of overloads) {
    const positive = isNot ? withoutNot(phrase) : phrase.replace(/^not /, '');
    const name = camelCase(positive);
    if (name === '' || name === 'then' || name in chained || session.runner.hasMatcher(name))
      continue;
    chained.extend({
      [name](this: MatcherContext, subject: unknown, ...args: unknown[]) {
        return judge(vocabulary, subject, positive, args, this.isNot === true);
      },
    });
  }
}

function withoutNot(phrase: string): string {
  return phrase.replace(/(^| )not(?: |$)/, '$1').trim();
}

function camelCase(phrase: string): string {
  const [first = '', ...rest] = phrase.match(/[\p{L}\p{N}]+/gu) ?? [];
  return first + rest.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
}

/**
 * Runs a sentence for a chained matcher. If the wanted phrase has no overload but its opposite has,
 * the opposite must fail.
 */
function judge(
  vocabulary: Vocabulary,
  subject: unknown,
  positive: string,
  args: unknown[],
  isNot: boolean,
): SyncExpectationResult | Promise<SyncExpectationResult> {
  const negative = negationOf(vocabulary, positive);
  const [wanted, opposite] = isNot ? [negative, positive] : [positive, negative];
  const takes = (phrase: string): boolean => vocabulary.find(subject, phrase, args) !== undefined;
  const isKnown = vocabulary.overloadsOf(wanted).length > 0;
  const isInverted = !takes(wanted) && takes(opposite);

  const failing = (error: Error): SyncExpectationResult => ({
    pass: isNot,
    message: () => error.message,
  });
  const passing = { pass: !isNot };
  const onHeld = (): SyncExpectationResult => {
    if (!isInverted) return passing;
    const sentence = {
      subject,
      subjectOutput: inspecting(subject),
      testDescription: wanted,
      argsOutput: args.map(inspecting),
    };
    return failing(errorFor(vocabulary, [(output) => writeSentence(output, sentence)]));
  };
  const onFailed = (thrown: unknown): SyncExpectationResult => {
    const error = asSentenceError(thrown, vocabulary);
    const isMisspelt = error.getAllErrors().some(({ errorMode }) => errorMode === 'bubbleThrough');
    return isInverted && !isMisspelt ? passing : failing(error);
  };
  try {
    const outcome = run(vocabulary, subject, isInverted || !isKnown ? opposite : wanted, args);
    return outcome instanceof InspectablePromise ? outcome.then(onHeld, onFailed) : onHeld();
  } catch (thrown) {
    return onFailed(thrown);
  }
}

/**
 * Finds the negated phrase. Its "not" may come first, or after one of the first words, as in "to
 * not have".
 */
function negationOf(vocabulary: Vocabulary, positive: string): string {
  const words = positive.split(' ');
  const phrases = words.slice(0, 3).map((_, index) => words.toSpliced(index, 0, 'not').join(' '));
  return phrases.find((phrase) => vocabulary.overloadsOf(phrase).length > 0) ?? phrases[0];
}
