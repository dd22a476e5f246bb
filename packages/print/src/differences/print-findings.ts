import {
  attempt,
  type Finding,
  type Findings,
  isArray,
  isObject,
  type Place,
  Position,
  type Step,
  stepsTo,
} from '@tellwhy/equality';
import { count, type Limits, sizeOf } from '../output/size.ts';
import { joinTokens, type Token, textOf, token } from '../output/token.ts';
import { asUsersKnowThem } from '../values/as-users-know-them.ts';
import { glance, printIdentity } from '../values/print-value.ts';
import { adviceOn } from './advice.ts';
import { causeOf } from './causes.ts';
import { spellPath } from './path.ts';
import { printSides } from './sides.ts';

/** Names the place that a path leads to. */
export type Speller = (steps: readonly Step[]) => string;

/** From this many on, neighbouring items that are all missing or all surplus are shown as one. */
const RUN = 4;

const HEADING_WIDTH = 100;

/** The list of differences that a failed comparison shows. */
export function printFindings(
  { found: raw, isComplete }: Findings,
  limits: Limits,
  spell: Speller = spellPath,
): Token[] {
  const found = asUsersKnowThem(raw);
  const total = `${isComplete ? '' : 'at least '}${count(found.length, 'difference')}`;
  const blocks = [[token(total, 'heading'), ...legend()]];
  const advice = new Set<string>();
  let size = 0;
  let shown = 0;

  while (shown < found.length && blocks.length <= limits.differences) {
    const run = runAt(found, shown);
    const block =
      run.length > 1
        ? printRun(run, isComplete, limits, spell)
        : printFinding(run[0], limits, spell);
    size += sizeOf(block);
    if (shown > 0 && size > limits.bytes * 0.7) break;
    blocks.push(block);
    const line = adviceOn(run[0]);
    if (line !== undefined && advice.size < 3) advice.add(line);
    shown += run.length;
  }

  if (shown < found.length) {
    const rest = `${isComplete ? '' : 'at least '}${count(found.length - shown, 'more difference')}`;
    blocks.push([token(`… ${rest} left out. configure({ expand: true }) shows more.`, 'muted')]);
  }
  if (advice.size > 0) blocks.push([token([...advice].join('\n'), 'advice')]);
  return joinTokens(blocks, '\n\n');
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

function printFinding(finding: Finding, limits: Limits, spell: Speller): Token[] {
  const path = spell(stepsTo(finding.place));
  const cause = causeOf(finding);
  const pieces = [
    ...(path === '' ? [] : [[token(path, 'path')]]),
    ...(finding.remark === undefined ? [] : [[token(finding.remark, 'cause')]]),
    ...(cause === undefined ? [] : [[token(cause, 'cause')]]),
  ];
  const context = contextOf(finding.place);
  if (context !== undefined) {
    const fits =
      cause === undefined || textOf([...pieces.flat(), ...context]).length <= HEADING_WIDTH;
    if (fits) pieces.push(context);
  }
  const heading = pieces.length === 0 ? [] : [...joinTokens(pieces, '  '), token('\n')];
  return [...heading, ...printSides(finding, limits)];
}

/** An index says little, so the record that it leads to is shown by its identifying fields. */
function contextOf(place: Place): Token[] | undefined {
  if (place.isNearest)
    return [token('the nearest candidate in ', 'muted'), ...glance(place.parent?.received)];
  for (let inner = place, at = place.parent; at !== undefined; inner = at, at = at.parent) {
    if (!(typeof at.step === 'number' || at.step instanceof Position)) continue;
    const record = at.received;
    const isRecord = attempt(
      () => isObject(record) && !isArray(record) && !ArrayBuffer.isView(record),
    );
    const isOneOfMany = (at.step instanceof Position ? at.step.index : at.step) > 3;
    const identity =
      isRecord && isObject(record) ? printIdentity(record, inner.step, isOneOfMany) : undefined;
    if (at.isNearest)
      return [
        token('in the nearest candidate', 'muted'),
        ...(identity ? [token(' '), ...identity] : []),
      ];
    if (identity !== undefined) return [token('in ', 'muted'), ...identity];
  }
  return undefined;
}

/** The finding at `start`, with those that continue it if there are enough of them. */
function runAt(found: readonly Finding[], start: number): Finding[] {
  const { kind, place } = found[start];
  const continues = (next: Finding | undefined, distance: number): boolean =>
    next?.kind === kind &&
    next.place.parent === place.parent &&
    next.place.step === Number(place.step) + distance;
  let length = 1;
  if ((kind === 'missing' || kind === 'unexpected') && typeof place.step === 'number') {
    while (continues(found[start + length], length)) length++;
  }
  return found.slice(start, start + (length >= RUN ? length : 1));
}

function printRun(
  run: readonly Finding[],
  isComplete: boolean,
  limits: Limits,
  spell: Speller,
): Token[] {
  const { kind, place } = run[0];
  const shown = run.slice(0, Math.min(limits.items, limits.differences) >> 2);
  const [wanted, got] = [place.parent?.expected, place.parent?.received].map((list) =>
    isArray(list) ? list.length : undefined,
  );
  const lengths =
    wanted === undefined || got === undefined
      ? ''
      : `: expected ${count(wanted, 'item')}, received ${count(got, 'item')}`;
  const lines = shown.map((finding) => printSides(finding, { ...limits, value: limits.value / 3 }));
  const more = run.length - shown.length;
  if (more > 0)
    lines.push([
      token(`  … ${isComplete ? '' : 'at least '}${count(more, 'more item')} left out`, 'muted'),
    ]);
  return [
    token(spell(stepsTo(place)), 'path'),
    token('  '),
    token(
      `${kind === 'missing' ? 'missing' : 'not expected'}, like the items after it${lengths}`,
      'cause',
    ),
    token('\n'),
    ...joinTokens(lines, '\n'),
  ];
}
