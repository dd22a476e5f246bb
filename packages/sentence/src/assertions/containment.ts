import type { Loose } from '@tellwhy/mock';
import { equalityJudge } from '../diffs/judge.ts';
import { diffMembers } from '../diffs/members.ts';
import type { Scope } from '../scope.ts';
import { lengthOf } from '../types/list-parts.ts';
import { define, each } from './definition.ts';

function listContains(expect: Scope, subject: ArrayLike<unknown>, ...wanted: unknown[]): void {
  const { not, only } = expect.overload.flags;
  const { some, filter } = Array.prototype;
  lengthOf(subject);
  const isThere = (value: unknown): boolean =>
    some.call(subject, (item) => expect.equal(item, value));
  const isWanted = (item: unknown): boolean => wanted.some((value) => expect.equal(item, value));
  const holds = not ? !wanted.some(isThere) : wanted.every(isThere);
  if (holds && !(only && some.call(subject, (item) => !isWanted(item)))) return;

  const ideal = (): Loose[] =>
    not
      ? filter.call(subject, (item) => !isWanted(item))
      : [...filter.call(subject, isWanted), ...wanted.filter((value) => !isThere(value))];
  expect.fail({ diff: (not || only) && ((_, diff) => diff(Array.from(subject), ideal())) });
}

export const CONTAINMENT = define({
  ...each(
    ['<array-like> to [only] contain <any+>', '<array-like> [not] to contain <any+>'],
    listContains,
  ),
  '<Set> [not] to contain <any+>'(
    expect: Scope,
    subject: Set<unknown>,
    ...wanted: unknown[]
  ): void {
    const { isNot } = expect.overload;
    const isThere = (value: unknown): boolean =>
      subject.has(value) || [...subject].some((member) => expect.equal(member, value));
    if (wanted.every((value) => isThere(value) !== isNot)) return;
    expect.fail({
      diff(output, ...tools) {
        const isBanned = (member: unknown): boolean =>
          isNot && wanted.some((value) => expect.equal(member, value));
        const missing = isNot ? [] : wanted.filter((value) => !isThere(value));
        const surplus = new Set([...subject].filter(isBanned));
        return diffMembers(
          output,
          expect.subjectType,
          subject,
          { surplus, missing },
          equalityJudge(...tools),
        );
      },
    });
  },
});
