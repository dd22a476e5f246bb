import { attempt } from '@tellwhy/equality/runtime';
import type { StrictRule } from '@tellwhy/equality/strict';
import { isArray } from '@tellwhy/equality/values';
import { isReported } from '@tellwhy/journal';
import type { Failure, Hint, Report, Token, Use } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import type { Matcher, Misuse } from '../matchers/matcher.ts';
import type { FalsePass } from '../strict/false-pass.ts';
import { type AssertionError, hide, setFailure, setResult, setThrown } from './assertion-error.ts';
import {
  advice,
  cause,
  difference,
  expectedRow,
  note,
  type Part,
  receivedName,
  receivedRow,
} from './parts.ts';
import { orPlainly } from './plain-failure.ts';
import { limits } from './record.ts';

// Each `describe…` function gives an error its message and its data, and gives the error back.

/** One use of a built-in matcher on one value. */
export interface Attempt extends Use {
  readonly matcher: Matcher;
  readonly received: unknown;
  readonly args: readonly unknown[];
}

/** Describes a matcher that failed. `remarks` go below its explanation. */
export function describeFailure(
  error: AssertionError,
  use: Attempt,
  subject: unknown,
  remarks: Part[] = [],
): AssertionError {
  return orPlainly(error, use, () => explainFailure(error, use, subject, remarks));
}

function explainFailure(
  error: AssertionError,
  use: Attempt,
  subject: unknown,
  remarks: Part[],
): AssertionError {
  const { matcher, received, args, isNot, name } = use;
  const report = reportOf([...explanationOf(use, subject), ...remarks], isNot);
  if (use.promise === '') report.adviseOn(received, args[0]);
  if (!isNot && report.differences.length === 0)
    report.addDifference({ path: [], kind: 'value', expected: args[0], received });
  const values = matcher.reportsValues ? { actual: received, expected: args[0], name } : undefined;
  if (matcher.callsReceived && report.cause) setThrown(error, report.cause);
  return fill(error, use, headingOf(use, use.received), report, values);
}

/** Describes a failure by its bare values and `remarks`, when the matcher cannot explain them. */
export function describeValues(
  error: AssertionError,
  use: Attempt,
  remarks: Part[],
): AssertionError {
  const report = reportOf([...bareRows(use), ...remarks], use.isNot);
  if (use.promise === '') report.adviseOn(use.received, use.args[0]);
  return fill(error, use, headingOf(use), report);
}

/** Describes a value that threw on being read, which fails with `.not` and without. */
export function describeUnreadable(
  error: AssertionError,
  use: Attempt,
  subject: unknown,
  thrown: unknown,
): AssertionError {
  return orPlainly(error, use, () => {
    const comparisons = explanationOf(use, subject).filter((part) => part.type === 'comparison');
    let report = reportOf([...comparisons, cause(thrown)]);
    if (!report.differences.some(({ kind }) => kind === 'unreadable')) {
      const facts = [
        receivedRow('Reading threw', thrown),
        difference('unreadable', undefined, thrown),
        cause(thrown),
      ];
      report = reportOf([...bareRows(use), ...facts]);
    }
    return fill(error, use, headingOf(use, use.received), report);
  });
}

/** Describes a promise that rejected under `.resolves`, or resolved under `.rejects`. */
export function describeSettlement(
  error: AssertionError,
  use: Use,
  value: unknown,
): AssertionError {
  return orPlainly(
    error,
    { ...use, received: value, args: [] },
    () => {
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
      return fill(error, use, print.firstLine(use, { expected: [] }), reportOf(parts));
    },
    `The promise ${use.promise === 'resolves' ? 'rejected' : 'resolved'}.`,
  );
}

/** Describes a pass that strict mode rejects. */
export function describeFalsePass(
  error: AssertionError,
  use: Attempt,
  { rule, parts }: FalsePass,
): AssertionError {
  return orPlainly(
    error,
    use,
    () => {
      const report = reportOf([
        note(strictSentence(rule)),
        ...parts,
        advice(rule.remedy),
        note(`Rule: ${rule.name}`),
      ]);
      return fill(error, use, headingOf(use, use.received), report);
    },
    strictSentence(rule),
  );
}

/**
 * Describes an assertion that was unfinished when its test ended. It is plain text, as Jest loads
 * nothing between tests.
 */
export function describeLooseEnd(
  error: Error,
  heading: string,
  rule: StrictRule,
  fault: string | undefined,
): Error {
  const message = `${heading}\n\n${fault ?? strictSentence(rule)}\n\n${rule.remedy}${fault ? '' : `\n\nRule: ${rule.name}`}`;
  setFailure(error, { heading: message });
  setResult(error, { pass: false, message });
  hide(error, {
    differences: [{ path: [], kind: 'lax', expected: undefined, received: undefined }],
  });
  return error;
}

/** The failure of a matcher that was given the wrong kind of value. */
export function misuseFailure(
  use: Use,
  hint: Partial<Hint>,
  { what, must, value, hint: own }: Misuse,
): Failure {
  const label = what === 'n' ? what : what.startsWith('received') ? 'Received' : 'Expected';
  const type = attempt(() => isArray(value)) ? 'array' : typeof value;
  const typeRows =
    value === null || value === undefined ? [] : [receivedName(`${label} has type`, type)];
  const report = reportOf([...typeRows, receivedRow(`${label} has value`, value)]);
  if (use.promise === '' && label === 'Received') report.adviseOn(value, undefined);
  const heading = [
    ...print.firstLine(use, { ...hint, ...own }),
    print.token('\n\n'),
    print.token('Matcher error', 'heading'),
    print.token(`: ${what} must ${must}`),
  ];
  return { matcher: use.name, heading, explanation: report.tokens };
}

export function notAPromise(use: Use, value: unknown): Failure {
  return misuseFailure(
    use,
    { expected: [] },
    { what: 'received value', must: 'be a promise or a function returning a promise', value },
  );
}

export function reportOf(parts: readonly Part[], isNot = false): Report {
  return new print.Report(parts, isNot, limits());
}

export function strictSentence(rule: StrictRule): string {
  return `Strict mode: this passes only because ${rule.because}.`;
}

/**
 * Returns the matcher's explanation, or just the values if that throws, as a value may not be
 * readable a second time.
 */
function explanationOf(use: Attempt, subject: unknown): Part[] {
  return attempt(() => use.matcher.explain(subject, use.args[0], use.args)) ?? bareRows(use);
}

function bareRows({ received, args }: Attempt): Part[] {
  const expected =
    args.length === 0 ? [] : [expectedRow('Expected', args.length === 1 ? args[0] : args)];
  return [...expected, receivedRow('Received', received)];
}

/** `received` is absent when the matcher cannot take it. */
function headingOf(use: Attempt, received?: unknown): Token[] {
  const hintFor = (seen: unknown): Partial<Hint> | undefined =>
    attempt(() => use.matcher.hint?.(use.args, seen));
  return print.firstLine(use, hintFor(received) ?? hintFor(undefined) ?? {});
}

function fill(
  error: AssertionError,
  { name: matcher, isNot: pass }: Use,
  heading: Token[],
  report: Report,
  values?: { actual: unknown; expected: unknown; name: string },
): AssertionError {
  const { differences, compared, cause } = report;
  const facts = isReported ? attempt(() => report.facts()) : undefined;
  const { message } = setFailure(error, { matcher, heading, explanation: report.tokens, facts });
  setResult(error, Object.assign({}, values, { pass, message }));
  hide(error, { differences });
  if (values) hide(error, { actual: values.actual, expected: values.expected });
  else if (compared) hide(error, { actual: compared.received, expected: compared.expected });
  if (cause && error.cause !== cause) hide(error, { cause });
  return error;
}
