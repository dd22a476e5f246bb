import type { AuditedTest, CodePlace, Suspicion } from '@tellwhy/journal';
import type { Node } from '@tellwhy/print';
import { ownerOf } from '@tellwhy/stack';
import { fromHere } from '../findings.ts';
import {
  catchAround,
  keepsSomething,
  takesAnyError,
  tryAround,
  usesFailure,
} from '../source/catcher.ts';
import { expectsFailure, isCheck } from '../source/checks.ts';
import { testAround } from '../source/declared-tests.ts';
import { calledName, holds, isCall, isFunction } from '../source/syntax.ts';
import type { WholeRun } from '../whole-run.ts';
import type { Accusation } from './accusation.ts';

const TRIES_AGAIN = /^(?:waitFor\w*|waitUntil|retry\w*|poll|eventually|toPass|allSettled|any)$/;

/** The assertions that failed in a passing test, unless the source shows that the test meant them to. */
export function swallowedFailures(run: WholeRun): Accusation[] {
  return run.tests.flatMap((test) =>
    test.suspicions.flatMap((suspicion) => {
      const found = suspicion.rule === 'swallowed-failure' && fateOf(suspicion, test, run);
      if (!found) return [];
      const { frames, detail } = suspicion;
      const caught = found.at ? ` The error was caught at ${found.at}.` : '';
      const what = `This assertion failed (${detail}), yet its test passed.${caught}`;
      const { isDoubtful } = found;
      return { rule: 'swallowed-failure', place: frames[0], tests: [test], what, isDoubtful };
    }),
  );
}

/** Where a failure was caught. Returns undefined if that was meant. */
function fateOf(
  { frames, isChecked }: Suspicion,
  test: AuditedTest,
  run: WholeRun,
): { at?: string; isDoubtful: boolean } | undefined {
  const written = run.sourceOf(frames[0].path)?.assertionAt(frames[0]);
  if (written?.modifiers.includes('poll')) return undefined;
  const steps = frames.flatMap((frame) => {
    const file = /^(?:user|library)$/.test(ownerOf(frame)) ? run.sourceOf(frame.path) : undefined;
    return file ? [{ file, nodes: file.nodesAt(frame) }] : [];
  });
  const usersNodes = steps.flatMap(({ file, nodes }) => (ownerOf(file) === 'user' ? nodes : []));
  // An `expect()` with no subject is not listed, so `written` may be an assertion around it.
  const inner = usersNodes.find(isFunction);
  const isAround = written !== undefined && inner !== undefined && holds(written.node, inner);
  const own = (isAround ? undefined : written?.node) ?? usersNodes.find(isCheck);
  if (usersNodes.some((node) => expectsFailure(node, own))) return undefined;

  const catcher =
    steps.map(({ nodes, file }) => tryAround(nodes, file)).find(Boolean) ??
    steps.map(({ nodes, file }) => catchAround(nodes, file)).find(Boolean);
  const body = bodyOf(test, frames, run);
  const isRetried = usersNodes.some((node) => isCall(node) && TRIES_AGAIN.test(calledName(node)));
  if (catcher === undefined || own === undefined) {
    // A rejection leaves no trace of where it went, so the whole test has to be free of handlers.
    const code = body && run.sourceOf(test.file)?.codeOf(body);
    if (isChecked || /\brejects\b|allSettled/.test(code ?? '')) return undefined;
    const isPlain =
      written &&
      code &&
      body &&
      holds(body, written.node) &&
      !/catch|\.then\(|throw|fail|reject/i.test(code);
    return { isDoubtful: isRetried || !isPlain };
  }
  const { file, handler } = catcher;
  const at = `${fromHere(file.path)}:${handler.loc.start.line}`;
  const isUsers = ownerOf(file) === 'user';
  if (isUsers && takesAnyError(catcher, own)) return { at, isDoubtful: false };
  if (isChecked || (isUsers && usesFailure(catcher, own, body))) return undefined;
  const isDoubtful =
    isRetried ||
    // A helper of the test may hand the error back, for another library to check.
    (file.path === test.file && file.within(handler).some(keepsSomething));
  return { at, isDoubtful };
}

/** The function of `test`. */
function bodyOf(test: AuditedTest, frames: readonly CodePlace[], run: WholeRun): Node | undefined {
  const file = run.files.get(test.file);
  if (file === undefined) return undefined;
  const declared = frames
    .filter(({ path }) => path === test.file)
    .map((frame) => testAround(file.declared, file.source.nodesAt(frame)[0]))
    .find(Boolean);
  return (declared ?? file.origins.get(test)?.[0])?.body;
}
