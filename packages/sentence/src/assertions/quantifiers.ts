import type { Loose } from '@tellwhy/mock';
import { toolsFor } from '../diffs/diff.ts';
import { equalityJudge } from '../diffs/judge.ts';
import type { Row } from '../diffs/row.ts';
import { writeRows } from '../diffs/rows.ts';
import type { SentenceError } from '../failures/failure.ts';
import type { Pen } from '../pen/pen.ts';
import { matchMembers, someMember } from '../satisfy/members.ts';
import { failWith, holds, orElse, satisfies, someOf, whenKnown } from '../satisfy/outcomes.ts';
import type { Scope } from '../scope.ts';
import { define, each } from './definition.ts';

/** What each value has to satisfy: the argument, or the assertion that follows. */
function specOf(expect: Scope): unknown {
  const [first] = expect.args;
  return typeof first === 'string' ? expect.it((value) => expect.shift(value)) : first;
}

/** Fails for an empty collection, which would otherwise pass whatever is asked of its parts. */
function demandParts(expect: Scope, count: number): void {
  expect.errorMode = 'nested';
  if (count === 0) {
    expect(expect.subject, 'not to be empty');
    expect.fail('It has no keys to go through.');
  }
  expect.errorMode = 'bubble';
}

function allOf(
  expect: Scope,
  subject: unknown,
  specs: unknown,
  frame = (diff: Pen): Pen => diff,
): unknown {
  return orElse(
    expect,
    () => satisfies(expect, subject, specs),
    (failure: SentenceError) => {
      if (!failure.hasDiff()) throw failure;
      const diff = (output: Pen): Pen | undefined => {
        const inner = failure.getDiff(output);
        return inner && Object.assign(frame(inner), { inline: true });
      };
      return failWith(expect, diff, true);
    },
  );
}

function allValues(expect: Scope, subject: unknown): unknown {
  const keys = expect.subjectType.getKeys(subject);
  demandParts(
    expect,
    expect.subjectType.is('array-like') ? (subject as Loose).length : keys.length,
  );
  const spec = specOf(expect);
  return allOf(expect, subject, Object.fromEntries(keys.map((key) => [key, spec])));
}

function someValue(expect: Scope, subject: Loose): unknown {
  const type = expect.subjectType;
  const keys = type.getKeys(subject);
  const isList = type.is('array-like');
  demandParts(expect, isList ? subject.length : keys.length);
  const values = keys.map((key) => type.valueForKey(subject, key));
  const spec = specOf(expect);
  if (!expect.overload.isNot) {
    const outcome = someOf(expect, values, (value) => holds(expect, value, spec));
    return whenKnown(expect, [outcome], ([isHeld]) => isHeld || failWith(expect, false, false));
  }
  return whenKnown(
    expect,
    values.map((value) => holds(expect, value, spec)),
    (answers) => {
      if (!answers.includes(true)) return;
      const rows = keys.map(
        (key, index): Row => ({
          state: answers[index] ? 'removed' : 'same',
          key,
          actual: values[index],
        }),
      );
      failWith(
        expect,
        (output) =>
          toolsFor(output, (...tools) =>
            writeRows(
              output,
              { type, value: subject, isList, judge: equalityJudge(...tools) },
              rows,
            ),
          ),
        false,
      );
    },
  );
}

function both<Words extends string>(words: Words): [`${Words} <any>`, `${Words} <assertion>`] {
  return [`${words} <any>`, `${words} <assertion>`];
}

export const QUANTIFIERS = define({
  ...each(
    [
      ...both('<object> to have values [exhaustively] satisfying'),
      ...both('<object> to be (a map|a hash|an object) whose values [exhaustively] satisfy'),
      ...both('<array-like> to have items [exhaustively] satisfying'),
      ...both('<array-like> to be an array whose items [exhaustively] satisfy'),
    ],
    allValues,
  ),
  ...each(
    [
      ...both('<object> to have keys satisfying'),
      ...both('<object> to be (a map|a hash|an object) whose (keys|properties) satisfy'),
    ],
    (expect, subject, ...rest) => {
      const keys = expect.subjectType.getKeys(subject);
      demandParts(expect, keys.length);
      expect.errorMode = 'default';
      return expect(keys, 'to have items satisfying', ...rest);
    },
  ),
  ...each(
    [
      ...both('<object> [not] to have a value [exhaustively] satisfying'),
      ...both('<array-like> [not] to have an item [exhaustively] satisfying'),
    ],
    someValue,
  ),
  ...each(both('<Set> to have items [exhaustively] satisfying'), (expect, set: Set<unknown>) => {
    demandParts(expect, set.size);
    const spec = specOf(expect);
    const frame = (diff: Pen): Pen =>
      diff.clone().jsKeyword('new Set').text('(').append(diff).text(')');
    return allOf(
      expect,
      [...set],
      Array.from(set, () => spec),
      frame,
    );
  }),
  ...each(both('<Set> to have an item [exhaustively] satisfying'), (expect, set: Set<unknown>) => {
    demandParts(expect, set.size);
    return someMember(expect, set, specOf(expect));
  }),
  '<Set> to [exhaustively] satisfy <Set>': matchMembers,
});
