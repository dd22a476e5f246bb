import { areEqual, EQUAL } from '@tellwhy/equality';
import { limits } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import { glance, tidyName } from '@tellwhy/print';
import type { Pen } from '../pen/pen.ts';
import type { Inspect, Members } from './type.ts';

function leaf(
  name: string,
  write: (output: Pen, value: Loose, inspect: Inspect) => unknown,
): Members {
  return {
    name,
    inspect: (value: unknown, _: number, output: Pen, inspect: Inspect) =>
      write(output, value, inspect),
  };
}

function diffAsTexts(actual: unknown, expected: unknown, output: Pen): Pen {
  output.inline = false;
  return output.stringDiff(String(actual), String(expected));
}

/** The types whose values are shown in one piece. */
export const LEAVES: Members[] = [
  ...['undefined', 'null', 'boolean', 'NaN'].map((name) =>
    leaf(name, (output, value) => output.jsPrimitive(value)),
  ),
  leaf('number', (output, value) => output.jsNumber(Object.is(value, -0) ? '-0' : value)),
  leaf('BigInt', (output, value) => output.jsNumber(`${tidyName(String(value), limits().value)}n`)),
  leaf('Symbol', (output, value) =>
    output
      .jsKeyword('Symbol')
      .text('(')
      .singleQuotedString(value.description ?? '')
      .text(')'),
  ),
  { ...leaf('string', (output, value) => output.singleQuotedString(value)), diff: diffAsTexts },
  {
    ...leaf('date', (output, date, inspect) => {
      const text = Number.isNaN(date.getTime())
        ? Number.NaN
        : date.toISOString().replace('.000Z', 'Z');
      return output.jsKeyword('new').text(' Date(').append(inspect(text)).text(')');
    }),
    equal: (actual: Date, expected: Date) => actual.getTime() === expected.getTime(),
  },
  {
    ...leaf('regexp', (output, value) => output.jsRegexp(tidyName(String(value), limits().value))),
    base: 'object',
    equal: (actual: RegExp, expected: RegExp) =>
      actual.source === expected.source && actual.flags === expected.flags,
    diff: diffAsTexts,
  },
  { ...leaf('Promise', inspectPromise), base: 'object' },
  { ...leaf('type', (output, type) => output.text('type: ').jsKeyword(type.name)), base: 'object' },
  {
    ...leaf('asymmetricMatcher', (output, matcher) =>
      output.appendTokens(glance(matcher, limits())),
    ),
    equal: (actual: unknown, expected: unknown) => areEqual(actual, expected, EQUAL),
  },
  // This type stands for a phrase in a pattern, and has no values.
  { name: 'assertion' },
];

function inspectPromise(output: Pen, promise: Loose, inspect: Inspect): Pen {
  output.jsFunctionName('Promise');
  if (promise.isPending?.()) return output.sp().yellow('(pending)');
  const isFulfilled = promise.isFulfilled?.();
  if (!isFulfilled && !promise.isRejected?.()) return output;
  const outcome = isFulfilled ? promise.value?.() : promise.reason();
  output.sp().text(isFulfilled ? '(fulfilled)' : '(rejected)', isFulfilled ? 'green' : 'red');
  return outcome === undefined ? output : output.text(' => ').append(inspect(outcome));
}
