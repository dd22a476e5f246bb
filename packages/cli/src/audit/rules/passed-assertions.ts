import { type Judgement, WRITTEN_RULES } from '@tellwhy/expect';
import { childrenAt, type Node, type ParsedFile, type WrittenAssertion } from '@tellwhy/print';
import { calledName, child, isCall, namesOf } from '../source/syntax.ts';
import type { WholeRun } from '../whole-run.ts';
import type { Accusation } from './accusation.ts';

/** Applies the rules that judge one passing assertion by its source and its clues. */
export function amongPassed(run: WholeRun): Accusation[] {
  return [...run.ran].flatMap(([written, { source, clues, tests }]) => {
    const rules = clues.length > 0 ? WRITTEN_RULES : [];
    const judgements = [
      ...rules.map((rule) => [rule.name, rule.judge(written, source, clues)] as const),
      ['snapshot-pattern', judgePattern(written, source)] as const,
    ];
    const place = source.spotOf(written.node);
    return judgements.flatMap(([rule, judgement]) =>
      judgement && tests.size > 0 ? [{ ...judgement, rule, place, tests: [...tests] }] : [],
    );
  });
}

/** A snapshot stores a property matcher in the place of the value that it matches. */
function judgePattern({ name, args }: WrittenAssertion, file: ParsedFile): Judgement | undefined {
  if (!/^toMatch(?:Inline)?Snapshot$/.test(name ?? '') || args.length === 0) return undefined;
  const list = listMatcherIn(args[0], file);
  if (list === undefined) return undefined;
  return {
    what: `expect.${calledName(list)}(…) takes the place of a whole list, so the snapshot holds none of its rows.`,
  };
}

function listMatcherIn(pattern: Node, file: ParsedFile): Node | undefined {
  const value = file.resolved(pattern);
  if (isCall(value) && namesOf(value)[0] === 'expect') {
    const isAnyArray = calledName(value) === 'any' && child(value, 'arguments')?.name === 'Array';
    return isAnyArray || /^array(?:Containing|Of)$/.test(calledName(value)) ? value : undefined;
  }
  const values = childrenAt(value, 'properties').flatMap((it) => child(it, 'value') ?? []);
  return [...values, ...childrenAt(value, 'elements')]
    .map((inner) => listMatcherIn(inner, file))
    .find(Boolean);
}
