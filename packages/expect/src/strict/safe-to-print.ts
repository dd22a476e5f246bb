import { Comparison, stepsTo } from '@tellwhy/equality';
import { isInertThroughout } from '@tellwhy/equality/strict';
import { print } from '@tellwhy/print/late';
import { differencesOf, note, type Part } from '../report/parts.ts';
import type { FalsePass } from './false-pass.ts';

const NOT_SHOWN = 'The values are not shown, because printing them might change them.';

/**
 * Leaves out of the evidence any value that printing might change, as printing calls getters and
 * `toJSON`.
 */
export function safeToPrint({ rule, parts }: FalsePass): FalsePass {
  if (parts.every(isSafe)) return { rule, parts };
  return { rule, parts: [parts.map(firstDifferenceOf).find(Boolean) ?? note(NOT_SHOWN)] };
}

function isSafe(part: Part): boolean {
  if (part.type !== 'comparison') return isInertThroughout(part);
  return isInertThroughout([part.comparison.received, part.comparison.expected]);
}

/**
 * Shows only the two values at the first difference, or just its path if even those are not safe to
 * print.
 */
function firstDifferenceOf(part: Part): Part | undefined {
  if (part.type !== 'comparison') return undefined;
  const { comparison, root, path: lead = [] } = part;
  const [first] = comparison.differences(1).found;
  if (first === undefined) return undefined;
  const { received, expected, rules = comparison.rules } = first.place;
  const path = [...lead, ...stepsTo(first.place)];
  if (path.length === 0 || !isInertThroughout(path)) return undefined;
  if (isInertThroughout([received, expected]))
    return differencesOf(new Comparison(received, expected, rules), { root, path, isDetail: true });
  return note(`They differ at ${print.spellPath(path, root)}. ${NOT_SHOWN}`);
}
