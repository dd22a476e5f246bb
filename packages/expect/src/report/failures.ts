import { isArray } from '@tellwhy/equality';
import {
  attempt,
  BRIEF,
  clip,
  EXPANDED,
  joinTokens,
  type Limits,
  type Token,
  token,
} from '@tellwhy/print';
import type { Hint, Matcher, Misuse } from '../matchers/matcher.ts';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { type AssertionError, hide, render, setMessage, setResult } from './assertion-error.ts';
import { firstLine, type Use } from './first-line.ts';
import { cause, expectedRow, note, type Part, receivedName, receivedRow } from './parts.ts';
import { Report } from './report.ts';

/** One use of a built-in matcher on one value. */
export interface Attempt extends Use {
  readonly matcher: Matcher;
  readonly received: unknown;
  readonly args: readonly unknown[];
}

function limits(): Limits {
  return (settings.expand ?? session.state.expand === true) ? EXPANDED : BRIEF;
}

function compose(heading: Token[], report: Report): readonly Token[] {
  return clip(joinTokens([heading, report.tokens], '\n\n'), limits().bytes);
}

/** Makes `error` say that the matcher's test came out the wrong way. `remarks` go below. */
export function describeFailure(
  error: AssertionError,
  use: Attempt,
  subject: unknown,
  remarks: Part[] = [],
): AssertionError {
  const { matcher, received, args, isNot, name } = use;
  // A value may read differently the second time, or not at all.
  const parts = attempt(() => matcher.explain(subject, args[0], args)) ?? bareRows(use);
  const report = new Report([...parts, ...remarks], isNot, limits());
  if (use.promise === '') report.adviseOn(received, args[0]);
  fill(
    error,
    firstLine(use, attempt(() => matcher.hint?.(args, subject)) ?? {}),
    report,
    isNot,
    matcher.reportsValues ? { actual: received, expected: args[0], name } : {},
  );
  if (matcher.reportsValues) hide(error, { actual: received, expected: args[0] });
  return error;
}

/** Makes `error` show the bare values and `remarks`, where the matcher cannot explain them. */
export function describeValues(
  error: AssertionError,
  use: Attempt,
  remarks: Part[],
): AssertionError {
  const report = new Report([...bareRows(use), ...remarks], use.isNot, limits());
  return fill(error, firstLine(use, use.matcher.hint?.(use.args) ?? {}), report, use.isNot, {});
}

/** Makes `error` say that a value threw on being read. That fails with `.not` and without. */
export function describeUnreadable(
  error: AssertionError,
  use: Attempt,
  subject: unknown,
  thrown: unknown,
): AssertionError {
  const { matcher, args } = use;
  const compared =
    attempt(() => matcher.explain(subject, args[0], args))?.filter(
      (part) => part.type === 'comparison',
    ) ?? [];
  let report = new Report([...compared, cause(thrown)], false, limits());
  if (!report.differences.some(({ kind }) => kind === 'unreadable')) {
    report = new Report(
      [...bareRows(use), receivedRow('Reading threw', thrown), cause(thrown)],
      false,
      limits(),
    );
    report.differences.push({
      path: [],
      kind: 'unreadable',
      expected: undefined,
      received: thrown,
    });
  }
  return fill(
    error,
    firstLine(use, attempt(() => matcher.hint?.(args, subject)) ?? {}),
    report,
    use.isNot,
    {},
  );
}

/** Makes `error` say that the promise went the other way. */
export function describeSettlement(
  error: AssertionError,
  use: Use,
  value: unknown,
): AssertionError {
  const parts =
    use.promise === 'resolves'
      ? [
          note('Received promise rejected instead of resolved'),
          receivedRow('Rejected to value', value),
          cause(value),
        ]
      : [
          note('Received promise resolved instead of rejected'),
          receivedRow('Resolved to value', value),
        ];
  return fill(
    error,
    firstLine(use, { expected: [] }),
    new Report(parts, false, limits()),
    use.isNot,
    {},
  );
}

/** The message for a matcher that was given the wrong kind of value. */
export function misuseMessage(
  use: Use,
  hint: Partial<Hint>,
  { what, must, value, hint: own }: Misuse,
): string {
  const label = what === 'n' ? what : what.startsWith('received') ? 'Received' : 'Expected';
  const type =
    value === null || value === undefined
      ? []
      : [receivedName(`${label} has type`, attempt(() => isArray(value)) ? 'array' : typeof value)];
  const report = new Report([...type, receivedRow(`${label} has value`, value)], false, limits());
  if (use.promise === '' && label === 'Received') report.adviseOn(value, undefined);
  const heading = [
    ...firstLine(use, { ...hint, ...own }),
    token('\n\n'),
    token('Matcher error', 'heading'),
    token(`: ${what} must ${must}`),
  ];
  return render(compose(heading, report));
}

export function notAPromise(use: Use, value: unknown): string {
  const misuse = {
    what: 'received value',
    must: 'be a promise or a function returning a promise',
    value,
  };
  return misuseMessage(use, { expected: [] }, misuse);
}

function bareRows({ received, args }: Attempt): Part[] {
  const expected =
    args.length === 0 ? [] : [expectedRow('Expected', args.length === 1 ? args[0] : args)];
  return [...expected, receivedRow('Received', received)];
}

function fill(
  error: AssertionError,
  heading: Token[],
  report: Report,
  pass: boolean,
  result: object,
): AssertionError {
  const tokens = compose(heading, report);
  const message = render(tokens);
  setMessage(error, message, tokens);
  setResult(error, { ...result, message, pass });
  hide(error, { differences: report.differences });
  if (report.compared !== undefined)
    hide(error, { actual: report.compared.received, expected: report.compared.expected });
  if (report.cause !== undefined) hide(error, { cause: report.cause });
  return error;
}
