import { type Finding, type Findings, stepsTo } from '@tellwhy/equality';
import type { Told } from '../causes/cause.ts';
import { withCauses } from '../causes/find-causes.ts';
import { count, type Limits, sizeOf } from '../output/size.ts';
import { joinTokens, type Token, token } from '../output/token.ts';
import { adviceOn } from './advice.ts';
import { alone, type Group, groupAlike } from './alike.ts';
import { asSentence, isRoot, leadAmong, printLead, printRows, printSummary } from './lead.ts';
import { type Speller, spellPath } from './path.ts';
import { printAlike } from './print-alike.ts';
import { printEntry, printRun } from './print-entry.ts';
import { causeOf } from './reasons.ts';
import { printSides } from './sides.ts';
import { printReceived } from './surroundings.ts';

export interface Telling {
  readonly spell?: Speller;
  /** What the members of the outermost list are called. */
  readonly noun?: string;
  /** True when the message shows both values elsewhere, provided that they are small. */
  readonly isDetail?: boolean;
}

/** From this many on, neighbouring items that are all missing or all surplus are shown as one. */
const RUN = 3;

/** Prints a failed comparison: the cause, the differences, and the received value. */
export function printFindings(
  findings: Findings,
  limits: Limits,
  { spell = spellPath, noun, isDetail = false }: Telling = {},
): Token[] {
  const { found, isComplete } = findings;
  const told = withCauses(findings, noun);
  const lead = leadAmong(told, found.length);
  const rest = told.filter((one) => one !== lead);
  const isExpanded = limits.differences === Number.POSITIVE_INFINITY;
  const groups = isExpanded ? rest.map(alone) : groupAlike(rest);
  // A cause at the root has compared the whole values again, including what the first search did
  // not reach.
  const isAll = isComplete || (lead !== undefined && isRoot(lead.place) && !lead.account.isBare);
  const atLeast = isAll ? '' : 'at least ';
  const total = `${atLeast}${count(rest.length, 'difference')}`;

  const blocks: (Token[] | undefined)[] = [lead ? printLead(lead, spell) : printSummary(groups)];
  if (lead !== undefined && !(isDetail && isRoot(lead.place))) blocks.push(printRows(lead, limits));
  const [only] = told;
  if (
    told.length === 1 &&
    lead === undefined &&
    isRoot(only.place) &&
    spell(stepsTo(only.place)) === ''
  ) {
    blocks.push(printOnly(only, limits));
  } else if (rest.length > 0) {
    const heading = [token(lead ? `That leaves ${total}` : total, 'heading'), ...legend()];
    blocks.push(heading, ...printList(groups, isAll, limits, spell));
  } else if (!isAll) {
    blocks.push([token('The search stopped here, so more may differ.', 'muted')]);
  }
  if (told.length > 0 && !(lead !== undefined && isRoot(lead.place)))
    blocks.push(printReceived(told, limits, spell, { isDetail, isBelowRows: lead !== undefined }));
  blocks.push(printAdvice(found, told, limits));
  return joinTokens(
    blocks.filter((block) => block !== undefined),
    '\n\n',
  );
}

/** Prints a single difference at the root, which needs no count and no path. */
function printOnly(told: Told, limits: Limits): Token[] {
  const cause = [told.remark, causeOf(told)?.text].filter((text) => text !== undefined).join('; ');
  const heading = cause === '' ? token('They differ.', 'cause') : asSentence(cause);
  return [heading, ...legend(), token('\n\n'), ...printSides(told, limits)];
}

function legend(): Token[] {
  return [
    token(' (', 'muted'),
    token('- expected', 'expected'),
    token(', ', 'muted'),
    token('+ received', 'received'),
    token(')', 'muted'),
  ];
}

function printList(
  groups: readonly Group[],
  isComplete: boolean,
  limits: Limits,
  spell: Speller,
): Token[][] {
  const blocks: Token[][] = [];
  let size = 0;
  let shown = 0;
  while (shown < groups.length && blocks.length < limits.differences) {
    const group = groups[shown];
    const run = runAt(groups, shown);
    let block: Token[];
    if (group.members.length > 1) block = printAlike(group, isComplete, limits, spell);
    else if (run.length > 1) block = printRun(run, isComplete, limits, spell);
    else block = printEntry(run[0], limits, spell);
    size += sizeOf(block);
    if (shown > 0 && size > limits.bytes * 0.7) break;
    blocks.push(block);
    shown += run.length;
  }
  const left = groups.slice(shown).reduce((sum, { members }) => sum + members.length, 0);
  if (left === 0) return blocks;
  const rest = `${isComplete ? '' : 'at least '}${count(left, 'more difference')}`;
  return [
    ...blocks,
    [token(`… ${rest} left out. configure({ expand: true }) shows more.`, 'muted')],
  ];
}

/**
 * Returns the run of neighbouring missing or surplus items at `start`, or only the first finding if
 * the run is shorter than `RUN`.
 */
function runAt(groups: readonly Group[], start: number): Told[] {
  const { kind, place } = groups[start].members[0];
  const continues = (next: Told | undefined, distance: number): boolean =>
    next?.kind === kind &&
    next.place.parent === place.parent &&
    next.place.step === Number(place.step) + distance;
  let length = 1;
  if ((kind === 'missing' || kind === 'unexpected') && typeof place.step === 'number') {
    while (continues(groups[start + length]?.members[0], length)) length++;
  }
  return groups.slice(start, start + (length >= RUN ? length : 1)).map(({ members }) => members[0]);
}

/** Prints up to three lines of advice, for the findings that no cause has explained. */
function printAdvice(
  found: readonly Finding[],
  told: readonly Told[],
  limits: Limits,
): Token[] | undefined {
  // An account that names no mistake may still hide a misspelt key.
  const bare = new Set<unknown>(
    told.filter(({ account }) => account?.isBare).map(({ place }) => place),
  );
  const open = [
    ...told.filter(({ account }) => account === undefined || account.isBare),
    ...found.filter(({ place }) => bare.has(place.parent)),
  ];
  const lines = open
    .slice(0, Math.min(limits.differences, 100))
    .map(adviceOn)
    .filter((line) => line !== undefined);
  return lines.length > 0
    ? [token([...new Set(lines)].slice(0, 3).join('\n'), 'advice')]
    : undefined;
}
