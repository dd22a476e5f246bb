import type { Rules } from '@tellwhy/equality';
import type { Hint } from '@tellwhy/print';
import type { Part } from '../report/parts.ts';
import type { FalsePass } from '../strict/false-pass.ts';

/** A demand on a value, with the words that complete "… value must". */
export interface Demand<T> {
  /** What stands before "must", if not the value. */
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
  /** What the first line calls the two values, where Jest changes that. */
  readonly hint?: Partial<Hint>;
}

/**
 * A built-in matcher: a test and an explanation. Negation, promises and counting are the chain's.
 *
 * `Subject` is the received value, or what `prepare` has made of it.
 */
export interface Matcher<Received = unknown, Expected = unknown, Subject = Received> {
  readonly takes?: { readonly received?: Demand<Received>; readonly expected?: Demand<Expected> };
  /** Checks that `takes` cannot express. They run after it. */
  check?(received: Received, args: readonly unknown[], isSettled: boolean): Misuse | undefined;
  /**
   * Makes what the test and the explanation share, such as a `Comparison` or the outcome of a call.
   * `isSettled` is true under a promise.
   */
  prepare?(received: Received, args: readonly unknown[], isSettled: boolean): Subject;
  /** `prepare` calls a received function, which may be done only once. */
  readonly callsReceived?: boolean;
  test(subject: Subject, expected: Expected, args: readonly unknown[]): boolean;
  /** The facts about the values. They are laid out for a failure with `.not` or without. */
  explain(subject: Subject, expected: Expected, args: readonly unknown[]): Part[];
  /** For strict mode: why a true `test` should not be believed. */
  audit?(subject: Subject, expected: Expected, args: readonly unknown[]): FalsePass | undefined;
  /** The same for a false `test`, which passes under `.not`. */
  auditMiss?(subject: Subject, expected: Expected, args: readonly unknown[]): FalsePass | undefined;
  /** It has `takes` or `check`. */
  readonly isPicky: boolean;
  /** How many arguments it reads. */
  readonly arity: number;
  /** Given when `test` is nothing but a comparison with `expected` under these rules. */
  readonly rules?: Rules;
  /** `received` is absent when the matcher was misused. */
  hint?(args: readonly unknown[], received?: NoInfer<Received>): Partial<Hint>;
  /** True when Jest's `matcherResult` has `actual`, `expected` and `name`. */
  readonly reportsValues?: boolean;
}

/** Checks the types within a matcher, and then forgets them: the chain only knows that `takes` held. */
export function matcher<Received = unknown, Expected = unknown, Subject = Received>(
  definition: Omit<Matcher<Received, Expected, Subject>, 'arity' | 'isPicky'> & {
    readonly arity?: number;
  },
): Matcher {
  // One shape for all, so that the chain's reads of them stay fast.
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

/** A value that throws when it is looked at is not what was asked for. */
function meets(demand: Demand<unknown>, value: unknown): boolean {
  try {
    return demand.holds(value);
  } catch {
    return false;
  }
}
