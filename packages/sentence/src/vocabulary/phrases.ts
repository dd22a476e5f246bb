import type { Wording } from './pattern.ts';

export type Flags = Record<string, boolean>;

/** One of the phrases that a pattern expands to. */
export interface Phrasing {
  readonly phrase: string;
  readonly flags: Flags;
  readonly alternations: string[];
}

export function countPhrasings(wording: readonly Wording[]): number {
  return wording.reduce((product, part) => product * choicesOf(part).length, 1);
}

export function phrasingsOf(wording: readonly Wording[]): Phrasing[] {
  let all: Phrasing[] = [{ phrase: '', flags: {}, alternations: [] }];
  for (const part of wording) {
    all = all.flatMap((before) =>
      choicesOf(part).map(({ phrase, flags, alternations }) => ({
        phrase: before.phrase + phrase,
        flags: { ...before.flags, ...flags },
        alternations: [...before.alternations, ...alternations],
      })),
    );
  }
  return all.map((each) => ({ ...each, phrase: each.phrase.replace(/ {2,}/g, ' ').trim() }));
}

function choicesOf(part: Wording): Phrasing[] {
  if (typeof part === 'string') return [{ phrase: part, flags: {}, alternations: [] }];
  if ('alternatives' in part)
    return part.alternatives.map((phrase) => ({ phrase, flags: {}, alternations: [phrase] }));
  return [false, true].map((isRaised) => ({
    phrase: isRaised ? `${part.flag} ` : '',
    flags: { [part.flag]: isRaised },
    alternations: [],
  }));
}

const FLAG = /\[(!?)([^[\]]+)\] ?/g;

/**
 * The last result of `forwardFlags` for each phrase. Its size is limited, as a handler may generate
 * phrases.
 */
const latest = new Map<string, { raised: [flag: string, isRaised: boolean][]; text: string }>();
const MOST_KEPT = 1000;

/** Fills in `[not]` and `[!not]` from the flags of the enclosing assertion. */
export function forwardFlags(phrase: string, flags: Flags): string {
  // The result is cached, because replacing took a third of the time of an added assertion.
  const known = latest.get(phrase);
  if (known?.raised.every(([flag, isRaised]) => (flags[flag] === true) === isRaised))
    return known.text;
  const raised: [string, boolean][] = [];
  const text = phrase
    .replace(FLAG, (_, bang: string, flag: string) => {
      const isRaised = flags[flag] === true;
      raised.push([flag, isRaised]);
      return isRaised === (bang === '') ? `${flag} ` : '';
    })
    .trim();
  if (latest.size >= MOST_KEPT) latest.clear();
  latest.set(phrase, { raised, text });
  return text;
}

/** Every phrase of a pattern, as a type. */
export type PhraseOf<P> = P extends `<${string}> ${infer Rest}`
  ? Expanded<Rest extends `${infer Words} <${string}` ? Words : Rest>
  : never;

type Expanded<Words> = Words extends `${infer Head}[${infer Flag}] ${infer Tail}`
  ? Expanded<`${Head}${Flag} ${Tail}` | `${Head}${Tail}`>
  : Words extends `${infer Head} [${infer Flag}]`
    ? Expanded<`${Head} ${Flag}` | Head>
    : Words extends `${infer Head}(${infer Choices})${infer Tail}`
      ? Expanded<`${Head}${Split<Choices>}${Tail}`>
      : Words;

type Split<Choices> = Choices extends `${infer First}|${infer Rest}`
  ? First | Split<Rest>
  : Choices;
