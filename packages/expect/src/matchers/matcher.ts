import type { Rules } from '@tellwhy/equality';
import type { Hint } from '@tellwhy/print';
import type { Part } from '../report/parts.ts';
import type { FalsePass } from '../strict/false-pass.ts';

/** A demand on a value, with the words that complete "… value must". */
export interface Demand<T> {
  /** The words before "must", instead of "expected value". */
  readonly what?: string;
  readonly must: string;
  holds(value: unknown): value is T;
}

/** A use of a matcher that is wrong whether it is negated or not. */
export interface Misuse {
  /** Such as `received value`. */
  readonly what: string;
  readonly must: string;
  readonly value: unknown;
  /** What the first line calls the two values, if Jest names them differently for this misuse. */
  readonly hint?: Partial<Hint>;
}

/**
 * A built-in matcher: a test and an explanation. Negation, promises and counting are the chain's.
 *
 * `Subject` is the received value, or what `prepare` has made of it.
 */
export interface Matcher<Received = unknown, Expected = unknown, Subject = Received> {
  readonly takes?: { readonly received?: Demand<Received>; readonly expected?: Demand<Expected> };
  /** Makes the checks that `takes` cannot express. It runs after `takes`. */
  check?(received: Received, args: readonly unknown[], isSettled: boolean): Misuse | undefined;
  /**
   * Makes what the test and the explanation share, such as a `Comparison` or the outcome of a call.
   * `isSettled` is true under `.resolves` and `.rejects`.
   */
  prepare?(received: Received, args: readonly unknown[], isSettled: boolean): Subject;
  /** True when `prepare` calls the received function, which must happen only once. */
  readonly callsReceived?: boolean;
  test(subject: Subject, expected: Expected, args: readonly unknown[]): boolean;
  /** Returns the parts of the message. The same parts serve a failure with `.not` and without. */
  explain(subject: Subject, expected: Expected, args: readonly unknown[]): Part[];
  /** For strict mode: says why a true `test` should not be believed, or returns undefined. */
  audit?(subject: Subject, expected: Expected, args: readonly unknown[]): FalsePass | undefined;
  /** Like `audit`, but for a false `test`, which passes under `.not`. */
  auditMiss?(subject: Subject, expected: Expected, args: readonly unknown[]): FalsePass | undefined;
  /** True when the matcher has `takes` or `check`. */
  readonly isPicky: boolean;
  /** How many arguments it reads. */
  readonly arity: number;
  /** Set when `test` only compares the received value with `expected`, under these rules. */
  readonly rules?: Rules;
  /**
   * Gives the words for the first line of a failure. `received` is absent when the matcher was
   * misused.
   */
  hint?(args: readonly unknown[], received?: NoInfer<Received>): Partial<Hint>;
  /** True when Jest's `matcherResult` has `actual`, `expected` and `name`. */
  readonly reportsValues?: boolean;
}

/**
 * Defines a matcher. Its types are checked here and then erased, as the chain only knows that
 * `takes` held.
 */
export function matcher<Received = unknown, Expected = unknown, Subject = Received>(
  definition: Omit<Matcher<Received, Expected, Subject>, 'arity' | 'isPicky'> & {
    readonly arity?: number;
  },
): Matcher {
  // Every matcher gets the same fields, so that V8 can read them quickly.
  const {
    takes,
    check,
    prepare,
    callsReceived,
    test,
    explain,
    audit,
    auditMiss,
    arity = 1,
    rules,
    hint,
    reportsValues,
  } = definition;
  return {
    isPicky: takes !== undefined || check !== undefined,
    takes,
    check,
    prepare,
    callsReceived,
    test,
    explain,
    audit,
    auditMiss,
    arity,
    rules,
    hint,
    reportsValues,
  } as Matcher;
}

export function subjectOf(
  { prepare }: Matcher,
  received: unknown,
  args: readonly unknown[],
  isSettled: boolean,
): unknown {
  return prepare === undefined ? received : prepare(received, args, isSettled);
}

export function misuseOf(
  { takes, check }: Matcher,
  received: unknown,
  args: readonly unknown[],
  isSettled: boolean,
): Misuse | undefined {
  if (takes?.received !== undefined && !meets(takes.received, received)) {
    return { what: 'received value', must: takes.received.must, value: received };
  }
  if (takes?.expected !== undefined && !meets(takes.expected, args[0])) {
    const { what = 'expected value', must } = takes.expected;
    return { what, must, value: args[0] };
  }
  return check?.(received, args, isSettled);
}

/** A value that throws when it is checked does not meet the demand. */
function meets(demand: Demand<unknown>, value: unknown): boolean {
  try {
    return demand.holds(value);
  } catch {
    return false;
  }
}
