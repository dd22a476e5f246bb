import type { Overload, Vocabulary } from './vocabulary.ts';

/** An overload with the arguments that it gets. */
export interface Reading {
  readonly overload: Overload;
  readonly args: unknown[];
}

/** A phrase with more words than this is not split. */
const MAX_WORDS = 60;

/**
 * Reads "when called to equal" as "when called", with "to equal" for its first argument. The last
 * word may also be a plain argument, as in "when decoded as utf8".
 */
export function readCompound(
  vocabulary: Vocabulary,
  subject: unknown,
  phrase: string,
  rest: readonly unknown[],
): Reading | undefined {
  const readings = splitsOf(phrase).flatMap(([head, tail]) => {
    const args = [tail, ...rest];
    const overload = vocabulary.find(subject, head, args);
    return overload !== undefined && overload.shiftsAt !== -1 ? [{ overload, args, tail }] : [];
  });
  const isKnown = (words: string): boolean => vocabulary.overloadsOf(words).length > 0;
  const isSentence = (tail: string): boolean =>
    isKnown(tail) || splitsOf(tail).some(([head]) => isKnown(head));
  return readings.find(({ overload, tail }) =>
    overload.shiftsAt === 0 ? isSentence(tail) : !tail.includes(' '),
  );
}

/** The indices of the arguments that are phrases, also those of the assertions that follow. */
export function phraseIndices(vocabulary: Vocabulary, { overload, args }: Reading): number[] {
  const indices: number[] = [];
  let step = overload.shiftsAt;
  for (let index = step; step !== -1 && typeof args[index] === 'string'; index += step + 1) {
    indices.push(index);
    const phrase = String(args[index]);
    const endings = [
      phrase,
      ...splitsOf(phrase)
        .map(([, tail]) => tail)
        .reverse(),
    ];
    const overloads = endings
      .map((each) => vocabulary.overloadsOf(each))
      .find(({ length }) => length > 0);
    step =
      overloads?.find(({ parameters }) => parameters.at(-2)?.type.is('assertion'))?.shiftsAt ?? -1;
  }
  return indices;
}

/** Lists each way to cut a phrase in two, the longest head first. */
function splitsOf(phrase: string): [head: string, tail: string][] {
  const words = phrase.split(' ', MAX_WORDS + 1);
  if (words.length > MAX_WORDS) return [];
  return words
    .slice(1)
    .map((_, index): [string, string] => [
      words.slice(0, index + 1).join(' '),
      words.slice(index + 1).join(' '),
    ])
    .reverse();
}
