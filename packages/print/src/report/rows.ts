import { isArray, isPrimitive } from '@tellwhy/equality/values';
import { count, type Limits, unmasked } from '../output/size.ts';
import { indentRest, joinTokens, restyle, type Token, token } from '../output/token.ts';
import { hasLines, printLines } from '../text/lines.ts';
import { glance, valueTokens } from '../values/print-value.ts';
import { isSecretPath } from '../values/secrets.ts';
import { printWhole, wholeIfSmall } from '../values/small.ts';
import type { Row } from './part.ts';

/** A row whose value has been printed. */
export interface PrintedRow extends Pick<Row, 'label' | 'side' | 'sign'> {
  readonly tokens: Token[];
}

export function printRow(row: Row, limits: Limits): PrintedRow {
  const { label, value, as, side, sign } = row;
  // An expected primitive is what was compared, so it is not masked. In an object, the differences
  // show what was compared.
  let shown = side === 'expected' && isPrimitive(value) ? unmasked(limits) : limits;
  if (row.path !== undefined && isSecretPath(row.path)) shown = { ...shown, isSecret: true };
  if (
    as === 'value' &&
    side !== 'neutral' &&
    typeof value === 'string' &&
    hasLines(value) &&
    !shown.isSecret
  )
    return { label, side, sign, tokens: printLines(value, side, shown) };
  let tokens: Token[];
  if (as === 'name') tokens = [token(String(value))];
  else
    tokens =
      as === 'arguments' && isArray(value)
        ? printArguments(value, shown)
        : (printWhole(value, shown) ?? valueTokens(value, shown));
  return { label, side, sign, tokens: side === 'neutral' ? tokens : restyle(tokens, side) };
}

/** Lines the values up under one another. */
export function alignRows(rows: readonly PrintedRow[], isNot: boolean): Token[] {
  const leads = rows.map(
    ({ side, sign }) => `${isNot && side === 'expected' ? 'not ' : ''}${sign ? `${sign} ` : ''}`,
  );
  const labelWidth = Math.max(...rows.map(({ label }) => label.length)) + 2;
  const leadWidth = Math.max(...leads.map((lead) => lead.length));
  const lines = rows.map(({ label, tokens }, index) => [
    token(`${label}:`.padEnd(labelWidth) + leads[index].padStart(leadWidth)),
    ...indentRest(tokens, token('')),
  ]);
  return joinTokens(lines, '\n');
}

/** Prints the first few calls, numbered from 1. */
export function printCalls(calls: readonly (readonly unknown[])[], limits: Limits): Token[] {
  const shown = calls.slice(0, limits.items / 2);
  const lines = shown.map((call, index) => [
    token(`${index + 1}: `),
    ...restyle(printArguments(call, limits), 'received'),
  ]);
  if (shown.length < calls.length)
    lines.push([token(`… ${count(calls.length - shown.length, 'more call')} left out`, 'muted')]);
  return joinTokens(lines, '\n');
}

function printArguments(args: readonly unknown[], limits: Limits): Token[] {
  if (args.length === 0) return [token('called with 0 arguments')];
  const shown = args.slice(0, limits.items);
  // Up to ten calls have to fit into one message.
  const room = limits.value / shown.length;
  const printed = shown.map(
    (argument) =>
      wholeIfSmall(argument, Math.floor(room), limits) ??
      glance(argument, { ...limits, value: room / 4 }),
  );
  if (shown.length < args.length)
    printed.push([token(`… ${count(args.length - shown.length, 'more argument')}`)]);
  return joinTokens(printed, ', ');
}
