import { errorAt, session } from '@tellwhy/expect';
import type { Loose } from '@tellwhy/mock';
import type { Expectation } from './calls.ts';
import { type Groups, INSIDE } from './expectations.ts';
import { demandFailure, type SentenceError } from './failures/failure.ts';
import { asSentenceError, errorFor, surface } from './failures/raise.ts';
import { inspecting, writeSentence } from './failures/sentence.ts';
import { outcomeOf } from './hooks.ts';
import type { Pen } from './pen/pen.ts';
import { attemptPromptly, InspectablePromise, promptly } from './promises/inspectable.ts';
import { promise } from './promises/maker.ts';
import type { Context } from './surroundings.ts';
import type { Flags } from './vocabulary/phrases.ts';
import type { Run, Vocabulary } from './vocabulary/vocabulary.ts';

/** Assertions that are given their subject later. It is also an asymmetric matcher. */
export interface ExpectIt {
  (subject: unknown, context?: Context): InspectablePromise;
  /** `and` binds more tightly than `or`. */
  and(...expectation: Expectation): ExpectIt;
  or(...expectation: Expectation): ExpectIt;
  asymmetricMatch(other: unknown): boolean;
  /** The mark that plugins look for. */
  readonly _expectIt: true;
}

interface Inside {
  readonly run: Run;
  readonly vocabulary: Vocabulary;
  readonly groups: Groups;
  readonly flags: Flags;
}

export function isIt(value: Loose): value is ExpectIt {
  return typeof value === 'function' && INSIDE in value;
}

function insideOf(it: ExpectIt): Inside {
  return Reflect.get(it, INSIDE);
}

export function createIt(
  run: Run,
  vocabulary: Vocabulary,
  groups: Groups,
  flags: Flags = {},
): ExpectIt {
  session.runner.admitFunctionMatchers();
  const it = (subject: unknown, context?: Context): InspectablePromise => {
    try {
      return InspectablePromise.from(evaluate(it as ExpectIt, subject, context));
    } catch (error) {
      throw surface(error, errorAt(it));
    }
  };
  return Object.assign(Object.setPrototypeOf(it, MEMBERS), {
    [INSIDE]: { run, vocabulary, groups, flags },
  });
}

const MEMBERS = Object.setPrototypeOf(
  {
    _expectIt: true,
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    and(this: ExpectIt, ...expectation: Expectation): ExpectIt {
      const { run, vocabulary, groups, flags } = insideOf(this);
      return createIt(
        run,
        vocabulary,
        groups.with(-1, [...groups[groups.length - 1], expectation]),
        flags,
      );
    },
    or(this: ExpectIt, ...expectation: Expectation): ExpectIt {
      const { run, vocabulary, groups, flags } = insideOf(this);
      return createIt(run, vocabulary, [...groups, [expectation]], flags);
    },
    asymmetricMatch(this: ExpectIt, other: unknown): boolean {
      return failureOf(this, other) === undefined;
    },
    explainMismatch(this: ExpectIt, other: unknown): string | undefined {
      return failureOf(this, other)?.getErrorMessage().toString();
    },
    toAsymmetricMatcher(this: ExpectIt): string {
      const output = insideOf(this).vocabulary.createOutput().appendInspected(this);
      return output.toString().replace(/\n +(?=\.(?:and|or)\()/g, '');
    },
  },
  Function.prototype,
);

/**
 * Runs an `expect.it`, with the same kinds of result as `run`. Every part is tried, so that a
 * failure can mark each.
 */
export function evaluate(it: ExpectIt, subject: unknown, context?: Context): unknown {
  const { run, vocabulary, groups, flags } = insideOf(it);
  // The second argument may not be a context: `forEach(it)` passes an index.
  const outer = { flags, context: typeof context === 'object' ? context : {} };
  const perform = ([words, ...args]: Expectation): unknown => {
    if (typeof words === 'function' && args.length > 0)
      throw new TypeError('expect.it() takes no more arguments after a function.');
    return vocabulary.hooked === undefined
      ? run(vocabulary, subject, words, args, outer)
      : outcomeOf(vocabulary.hooked({ ...outer.context }, [subject, words, ...args], flags));
  };
  const [[first, second], alternative] = groups;
  if (typeof first[0] === 'function' && second === undefined && alternative === undefined)
    return perform(first);

  let isDoubted = false;
  const outcomes = groups.map((group) =>
    group.map((expectation) => {
      try {
        const outcome = perform(expectation);
        if (!(outcome instanceof InspectablePromise)) return undefined;
        isDoubted = true;
        return outcome;
      } catch (error) {
        isDoubted = true;
        return promise.reject(demandFailure(error));
      }
    }),
  );
  if (!isDoubted) return undefined;
  return promptly(() =>
    promise.settle(outcomes).then(() => {
      const failures = outcomes.map((group) =>
        group.map((each) =>
          each?.isRejected() ? asSentenceError(each.reason(), vocabulary) : undefined,
        ),
      );
      const loudest = failures.flat().find((failure) => failure?.errorMode === 'bubbleThrough');
      if (loudest !== undefined) throw loudest;
      if (failures.some((group) => group.every((failure) => failure === undefined))) return;
      throw errorFor(vocabulary, [(output) => writeParts(output, subject, groups, failures)]);
    }),
  );
}

/**
 * Runs an `expect.it` as a matcher. It throws if it would have to wait, or if a phrase is misspelt,
 * which is not a mismatch.
 */
function failureOf(it: ExpectIt, subject: unknown): SentenceError | undefined {
  const outcome = attemptPromptly(() => evaluate(it, subject));
  if (outcome.isFulfilled()) return undefined;
  outcome.markHandled();
  if (outcome.isPending() || !outcome.isRejected())
    throw new TypeError(
      "An asynchronous expect.it() cannot be a matcher. Use it with 'to satisfy', and await that.",
    );
  const failure = asSentenceError(outcome.reason(), insideOf(it).vocabulary);
  if (failure.errorMode === 'bubbleThrough') throw failure;
  return failure;
}

function writeParts(
  output: Pen,
  subject: unknown,
  groups: Groups,
  failures: (SentenceError | undefined)[][],
): void {
  const hasAnd = groups.some((group) => group.length > 1);
  for (const [index, group] of groups.entries()) {
    if (index > 0) (hasAnd ? output.nl() : output.sp()).jsComment('or').nl();
    const first = failures[index].find((failure) => failure !== undefined);
    for (const [position, [words, ...args]] of group.entries()) {
      const failure = failures[index][position];
      if (position > 0) output.jsComment(' and').nl();
      if (failure === undefined) output.success('✓ ');
      else if (hasAnd || groups.length > 1) output.error('⨯ ');
      if (failure !== undefined && (failure === first || typeof words === 'function')) {
        output.block(output.clone().appendErrorMessage(failure));
        continue;
      }
      const [testDescription, values] =
        typeof words === 'function' ? ['to satisfy', [words]] : [words, args];
      const argsOutput = values.map(inspecting);
      output.block(
        writeSentence(output.clone(), {
          subject,
          subjectOutput: inspecting(subject),
          testDescription,
          argsOutput,
        }),
      );
    }
  }
}
