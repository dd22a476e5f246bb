import { MapKey, type Place, stepsTo } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isObject, keysOf } from '@tellwhy/equality/values';
import type { Told } from '../causes/cause.ts';
import { count, digitsOf, type Limits, unmasked } from '../output/size.ts';
import { joinTokens, lengthOf, type Token, textOf, token } from '../output/token.ts';
import { printKey } from '../values/primitives.ts';
import { GLANCE, glance } from '../values/print-value.ts';
import { wholeIfSmall } from '../values/small.ts';
import type { Group } from './alike.ts';
import { type Speller, spellPath } from './path.ts';
import { printEntry } from './print-entry.ts';
import { causeOf } from './reasons.ts';
import { limitsOfReceived, marked } from './sides.ts';

const WIDTH = 90;
const SHORT_VALUE = 40;
/** How many items are named, and how many are shown in full where their values are long. */
const NAMED = 10;
const EXAMPLES = 3;

/** Prints a group of similar differences as one entry, with their count and their first values. */
export function printAlike(
  group: Group,
  isComplete: boolean,
  limits: Limits,
  spell: Speller,
): Token[] {
  const { members, steps } = group;
  const cause = sharedCause(members);
  const heading = [
    token(spell(steps), 'path'),
    token('  '),
    token(`${extentOf(group, isComplete)}${cause === undefined ? '' : `: ${cause}`}`, 'cause'),
  ];
  const columns = printColumns(members, limits);
  if (columns !== undefined) return joinTokens([heading, ...columns], '\n');
  const shown = members.slice(0, cause === undefined ? EXAMPLES : 1);
  const rest = `… and ${members.length - shown.length} more. configure({ expand: true }) shows each.`;
  const examples = shown.map((told) => printEntry(told, limits, spell));
  return joinTokens([heading, ...examples, [token(rest, 'muted')]], '\n');
}

function sharedCause(members: readonly Told[]): string | undefined {
  const [first] = members;
  if (first.account !== undefined || first.remark !== undefined)
    return first.account?.text ?? first.remark;
  const cause = causeOf(first)?.text;
  return cause !== undefined && members.every((one) => causeOf(one)?.text === cause)
    ? cause
    : undefined;
}

/**
 * Says how many places differ, and names them. When all items of a list differ, their indices are
 * left out.
 */
function extentOf({ members, items, fork }: Group, isComplete: boolean): string {
  const owner = items[0].parent;
  const isOneList = items.every(({ parent }) => parent === owner);
  const size = isOneList ? attempt(() => sizeOf(owner?.received)) : undefined;
  const shared = stepsTo(fork ?? items[0]).length - 1;
  // Of many paths, a few are enough to show their form.
  const named = items.slice(0, isOneList || items.length <= NAMED ? NAMED : EXAMPLES);
  const names = named.map((item) => (isOneList ? nameOf(item) : spellBelow(item, shared)));
  const which = `(${names.join(', ')}${items.length > named.length ? ', …' : ''})`;
  if (size === members.length)
    return `in all ${count(size, 'item')}${indexOf(items[0]) === undefined ? ` ${which}` : ''}`;
  const least = isComplete ? '' : 'at least ';
  if (size === undefined || size < members.length)
    return `in ${least}${count(members.length, 'place')} ${which}`;
  return `in ${least}${digitsOf(members.length)} of ${count(size, 'item')} ${which}`;
}

function sizeOf(list: unknown): number | undefined {
  if (!isObject(list)) return undefined;
  if (isArray(list)) return list.length;
  if (typeof list.size === 'number') return list.size;
  return Symbol.iterator in list ? undefined : keysOf(list).length;
}

function indexOf({ step }: Place): number | undefined {
  if (typeof step === 'object' && 'index' in step) return step.index;
  return typeof step === 'number' ? step : undefined;
}

function nameOf(item: Place): string {
  const { step = '' } = item;
  if (step instanceof MapKey) return textOf(glance(step.key, unmasked(GLANCE)));
  return String(
    indexOf(item) ?? textOf(printKey(typeof step === 'object' ? spellPath([step]) : step)),
  );
}

/** Writes the path to an item, without its first `shared` steps. */
function spellBelow(item: Place, shared: number): string {
  return spellPath(stepsTo(item).slice(shared)).replace(/^received\./, '');
}

/**
 * Prints the values of the first members in columns, and a value that all share only once. Returns
 * undefined if they are too long.
 */
function printColumns(members: readonly Told[], limits: Limits): Token[][] | undefined {
  const { kind } = members[0];
  const sides = (['expected', 'received'] as const).filter(
    (side) => kind !== (side === 'expected' ? 'unexpected' : 'missing'),
  );
  const rows = sides.map((side) => {
    const values = members.map(({ account, place }) => (account?.shown ?? place)[side]);
    const isShared = values.every((value) => Object.is(value, values[0]));
    const cells: Token[][] = [];
    return { side, values, cells, total: isShared ? 1 : values.length };
  });

  const widths: number[] = [];
  for (let used = 0; ; ) {
    const open = rows.filter(({ total }) => widths.length < total);
    const lengths = open.map(({ side, values, cells }) => {
      const within =
        side === 'expected' ? unmasked(limits) : limitsOfReceived(members[widths.length], limits);
      const cell = wholeIfSmall(values[widths.length], SHORT_VALUE, within);
      cells.push(cell ?? []);
      return cell ? lengthOf(cell) : Number.POSITIVE_INFINITY;
    });
    used += Math.max(...lengths) + 2;
    if (open.length === 0 || used > WIDTH || widths.length === WIDTH / 3) break;
    widths.push(Math.max(...lengths));
  }
  if (widths.length < Math.min(EXAMPLES, Math.max(...rows.map(({ total }) => total))))
    return undefined;

  return rows.map(({ side, cells, total }) => {
    const shown = cells.slice(0, widths.length).flatMap((cell, index) => {
      const padding = ' '.repeat(widths[index] - lengthOf(cell));
      return index === total - 1 ? cell : [...cell, token(`, ${padding}`)];
    });
    return marked([...shown, token(total > widths.length ? '…' : '')], side);
  });
}
