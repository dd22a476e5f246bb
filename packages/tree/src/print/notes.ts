import { isMatcher, isPrimitive, tagOf } from '@tellwhy/equality/values';
import {
  causeOfTexts,
  diffQuoted,
  glance,
  type Limits,
  type Token,
  textOf,
  tidyName,
  token,
  unmasked,
  valueTokens,
} from '@tellwhy/print';
import type { AttributeFault } from '../compare/attributes.ts';
import type { Pair } from '../compare/edits.ts';
import type { StyleFault } from '../compare/styles.ts';
import type { Reason } from '../compare/values.ts';
import { printAttribute, printValue } from './tags.ts';

/** The lines of a comment, each without its slashes. */
export type Note = Token[][];

const MAX_CLASSES = 10;
const MAX_REASON_LINES = 8;

export function says(text: string): Token {
  return token(text, 'cause');
}

/** What is wrong with an attribute that is there, or which one is not. */
export function noteOnAttribute(
  fault: AttributeFault,
  { actual, expected }: Pair,
  limits: Limits,
): Note {
  const { name, type, missingClasses = [], extraClasses = [] } = fault;
  const wanted = expected.attributes[name];
  if (type === 'extra' || (type === 'differs' && wanted === undefined))
    return [[says('should be removed')]];
  if (type === 'missing') return [[says('missing '), ...printAttribute(name, wanted, limits)]];
  if (fault.styles !== undefined)
    return fault.styles.slice(0, MAX_CLASSES).flatMap((style) => noteOnStyle(style, limits));
  if (type === 'differs') return noteOnValue(actual.attributes[name], wanted, fault.reason, limits);
  return [classes('missing', missingClasses), classes('extra', extraClasses)].filter(
    ({ length }) => length > 0,
  );
}

function noteOnStyle({ name, actual, expected }: StyleFault, limits: Limits): Note {
  const [first, ...rest] = noteOnValue(actual, expected, undefined, limits);
  return [
    [says(`${tidyName(name)} ${actual === undefined ? 'is missing, and ' : ''}`), ...first],
    ...rest,
  ];
}

function classes(what: string, names: readonly string[]): Token[] {
  if (names.length === 0) return [];
  const list = names.slice(0, MAX_CLASSES).map((name) => `'${tidyName(name)}'`);
  return [
    says(
      `${what} class${names.length > 1 ? 'es' : ''} ${list.join(', ')}${names.length > MAX_CLASSES ? ', …' : ''}`,
    ),
  ];
}

export function noteOnValue(
  actual: unknown,
  expected: unknown,
  reason: Reason | undefined,
  limits: Limits,
): Note {
  if (isMatcher(expected) || tagOf(expected) === '[object RegExp]') {
    const lines = reason?.()?.split('\n').slice(0, MAX_REASON_LINES) ?? [];
    return [
      [says('should match '), ...glance(expected)],
      ...lines.map((line) => [says(tidyName(line, 200))]),
    ];
  }
  if (typeof actual === 'string' && typeof expected === 'string') {
    // The place of the change may be past the part of a long text that is shown.
    const { expected: wanted, received } = diffQuoted(expected, actual);
    const isLong = Math.max(actual.length, expected.length) > limits.value / 10;
    const cause = /^[ -~]*$/.test(actual + expected)
      ? undefined
      : causeOfTexts(expected, actual)?.text;
    return [
      [says('should be '), ...wanted],
      ...(isLong ? [[says('but it is '), ...received]] : []),
      ...(cause ? [[says(cause)]] : []),
    ];
  }
  const [got, wanted] = [actual, expected].map((value) => printValue(value, limits));
  if (textOf(got) !== textOf(wanted)) return [[says('should be '), ...wanted]];
  if (typeof expected === 'function' || isPrimitive(expected))
    return [[says('should be another '), ...wanted]];
  return [
    [
      says('should be '),
      ...valueTokens(expected, unmasked(limits)).map((piece) =>
        token(piece.text.replace(/\n */g, ' '), piece.style),
      ),
    ],
  ];
}
