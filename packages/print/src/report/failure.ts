import { fromAnsi } from '../output/ansi.ts';
import { render } from '../output/output.ts';
import { clip, type Limits } from '../output/size.ts';
import { indentRest, joinTokens, type Token, token } from '../output/token.ts';
import type { Facts } from './facts.ts';

/** A failed assertion as plain data. Its values are already printed, so it holds nothing of the user's. */
export interface Failure {
  readonly matcher?: string;
  /** The first line. A string is a whole message that is kept as it is, such as a custom matcher's. */
  readonly heading: readonly Token[] | string;
  readonly explanation?: readonly Token[];
  readonly values?: readonly ValueBehind[];
  /** Paragraphs on what happened earlier in the test, such as a call that matched no stub. */
  readonly remarks?: readonly (readonly Token[])[];
  /**
   * The failure as data for a report. It is slow to build, so only a run that ends with a report
   * has it.
   */
  readonly facts?: Facts;
}

/** The value of a part of the expression in `expect(…)`, or of a variable that it uses. */
export interface ValueBehind {
  readonly expression: string;
  readonly value: readonly Token[];
  /** A sentence on why this value matters. */
  readonly remark?: string;
}

/** The value of a longer expression goes on the next line. */
const WIDEST = 30;

/** Lays a failure out. Every message, in every format, is made from these tokens. */
export function printFailure(failure: Failure, limits: Limits): readonly Token[] {
  const { heading } = failure;
  const start = typeof heading === 'string' ? fromAnsi(heading) : heading;
  const tokens = joinTokens([start, ...blocksBelow(failure)], '\n\n');
  return typeof heading === 'string' ? tokens : clip(tokens, limits.bytes);
}

/** The message of a failure, with colours if the terminal takes them. */
export function renderFailure(failure: Failure, limits: Limits): string {
  const { heading } = failure;
  return typeof heading === 'string'
    ? [heading, ...blocksBelow(failure).map(render)].join('\n\n')
    : render(printFailure(failure, limits));
}

function blocksBelow({ explanation, values, remarks = [] }: Failure): (readonly Token[])[] {
  return [explanation, values && printValuesBehind(values), ...remarks].filter(
    (block) => block !== undefined,
  );
}

/** A table of expressions and their values. */
export function printValuesBehind(values: readonly ValueBehind[]): Token[] {
  const lengths = values.map(({ expression: { length } }) => (length > WIDEST ? 0 : length));
  const width = Math.max(0, ...lengths) + 2;
  const margin = token(' '.repeat(width));
  const rows = values.map(({ expression, value, remark }) => {
    const lead =
      expression.length > WIDEST
        ? [token(`${expression}\n`), margin]
        : [token(expression.padEnd(width))];
    const below = remark === undefined ? [] : [token('\n'), token(remark, 'advice')];
    return [...lead, ...indentRest([...value, ...below], margin)];
  });
  return joinTokens(rows, '\n');
}
