import { slipsBetween, tidyName } from '@tellwhy/print';
import { errorFor } from '../failures/raise.ts';
import { inspecting, writeSentence } from '../failures/sentence.ts';
import type { Pen } from '../pen/pen.ts';
import { bySpecificity } from './signature.ts';
import type { Vocabulary } from './vocabulary.ts';

/**
 * A suggested phrase that accepts the values is preferred to one that is up to this many edits
 * closer.
 */
const LEEWAY = 2;
const MAX_PHRASE = 120;

/** Makes the error for a sentence that no overload accepts. */
export function misuseOf(
  vocabulary: Vocabulary,
  subject: unknown,
  phrase: string,
  args: readonly unknown[],
): Error {
  const declarations = new Set(
    vocabulary.overloadsOf(phrase).map(({ declaration }) => declaration),
  );
  if (declarations.size === 0) {
    const message = (output: Pen): Pen =>
      output
        .error("Unknown assertion '")
        .jsString(tidyName(phrase, MAX_PHRASE))
        .error("', did you mean: '")
        .jsString(nearestPhrase(vocabulary, subject, phrase.slice(0, MAX_PHRASE), args))
        .error("'");
    return errorFor(vocabulary, [{ message, errorMode: 'bubbleThrough', unknownPhrase: phrase }]);
  }

  const message = (output: Pen): void => {
    const [first, ...rest] = [subject, ...args].map(
      (value) => `<${vocabulary.types.of(value).name}>`,
    );
    const argsOutput = args.map(inspecting);
    const sentence = {
      subject,
      subjectOutput: inspecting(subject),
      testDescription: phrase,
      argsOutput,
    };
    output.append(writeSentence(output.clone(), sentence));
    output.nl().sp(2).error('The assertion does not have a matching signature for:');
    output
      .nl()
      .sp(4)
      .text([first, phrase, ...rest].join(' '));
    output.nl().sp(2).text('did you mean:');
    for (const declaration of [...declarations].sort()) output.nl().sp(4).text(declaration);
  };
  return errorFor(vocabulary, [{ message }]);
}

function nearestPhrase(
  vocabulary: Vocabulary,
  subject: unknown,
  wrong: string,
  args: readonly unknown[],
): string {
  const ranked = vocabulary.phrases
    .sort()
    .map((phrase) => ({ phrase, slips: slipsBetween(wrong, phrase) }))
    .sort((a, b) => a.slips - b.slips);
  const near = ranked.filter(({ slips }) => slips <= ranked[0].slips + LEEWAY);
  const fitting = near.flatMap(({ phrase, slips }) => {
    const overload = vocabulary.find(subject, phrase, args);
    return overload === undefined ? [] : [{ phrase, slips, overload }];
  });
  fitting.sort((a, b) => a.slips - b.slips || bySpecificity(a.overload, b.overload));
  return (fitting[0] ?? ranked[0]).phrase;
}
