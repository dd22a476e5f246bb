import type { Place } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isObject, keysOf } from '@tellwhy/equality/values';
import { type Account, recordIn, type Told } from '../causes/cause.ts';
import { type Limits, unmasked } from '../output/size.ts';
import { restyle, type Token, textOf, token } from '../output/token.ts';
import { describeType } from '../values/names.ts';
import { compactTokens, glance } from '../values/print-value.ts';
import { originalOf } from '../values/retelling.ts';
import { printWhole, wholeIfSmall } from '../values/small.ts';
import type { Group } from './alike.ts';
import { stepsShown } from './markup-path.ts';
import type { Speller } from './path.ts';
import { limitsAt } from './secret-places.ts';
import { contextOf } from './surroundings.ts';

// This file picks and prints the cause that a message starts with.

/** An outlined value takes about one line. */
const LINE = 100;
const OUTLINE = { value: 70, sharesRoom: true };

export interface Explained extends Told {
  readonly account: Account;
}

/**
 * Picks the one account that explains the failure, or most of its `total` differences. Returns
 * undefined if there is none.
 */
export function leadAmong(told: readonly Told[], total: number): Explained | undefined {
  const [lead, another] = told.filter(
    (one): one is Explained =>
      one.account !== undefined && (one.account.summary === undefined || isRoot(one.place)),
  );
  if (lead === undefined || another !== undefined || contextOf(lead.place)) return undefined;
  const rest = told.length - 1;
  return isRoot(lead.place) || rest === 0 || (!lead.account.isBare && 3 * rest <= total)
    ? lead
    : undefined;
}

export function isRoot({ parent }: Place): boolean {
  return parent === undefined;
}

export function printLead({ place, account }: Explained, spell: Speller): Token[] {
  const steps = stepsShown(place);
  if (steps.length === 0) return [asSentence(account.text)];
  return [
    token('At '),
    token(spell(steps), 'path'),
    token(': '),
    token(`${account.text}.`, 'cause'),
  ];
}

/**
 * Prints one sentence for a mistake that most of the entries share. Returns undefined if there is
 * none.
 */
export function printSummary(groups: readonly Group[]): Token[] | undefined {
  const summaries = groups.map(({ members }) => members[0].account?.summary);
  const summary = summaries.find((one) => one !== undefined);
  const { length } = summaries.filter((one) => one === summary);
  if (summary === undefined || length < 2 || 3 * length < 2 * groups.length) return undefined;
  return [asSentence(length === groups.length ? summary : `${summary}, and more differs`)];
}

export function asSentence(text: string): Token {
  return token(`${text[0].toUpperCase()}${text.slice(1)}.`, 'cause');
}

export function printRows(told: Explained, limits: Limits): Token[] {
  const { label = 'Expected', note } = told.account.shown ?? {};
  const [expected, received] = valuesOf(told, limits);
  return [
    token(`${label}:`.padEnd(10)),
    ...restyle(expected, 'expected'),
    token('\nReceived: '),
    ...restyle(received, 'received'),
    ...(note === undefined ? [] : [token(`\n(${note})`, 'muted')]),
  ];
}

/**
 * Prints the expected and received values of an account. If it names a mistake, they only
 * illustrate it, and get less room.
 */
export function valuesOf({ place, account }: Explained, limits: Limits): [Token[], Token[]] {
  const { expected, received: given } = account.shown ?? originalOf(place);
  const received = attempt(() => inKeyOrderOf(expected, given)) ?? given;
  const print = (value: unknown, within: Limits): Token[] => {
    if (account.isOutlined)
      return wholeIfSmall(value, LINE, within) ?? glance(value, { ...within, ...OUTLINE });
    return (
      printWhole(value, within) ??
      compactTokens(value, account.isBare ? within : { ...within, value: within.value / 4 })
    );
  };
  // Secrets are masked only in an object, which may hold more than what differs. A primitive is
  // itself the difference.
  const masked = isObject(received) ? limitsAt(place, limits) : limits;
  const wanted = print(expected, account.isBare ? unmasked(limits) : masked);
  const got = print(received, masked);
  return textOf(wanted) === textOf(got)
    ? [print(expected, unmasked(limits)), print(received, unmasked(limits))]
    : [wanted, got];
}

/**
 * Orders the keys of each object in a short list as in `model`, so that the two lists can be
 * compared by eye.
 */
function inKeyOrderOf(model: unknown, list: unknown): unknown {
  if (!isArray(model) || !isArray(list) || wholeIfSmall(list) === undefined) return list;
  if (Object.keys(list).length !== list.length) return list;
  const order = keysOf(recordIn(model[0]) ?? {});
  const rank = ([key]: [string, unknown]): number => order.indexOf(key) >>> 0;
  return Array.from(list, (item) => {
    const record = describeType(item) === 'a plain object' ? recordIn(item) : undefined;
    if (record === undefined || Object.getOwnPropertySymbols(record).length > 0) return item;
    return Object.fromEntries(Object.entries(record).sort((a, b) => rank(a) - rank(b)));
  });
}
