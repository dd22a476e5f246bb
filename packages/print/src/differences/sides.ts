import {
  attempt,
  bytesOf,
  type Fields,
  type Finding,
  isObject,
  type Place,
} from '@tellwhy/equality';
import { fromAnsi } from '../output/ansi.ts';
import { clip, type Limits, unmasked } from '../output/size.ts';
import { joinTokens, prefixLines, restyle, type Token, token } from '../output/token.ts';
import { escapeInvisible, escapeString } from '../text/characters.ts';
import { diffInline, type InlineDiff } from '../text/inline-diff.ts';
import { diffLines } from '../text/line-diff.ts';
import { markupOf } from '../values/kinds/dom-node.ts';
import { glance, valueTokens } from '../values/print-value.ts';
import { hexDump } from './hex-dump.ts';

/** The lines under the path of a finding: what was expected, and what was received. */
export function printSides({ kind, place }: Finding, limits: Limits): Token[] {
  const { expected, received } = place;
  const minus = (): Token[] => marked(valueTokens(expected, unmasked(limits)), 'expected');
  const plus = (): Token[] => marked(valueTokens(received, unmasked(limits)), 'received');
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
  if (typeof expected !== 'string' || typeof received !== 'string' || expected === received)
    return undefined;
  return areMultiline(expected, received)
    ? diffLines(expected, received, limits)
    : bothSides(diffQuoted(expected, received));
}

/** Texts that are better compared line by line. A few short lines read best as one literal. */
export function areMultiline(expected: string, received: string): boolean {
  const hasLines = (text: string): boolean => text.slice(0, -1).includes('\n');
  return (
    (hasLines(expected) || hasLines(received)) && Math.max(expected.length, received.length) > 24
  );
}

export function diffQuoted(expectedText: string, receivedText: string): InlineDiff {
  const { expected, received } = diffInline(expectedText, receivedText, escapeString);
  return {
    expected: [token('"', 'expected'), ...expected, token('"', 'expected')],
    received: [token('"', 'received'), ...received, token('"', 'received')],
  };
}

function bothSides({ expected, received }: InlineDiff): Token[] {
  return joinTokens([marked(expected, 'expected'), marked(received, 'received')], '\n');
}

function marked(tokens: Token[], side: 'expected' | 'received'): Token[] {
  return prefixLines(restyle(tokens, side), token(side === 'expected' ? '- ' : '+ ', side));
}

/** What the matcher itself says, through its optional `explainMismatch`. */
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
