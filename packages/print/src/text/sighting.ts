import { attempt } from '@tellwhy/equality/runtime';
import { COLOUR_CODES } from '../output/ansi.ts';
import { count } from '../output/size.ts';
import { changesBetween } from './changes.ts';
import { escapeInvisible } from './characters.ts';
import type { Mark, Span } from './marks.ts';
import { nearestStretch } from './nearest.ts';
import { progressOf } from './pattern-progress.ts';
import { literalOf, type Term, termsOf } from './pattern-terms.ts';
import { characterCause, placeInText } from './text-causes.ts';

/** The place in a text that a search found, or came nearest to. */
export interface Sighting {
  /** The label of the row that shows the place. */
  readonly label: 'Found' | 'Nearest';
  /** The marks in the text. The first is the place itself. */
  readonly marks: readonly Mark[];
  /** The marks in the substring, or in the source of the pattern. */
  readonly soughtMarks: readonly Mark[];
  readonly sentence: string;
}

const MAX_MARKS = 20;
const MAX_PATTERN = 2000;
const MAX_ALTERNATIVES = 4;

/**
 * Locates the match, or the nearest miss. Returns undefined if nothing comes near. The caller
 * passes its verdict as `isFound`, because running a failing pattern again may take long.
 */
export function sightingOf(
  text: string,
  sought: string | RegExp,
  isFound: boolean,
): Sighting | undefined {
  return attempt(() => {
    if (typeof sought === 'string')
      return isFound ? occurrences(text, sought) : nearMiss(text, sought);
    // Copying the pattern leaves its `lastIndex` alone, and calls no method of a subclass.
    return isFound ? match(text, new RegExp(sought)) : partialMatch(text, new RegExp(sought));
  });
}

function found(text: string, spans: readonly Span[], times: number): Sighting {
  const place = placeInText(text, spans[0].start);
  return {
    label: 'Found',
    marks: spans.map((span) => ({ ...span, sign: '^' })),
    soughtMarks: [],
    sentence:
      times > 1 ? `Found ${count(times, 'time')}, first at ${place}.` : `Found at ${place}.`,
  };
}

function occurrences(text: string, sought: string): Sighting | undefined {
  const spans: Span[] = [];
  let times = 0;
  for (let start = text.indexOf(sought); start !== -1 && sought !== ''; times++) {
    if (times < MAX_MARKS) spans.push({ start, end: start + sought.length });
    start = text.indexOf(sought, start + sought.length);
  }
  return times === 0 ? undefined : found(text, spans, times);
}

/**
 * Locates only the first match. The matcher stopped there, and searching the rest could be slow.
 */
function match(text: string, pattern: RegExp): Sighting | undefined {
  const first = pattern.exec(text);
  if (first === null) return undefined;
  return found(text, [{ start: first.index, end: first.index + first[0].length }], 1);
}

function nearMiss(text: string, sought: string): Sighting | undefined {
  const span = nearestStretch(text, sought);
  if (span === undefined) return undefined;
  const near = text.slice(span.start, span.end);
  if (near === sought) return undefined;
  const changes = changesBetween(sought, near).slice(0, MAX_MARKS);
  const how = slipIn(near, sought);
  return {
    label: 'Nearest',
    marks: [
      { ...span, sign: '~' },
      ...changes.map(
        ({ bStart, bEnd }): Mark => ({
          start: span.start + bStart,
          end: span.start + bEnd,
          sign: '^',
        }),
      ),
    ],
    soughtMarks: changes
      .filter(({ aStart, aEnd }) => aEnd > aStart)
      .map(({ aStart, aEnd }) => ({ start: aStart, end: aEnd, sign: '^' })),
    sentence: `The nearest text starts at ${placeInText(text, span.start)}${how ? `: ${how}` : ''}.`,
  };
}

function slipIn(near: string, sought: string): string | undefined {
  const sameAfter = (tidy: (text: string) => string): boolean => tidy(near) === tidy(sought);
  if (sameAfter((text) => text.replace(COLOUR_CODES, ''))) return 'only colour codes differ';
  if (sameAfter((text) => text.replaceAll('\r\n', '\n'))) return 'only the line endings differ';
  if (sameAfter((text) => text.toLowerCase())) return 'only the letter case differs';
  const character = characterCause(sought, near);
  if (character !== undefined) return character;
  return sameAfter((text) => text.replace(/\s+/g, '')) ? 'only white space differs' : undefined;
}

/** The flags that are easily forgotten, each with the syntax that it changes. */
const FLAGS = { i: /\p{L}/u, m: /[$^]/, s: /\./ };

function partialMatch(text: string, { source, flags, unicode }: RegExp): Sighting | undefined {
  if (flags.includes('v') || source.length > MAX_PATTERN) return undefined;
  const alternatives = termsOf(source, unicode).slice(0, MAX_ALTERNATIVES);
  const [best] = alternatives
    .flatMap((terms) => partOf(text, source, terms, flags) ?? [])
    .sort((a, b) => b.weight - a.weight);

  for (const [flag, syntax] of Object.entries(FLAGS)) {
    if (flags.includes(flag) || !syntax.test(source) || alternatives.length > 1) continue;
    if (flag !== 'i' && !text.includes('\n')) continue;
    const progress = progressOf(text, alternatives[0], flags + flag);
    if (progress?.terms !== alternatives[0].length) continue;
    const sentence = `With the ${flag} flag, the pattern would match at ${placeInText(text, progress.span.start)}.`;
    return {
      label: 'Nearest',
      marks: [{ ...progress.span, sign: '~' }],
      soughtMarks: [],
      sentence,
    };
  }

  // A pattern of literal text may be wrong in its first letter and still be near, so it is searched
  // for as a substring.
  const literals = alternatives.length === 1 ? alternatives[0].map(literalOf) : [undefined];
  const isPlain = !literals.includes(undefined) && !flags.includes('y');
  const near = isPlain ? nearMiss(text, literals.join('')) : undefined;
  return near === undefined ? best?.sighting : { ...near, soughtMarks: [] };
}

function partOf(
  text: string,
  source: string,
  terms: readonly Term[],
  flags: string,
): { sighting: Sighting; weight: number } | undefined {
  const progress = progressOf(text, terms, flags);
  if (progress === undefined || progress.terms === terms.length) return undefined;
  const { span } = progress;
  const weight = weightOf(terms.slice(0, progress.terms));
  // A match of a letter or two happens in any text, and is not worth showing.
  const isAnchored = terms[0].source === '^' && !flags.includes('m');
  const isTelling = weight >= (text.length < 200 || weight >= weightOf(terms) / 2 ? 3 : 6);
  if (!isTelling && !(isAnchored && weight > 0)) return undefined;

  const stuck = terms[progress.terms];
  const rest = source.slice(stuck.start, terms[terms.length - 1].end);
  const needed = escapeInvisible(rest.length > 40 ? `${rest.slice(0, 40)}…` : rest);
  const sighting: Sighting = {
    label: 'Nearest',
    marks: [
      { ...span, sign: '~' },
      { start: span.end, end: span.end, sign: '^' },
    ],
    soughtMarks: [{ start: stuck.start, end: stuck.end, sign: '^' }],
    sentence: `The pattern matches up to ${placeInText(text, span.end)}, where ${
      span.end === text.length ? `the text ends before /${needed}/` : `/${needed}/ does not follow`
    }.`,
  };
  return { sighting, weight };
}

/** Counts the characters that the terms require, other than `.`. */
function weightOf(terms: readonly Term[]): number {
  return terms.reduce((sum, { kind, source, alternatives, min }) => {
    if (kind === 'group') return sum + min * Math.min(...alternatives.map(weightOf));
    return kind === 'character' && source !== '.' ? sum + min : sum;
  }, 0);
}
