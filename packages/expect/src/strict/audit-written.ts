import { globalState } from '@tellwhy/equality/runtime';
import { kindOfRun } from '@tellwhy/journal';
import type { ParsedFile } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { firstInFile } from '@tellwhy/stack';
import { framesOf } from '../report/error-stack.ts';
import type { Attempt } from '../report/failures.ts';
import { note } from '../report/parts.ts';
import { clueOf } from './clues.ts';
import type { FalsePass } from './false-pass.ts';
import { isOn } from './is-on.ts';
import { WRITTEN_RULES } from './rules.ts';

const files = globalState('parsedFiles', () => new Map<string, ParsedFile | undefined>());

/**
 * Applies those of `WRITTEN_RULES` that are on in strict mode. In an audit, the command applies
 * them instead.
 */
export function auditWritten(
  use: Attempt,
  subject: unknown,
  locate: () => Error,
): FalsePass | undefined {
  const rules = kindOfRun === 'audit' ? [] : WRITTEN_RULES.filter(isOn);
  if (rules.length === 0) return undefined;
  const clue = clueOf(use, subject);
  if (clue.kind === 'plain' && !Object.is(use.received, use.args[0])) return undefined;
  const spot = firstInFile(framesOf(locate()));
  if (spot === undefined) return undefined;
  if (!files.has(spot.path)) files.set(spot.path, print.ParsedFile.read(spot.path));
  const file = files.get(spot.path);
  const written = file?.assertionAt(spot);
  if (file === undefined || written?.name !== use.name) return undefined;
  for (const rule of rules) {
    const judgement = rule.judge(written, file, [clue]);
    if (judgement && !judgement.isDoubtful) return { rule, parts: [note(judgement.what)] };
  }
  return undefined;
}
