import { SearchOrder } from '@tellwhy/equality/walk';
import type { Loose } from '@tellwhy/mock';
import { about, type Explanation, equalityJudge } from '../diffs/judge.ts';
import { diffMembers } from '../diffs/members.ts';
import type { Row } from '../diffs/row.ts';
import { writeRows } from '../diffs/rows.ts';
import { isIt } from '../expect-it.ts';
import type { SentenceError } from '../failures/failure.ts';
import type { Pen } from '../pen/pen.ts';
import type { Scope } from '../scope.ts';
import { failWith, holds, type PassOrPromise, someOf, whenKnown } from './outcomes.ts';
import { MAX_KEPT } from './survey.ts';

/**
 * The search has a limit on assertions, as each member without a partner is tried against every
 * candidate.
 */
const MAX_TRIES = 10_000;

/**
 * Passes when each member satisfies some specification, and each specification is satisfied by some
 * member.
 */
export function matchMembers(expect: Scope, subject: Set<unknown>, wanted: Set<unknown>): unknown {
  const [members, specs] = [[...subject], [...wanted]];
  const matched = new Set<unknown>();
  const failures = new Map<unknown, SentenceError>();
  const fits = (member: unknown, spec: Loose): PassOrPromise => {
    // A plain function is run as an assertion only in a Set.
    const outcome = holds(
      expect,
      member,
      typeof spec === 'function' && !isIt(spec) ? expect.it(spec) : spec,
      (failure) =>
        member === members[0] && typeof spec === 'function' && failures.set(spec, failure),
    );
    if (outcome === true) matched.add(member);
    return outcome;
  };
  let misses = 0;
  const search = (
    needles: unknown[],
    candidates: unknown[],
    test: (needle: unknown, candidate: unknown) => PassOrPromise,
  ): PassOrPromise[] => {
    const order = new SearchOrder({ needles, candidates });
    return needles.map((needle) => {
      // The assertion has already failed, so the rest is searched only for as long as that is
      // cheap.
      if (misses * candidates.length > MAX_TRIES) return true;
      const outcome = someOf(expect, once(order.candidatesFor(needle)), (candidate) =>
        test(needle, candidate),
      );
      if (outcome === false) misses++;
      return outcome;
    });
  };
  const ofSpecs = search(specs, members, (spec, member) => fits(member, spec));
  const rest = members.filter((member) => !matched.has(member));
  return whenKnown(expect, [...ofSpecs, ...search(rest, specs, fits)], (answers) => {
    if (!answers.includes(false)) return;
    const missing = specs.filter((_, index) => !answers[index]);
    const surplus = new Set(rest.filter((_, index) => !answers[specs.length + index]));
    const demand = (spec: unknown, output: Pen): Pen | undefined =>
      failures.has(spec)
        ? about(members[0], output).appendErrorMessage(failures.get(spec))
        : undefined;
    expect.fail({
      diff: (output, ...tools) =>
        diffMembers(
          output,
          expect.subjectType,
          subject,
          { surplus, missing },
          { ...equalityJudge(...tools), demand },
        ),
    });
  });
}

/** Passes when some member satisfies `spec`. A failure says why each member does not. */
export function someMember(expect: Scope, set: Set<unknown>, spec: unknown): unknown {
  const failures = new Map<unknown, SentenceError>();
  const outcome = someOf(expect, set, (member) =>
    holds(
      expect,
      member,
      spec,
      (failure) => failures.size < MAX_KEPT && failures.set(member, failure),
    ),
  );
  const draw = (output: Pen): Pen => {
    const inspect = (value: unknown): Pen => output.clone().appendInspected(value);
    const explain = (member: unknown): Explanation => {
      const inline = failures.get(member)?.getDiff(output);
      if (inline?.inline) return { inline };
      return {
        value: inspect(member),
        note: about(member, output).appendErrorMessage(failures.get(member) ?? spec),
      };
    };
    const rows = Array.from(set, (actual, key): Row => ({ state: 'differs', key, actual }));
    return writeRows(
      output,
      {
        type: expect.subjectType,
        value: set,
        isList: true,
        judge: { inspect, explain, agree: () => false },
      },
      rows,
    );
  };
  return whenKnown(expect, [outcome], ([isHeld]) => isHeld || failWith(expect, draw, true));
}

function* once(values: Iterable<unknown>): Generator<unknown> {
  const seen = new Set<unknown>();
  for (const value of values) if (seen.size < seen.add(value).size) yield value;
}
