import { descend, inDiffRoom } from '../diffs/diff.ts';
import { about, type Explanation, type Judge } from '../diffs/judge.ts';
import { isIt } from '../expect-it.ts';
import type { Pen } from '../pen/pen.ts';
import type { Inspect } from '../types/type.ts';
import type { Survey } from './survey.ts';

export const FUNCTION_ADVICE =
  'A function is compared as a value. To run it, wrap it in expect.it().';

/** Draws the diff of a structure that fails its specification. */
export function drawSurvey(
  survey: Survey,
  subject: unknown,
  spec: unknown,
  output: Pen,
  inspect: Inspect,
): Pen | undefined {
  const structure = survey.structureOf(subject, spec);
  if (structure?.refusalOf?.(subject, spec, survey) !== undefined) return undefined;
  return descend(output, [subject, spec], survey.rules, () =>
    structure?.draw(subject, spec, survey, output, judgeOf(survey, inspect)),
  );
}

function judgeOf(survey: Survey, inspect: Inspect): Judge {
  const { rules } = survey;

  return {
    rules,
    inspect,
    agree: (subject, spec) =>
      inDiffRoom((room) => room.isOpen(subject, spec) || room.verdict.agree(subject, spec, rules)),
    demand(spec, output): Pen | undefined {
      if (!isIt(spec)) return undefined;
      const failure = survey.failureOf(undefined, spec);
      const note = about(undefined, output);
      return failure
        ? note.appendErrorMessage(failure)
        : note.error('should satisfy').sp().block(inspect(spec));
    },
    explain(subject, spec, output): Explanation {
      const note = about(subject, output);
      const structure = survey.structureOf(subject, spec);
      const failure = structure ? undefined : survey.failureOf(subject, spec);
      const diff = structure
        ? drawSurvey(survey, subject, spec, note.clone(), inspect)
        : failure?.getDiff(note);
      if (diff?.inline) return { inline: diff };
      const value = inspect(subject);
      if (failure && isIt(spec)) return { value, note: note.appendErrorMessage(failure) };
      note
        .error(failure?.getLabel() ?? 'should satisfy')
        .sp()
        .block(inspect(spec));
      const refusal = structure?.refusalOf?.(subject, spec, survey);
      if (refusal) note.nl(2).text(refusal);
      return { value, note: diff ? note.nl(2).append(diff) : note };
    },
  };
}
