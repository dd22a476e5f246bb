import { limits } from '@tellwhy/expect';
import { commonStart, count, escapeInvisible } from '@tellwhy/print';
import type { Pen } from '../pen/pen.ts';
import type { Scope } from '../scope.ts';
import { check, define, each } from './definition.ts';

type Span = [start: number, end: number, style: 'match' | 'partialMatch' | 'removedHighlight'];

const MAX_SPANS = 20;
/** How much of a subject is shown beyond the start or the end that it should have. */
const BEYOND = 25;

/**
 * Makes a writer for a text with some ranges underlined. Long ranges between them are shortened.
 */
function marking(text: string, spans: () => Span[]): (output: Pen) => Pen {
  return (output) => {
    const room = limits().value / 8;
    const fold = (part: string): string =>
      part.length > 3 * room
        ? `${part.slice(0, room)}… ${count(part.length - 2 * room, 'character')} …${part.slice(-room)}`
        : part;
    let at = 0;
    for (const [start, end, style] of spans()
      .sort(([a], [b]) => a - b)
      .slice(0, MAX_SPANS)) {
      if (end <= at) continue;
      output.text(fold(text.slice(at, start)))[style](fold(text.slice(Math.max(start, at), end)));
      at = end;
    }
    output.inline = false;
    return output.text(fold(text.slice(at)));
  };
}

function occurrences(text: string, needle: string, style: Span[2]): Span[] {
  const spans: Span[] = [];
  for (
    let at = text.indexOf(needle);
    at !== -1 && spans.length < MAX_SPANS;
    at = text.indexOf(needle, at + 1)
  )
    spans.push([at, at + needle.length, style]);
  return spans;
}

/**
 * Finds where the longest prefix of `needle` occurs in `text`. A single character does not count.
 */
function nearMisses(text: string, needle: string): Span[] {
  let [found, absent] = [0, needle.length + 1];
  while (absent - found > 1) {
    const length = (found + absent) >> 1;
    if (text.includes(needle.slice(0, length))) found = length;
    else absent = length;
  }
  return found < 2
    ? []
    : occurrences(text, needle.slice(0, found), found === needle.length ? 'match' : 'partialMatch');
}

function matchesOf(text: string, pattern: RegExp): Span[] {
  const spans: Span[] = [];
  for (const { index, 0: match } of text.matchAll(
    new RegExp(pattern, `${pattern.flags.replace('g', '')}g`),
  ))
    if (spans.push([index, index + match.length, 'removedHighlight']) === MAX_SPANS) break;
  return spans;
}

function demandText(expect: Scope, texts: readonly string[]): void {
  if (texts.includes(''))
    throw new TypeError(
      `The '${expect.testDescription}' assertion does not support the empty string`,
    );
}

function reversed(text: string): string {
  return text.split('').reverse().join('');
}

/** Fails, showing only the start or the end of the subject, and how much of `edge` it has. */
function failAtEdge(expect: Scope, subject: string, edge: string, isEnd: boolean): never {
  const length = Math.min(edge.length, limits().value / 2) + BEYOND;
  const isCut = subject.length > length;
  const space = subject.indexOf(' ', edge.length + 1);
  const shown = isEnd
    ? subject.slice(-length)
    : subject.slice(0, isCut && space !== -1 ? Math.min(space, length) : length);
  const [before, after] = [isEnd, !isEnd].map((isHere) => (isCut && isHere ? '...' : ''));
  expect.subjectOutput = (output: Pen) =>
    output
      .jsComment(before)
      .jsString(`'${escapeInvisible(shown)}'`)
      .jsComment(after);

  const shared = isEnd
    ? commonStart(reversed(shown), reversed(edge.slice(-length)))
    : commonStart(shown, edge);
  const style = expect.flags.not ? 'removedHighlight' : 'partialMatch';
  const mark = marking(shown, () => [
    isEnd ? [shown.length - shared, shown.length, style] : [0, shared, style],
  ]);
  return expect.fail({
    diff: shared > 0 && ((output) => mark(output.jsComment(before)).jsComment(after)),
  });
}

function edgeHandler(isEnd: boolean): (expect: Scope, subject: string, edge: string) => void {
  return (expect, subject, edge) => {
    demandText(expect, [edge]);
    const isThere = isEnd ? subject.endsWith(edge) : subject.startsWith(edge);
    if (isThere === expect.overload.isNot) failAtEdge(expect, subject, edge, isEnd);
  };
}

export const STRINGS = define({
  /**
   * Resolves to the match. A sticky expression is copied, so that it does not continue from its
   * last match.
   */
  '<string> to match <regexp>': (expect: Scope, subject: string, pattern: RegExp): unknown =>
    subject.match(pattern.sticky ? new RegExp(pattern) : pattern) ??
    expect.fail({ label: 'should match' }),
  '<string> not to match <regexp>': check(
    (subject, args) => subject.search(args[0]) === -1,
    (expect, subject, pattern) =>
      expect.fail({
        label: 'should not match',
        diff: marking(subject, () => matchesOf(subject, pattern)),
      }),
  ),
  '<string> [not] to contain <string+>'(
    expect: Scope,
    subject: string,
    ...needles: string[]
  ): void {
    demandText(expect, needles);
    const { isNot } = expect.overload;
    if (needles.every((needle) => subject.includes(needle) !== isNot)) return;
    const spansOf = (needle: string): Span[] =>
      isNot ? occurrences(subject, needle, 'removedHighlight') : nearMisses(subject, needle);
    expect.fail({ diff: marking(subject, () => needles.flatMap(spansOf)) });
  },
  ...each(
    ['<string> [not] to begin with <string>', '<string> [not] to start with <string>'],
    edgeHandler(false),
  ),
  '<string> [not] to end with <string>': edgeHandler(true),
});
