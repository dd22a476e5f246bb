import type { Finding } from '@tellwhy/equality';
import { isArray } from '@tellwhy/equality/values';
import type { Told } from '../causes/cause.ts';
import { count, type Limits } from '../output/size.ts';
import { joinTokens, type Token, textOf, token } from '../output/token.ts';
import { valuesOf } from './lead.ts';
import { stepsShown } from './markup-path.ts';
import type { Speller } from './path.ts';
import { causeOf } from './reasons.ts';
import { marked, printSides } from './sides.ts';
import { contextOf } from './surroundings.ts';

const HEADING_WIDTH = 100;

/** Prints one entry of the list of differences: its path, its cause and its two values. */
export function printEntry(told: Told, limits: Limits, spell: Speller): Token[] {
  const path = spell(stepsShown(told.place));
  const cause = (told.account ?? causeOf(told))?.text;
  const pieces = path === '' ? [] : [[token(path, 'path')]];
  if (told.remark !== undefined) pieces.push([token(told.remark, 'cause')]);
  if (cause !== undefined) pieces.push([token(cause, 'cause')]);
  const context = contextOf(told.place);
  if (context !== undefined) {
    const fits =
      cause === undefined || textOf([...pieces.flat(), ...context]).length <= HEADING_WIDTH;
    if (fits) pieces.push(context);
  }
  const heading = pieces.length === 0 ? [] : [...joinTokens(pieces, '  '), token('\n')];
  return [...heading, ...sidesOf(told, limits)];
}

function sidesOf(told: Told, limits: Limits): Token[] {
  const { account } = told;
  if (account === undefined) return printSides(told, limits);
  const [expected, received] = valuesOf({ ...told, account }, limits);
  const note = account.shown?.note;
  const remark = note === undefined ? [] : [[token(`  (${note})`, 'muted')]];
  return joinTokens([marked(expected, 'expected'), marked(received, 'received'), ...remark], '\n');
}

/** Prints neighbouring items that are all missing or all surplus as one entry. */
export function printRun(
  run: readonly Finding[],
  isComplete: boolean,
  limits: Limits,
  spell: Speller,
): Token[] {
  const { kind, place } = run[0];
  const shown = run.slice(0, Math.min(limits.items, limits.differences) >> 1);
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
    token(spell(stepsShown(place)), 'path'),
    token('  '),
    token(
      `${kind === 'missing' ? 'missing' : 'not expected'}, like the items after it${lengths}`,
      'cause',
    ),
    token('\n'),
    ...joinTokens(lines, '\n'),
  ];
}
