import type { Finding, Place } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { bytesOf, type Fields, isObject } from '@tellwhy/equality/values';
import { fromAnsi } from '../output/ansi.ts';
import { clip, type Limits, unmasked } from '../output/size.ts';
import { joinTokens, prefixLines, restyle, type Token, token } from '../output/token.ts';
import { searchBehind } from '../text/asymmetric-search.ts';
import { escapeInvisible } from '../text/characters.ts';
import { diffInline, diffQuoted, type InlineDiff } from '../text/inline-diff.ts';
import { compareJson, type JsonDifference } from '../text/json-differences.ts';
import { printJsonDifferences } from '../text/json-report.ts';
import { diffLines } from '../text/line-diff.ts';
import { hasLines, printLines } from '../text/lines.ts';
import type { Side } from '../text/marks.ts';
import { type Search, showSearch } from '../text/search.ts';
import { markupOf } from '../values/kinds/dom-node.ts';
import { glance, valueTokens } from '../values/print-value.ts';
import { hexDump } from './hex-dump.ts';

const SHORT_JSON = 60;

/** Prints the lines under the path of a finding: what was expected, and what was received. */
export function printSides({ kind, place }: Finding, limits: Limits): Token[] {
  const { expected, received } = place;
  const minus = (): Token[] => printSide(expected, 'expected', place, unmasked(limits));
  const plus = (): Token[] =>
    printSide(received, 'received', place, limitsOfReceived({ kind, place }, limits));
  if (kind === 'missing') return minus();
  if (kind === 'unexpected' || kind === 'unreadable') return plus();
  if (kind === 'moved') return [token('  '), ...glance(received)];
  const both = attempt(() => printPair(kind, place, limits)) ?? [
    ...minus(),
    token('\n'),
    ...plus(),
  ];
  const reason = kind === 'matcher' ? reasonOfMatcher(place, limits) : undefined;
  return reason === undefined
    ? both
    : [...both, token('\n'), ...prefixLines(reason, token('  │ ', 'muted'))];
}

/**
 * Returns the limits for the received value of a finding. It is shown unmasked, unless it is an
 * object that had no counterpart, whose secrets were therefore not compared.
 */
export function limitsOfReceived({ kind, place }: Finding, limits: Limits): Limits {
  const isContext = isObject(place.received) && (kind === 'unexpected' || kind === 'type');
  return isContext ? limits : unmasked(limits);
}

/** Prints one side of a finding. A multi-line string at the root is printed as numbered lines. */
function printSide(value: unknown, side: Side, { parent }: Place, limits: Limits): Token[] {
  return parent === undefined && typeof value === 'string' && hasLines(value)
    ? [signOf(side), ...printLines(value, side, limits)]
    : marked(valueTokens(value, limits), side);
}

function printPair(
  kind: Finding['kind'],
  { expected, received }: Place,
  limits: Limits,
): Token[] | undefined {
  if (kind === 'bytes') {
    // Only buffers and views differ by their bytes.
    return hexDump(bytesOf(expected as ArrayBufferView), bytesOf(received as ArrayBufferView));
  }
  if (kind === 'node' && isObject(expected) && isObject(received)) {
    return bothSides(diffInline(markupOf(expected), markupOf(received), escapeInvisible));
  }
  const search = kind === 'matcher' ? searchBehind(expected, received) : undefined;
  if (search !== undefined) return printRefusal(expected, search, limits);
  if (typeof expected !== 'string' || typeof received !== 'string' || expected === received)
    return undefined;
  const paths = pathsToShow(expected, received);
  if (paths !== undefined) return printJsonDifferences(paths, limits);
  return hasLines(expected) || hasLines(received)
    ? diffLines(expected, received, limits)
    : bothSides(diffQuoted(expected, received));
}

/**
 * True for strings that are better compared line by line, or by the paths in their JSON, than as
 * two literals.
 */
export function areToldInParts(expected: string, received: string): boolean {
  return hasLines(expected) || hasLines(received) || pathsToShow(expected, received) !== undefined;
}

/**
 * Returns the paths at which two JSON strings differ. Returns undefined if they are short, or are
 * indented alike and so suit a line diff.
 */
function pathsToShow(expected: string, received: string): readonly JsonDifference[] | undefined {
  if (Math.max(expected.length, received.length) <= SHORT_JSON) return undefined;
  const verdict = compareJson(expected, received);
  if (typeof verdict !== 'object') return undefined;
  return hasLines(expected) && hasLines(received) && indentOf(expected) === indentOf(received)
    ? undefined
    : verdict;
}

function indentOf(json: string): string | undefined {
  return /\n[ \t]*/.exec(json)?.[0];
}

/**
 * Prints a string matcher that failed, and the place in the text that it found or came nearest to.
 */
function printRefusal(matcher: unknown, search: Search, limits: Limits): Token[] {
  const { text, closeUp, signs, sentence } = showSearch(search, {
    ...limits,
    bytes: limits.bytes / 2,
  });
  const under = [closeUp?.tokens, signs && [signs], sentence && [sentence]];
  return joinTokens(
    [
      marked(valueTokens(matcher, limits), 'expected'),
      [signOf('received'), ...text],
      ...under.flatMap((line) => (line === undefined ? [] : [[token('  '), ...line]])),
    ],
    '\n',
  );
}

function bothSides({ expected, received }: InlineDiff): Token[] {
  return joinTokens([marked(expected, 'expected'), marked(received, 'received')], '\n');
}

export function marked(tokens: Token[], side: Side): Token[] {
  return prefixLines(restyle(tokens, side), signOf(side));
}

function signOf(side: Side): Token {
  return token(side === 'expected' ? '- ' : '+ ', side);
}

/** Returns the matcher's own explanation, if it has an `explainMismatch` that gives one. */
function reasonOfMatcher(
  { expected, received }: Place,
  limits: Limits,
): readonly Token[] | undefined {
  const reason = attempt(() => {
    const { explainMismatch } = expected as Fields;
    return typeof explainMismatch === 'function'
      ? explainMismatch.call(expected, received)
      : undefined;
  });
  if (typeof reason !== 'string' || reason.trim() === '') return undefined;
  return clip(fromAnsi(reason.trim().replace(/\n{2,}/g, '\n')), 2 * limits.value);
}
