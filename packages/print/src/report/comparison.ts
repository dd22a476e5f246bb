import type { Comparison, Finding, Findings, Place, Rules, Step } from '@tellwhy/equality';
import { isMatcher, isObject } from '@tellwhy/equality/values';
import { withCauses } from '../causes/find-causes.ts';
import { asSentence } from '../differences/lead.ts';
import { type Speller, spellPath } from '../differences/path.ts';
import { printFindings } from '../differences/print-findings.ts';
import { causeOf } from '../differences/reasons.ts';
import { areToldInParts } from '../differences/sides.ts';
import type { Limits } from '../output/size.ts';
import { joinTokens, type Token } from '../output/token.ts';
import { diffQuoted } from '../text/inline-diff.ts';
import type { Spelled } from './facts.ts';
import type { ComparisonPart } from './part.ts';
import { alignRows, printRow } from './rows.ts';

/**
 * The search stops at `MAX_FOUND` differences. If a few fields that differ in every row account for
 * all of those, it goes on to `MAX_FOUND_ALIKE`.
 */
const [MAX_FOUND, MAX_FOUND_ALIKE] = [300, 10_000];
const FEW_FIELDS = 4;

/**
 * Stricter rules to try when the matcher's own find no difference, as Vitest's verdicts and the
 * count of a call's arguments are stricter.
 */
const FINER: readonly Partial<Rules>[] = [
  { iterables: true, wholeErrors: true },
  { iterables: true, strictKeys: true },
  { iterables: true, classes: true },
];

/** Finds the differences of a failed comparison. There is always at least one. */
export function findingsOf({ comparison, path = [] }: ComparisonPart): Findings {
  const { received, expected } = comparison;
  let findings = search(comparison);
  for (const finer of FINER) {
    if (findings.found.length === 0) findings = search(comparison.under(finer));
  }
  const place = { parent: undefined, step: undefined, expected, received };
  const { isComplete, readings } = findings;
  const found: readonly Finding[] =
    findings.found.length > 0 ? findings.found : [{ kind: 'value', place }];
  return { found: path.length === 0 ? found : movedTo(path, found), isComplete, readings };
}

function search(comparison: Comparison): Findings {
  const findings = comparison.differences(MAX_FOUND);
  const steps = findings.found.map(({ place }) => place.step);
  const fields = new Set(steps.map((step) => (typeof step === 'string' ? step : '')));
  const mayHideOthers = steps.length === MAX_FOUND && fields.size <= FEW_FIELDS;
  return mayHideOthers ? comparison.differences(MAX_FOUND_ALIKE) : findings;
}

/** Puts `path` in front of the path of each finding. */
function movedTo(path: readonly Step[], found: readonly Finding[]): readonly Finding[] {
  let root = found[0].place;
  while (root.parent !== undefined) root = root.parent;
  const parent = path
    .slice(0, -1)
    .reduce<Place | undefined>(
      (above, step) => ({ parent: above, step, expected: undefined, received: undefined }),
      undefined,
    );
  // Changing the root is safe: all findings share it, and nothing else has seen it.
  Object.assign(root, { parent, step: path.at(-1) });
  return found;
}

/** Returns the findings of a comparison with their causes, as its message presents them. */
export function spelledFindings({ root }: ComparisonPart, findings: Findings): Spelled[] {
  const { spell, noun } = wordsFor(root);
  return withCauses(findings, noun).map((told) => ({ told, spell }));
}

function wordsFor(root: string | undefined): { spell: Speller; noun: string | undefined } {
  return {
    spell: (steps) => spellPath(steps, root),
    noun: root === 'arguments' ? 'argument' : undefined,
  };
}

export function printComparison(
  { comparison, root, isDetail }: ComparisonPart,
  findings: Findings,
  limits: Limits,
): Token[] {
  const { received, expected } = comparison;
  const areLines =
    typeof expected === 'string' &&
    typeof received === 'string' &&
    areToldInParts(expected, received);
  if (isDetail || areLines || isObject(received) || isObject(expected) || isMatcher(expected)) {
    return printFindings(findings, limits, { ...wordsFor(root), isDetail });
  }
  return printLeaves(findings.found[0], limits);
}

/** Prints two primitives on an "Expected" and a "Received" line, as Jest does. */
function printLeaves(finding: Finding, limits: Limits): Token[] {
  const { expected, received } = finding.place;
  const texts =
    typeof expected === 'string' && typeof received === 'string'
      ? diffQuoted(expected, received)
      : undefined;
  const rows = [
    printRow(
      { type: 'row', label: 'Expected', side: 'expected', value: expected, as: 'value' },
      limits,
    ),
    printRow(
      { type: 'row', label: 'Received', side: 'received', value: received, as: 'value' },
      limits,
    ),
  ].map((row) =>
    texts === undefined || row.side === 'neutral' ? row : { ...row, tokens: texts[row.side] },
  );
  const cause = withCauses({ found: [finding], isComplete: true })[0].account ?? causeOf(finding);
  const sentence = cause === undefined ? [] : [[asSentence(cause.text)]];
  return joinTokens([...sentence, alignRows(rows, false)], '\n\n');
}
