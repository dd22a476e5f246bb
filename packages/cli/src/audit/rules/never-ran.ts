import type { AuditedTest } from '@tellwhy/journal';
import { count, type Node, type ParsedFile, type WrittenAssertion } from '@tellwhy/print';
import { expectsFailure } from '../source/checks.ts';
import { type DeclaredTest, testAround } from '../source/declared-tests.ts';
import { dependsOnSetting, type Gate, gatesBefore } from '../source/gates.ts';
import { assertsAbsence, isGuard } from '../source/guards.ts';
import { holds, isCall } from '../source/syntax.ts';
import type { TestFile, WholeRun } from '../whole-run.ts';
import type { Accusation } from './accusation.ts';

/** An `expect` from any other module may be one that Tellwhy does not hear. */
const OTHER_EXPECT =
  /\bexpect\b[^;'"()]*?(?:\bfrom\s*|=\s*require\()['"](?!tellwhy|vitest|@jest\/globals|bun:test)|sourceMappingURL=/;

/**
 * The assertions in passing tests that nothing reached. Only those in a test's own function are
 * judged, since a test that did not run might reach those of a helper.
 */
export function neverRan(run: WholeRun, hasRunPassed: boolean): Accusation[] {
  return [...run.files.values()].flatMap((file) => {
    if (file === undefined || !isHeard(file, run)) return [];
    const own = new Map<DeclaredTest | undefined, WrittenAssertion[]>();
    for (const written of file.source.assertions) {
      const test = testAround(file.declared, written.node);
      if (own.get(test)?.push(written) === undefined) own.set(test, [written]);
    }
    return file.declared.flatMap((declared) => {
      const all = own.get(declared) ?? [];
      const missed = all.filter(
        (it) => !run.ran.has(it) && !isGuard(it, file.source) && !isMeantToThrow(it, file.source),
      );
      if (missed.length === 0) return [];
      const tests = rowsOf(declared, file, hasRunPassed);
      const ran = all.filter((it) => run.ran.has(it)).map(({ node }) => node);
      return tests.length === 0
        ? []
        : accuse(missed, { declared, tests, ran, source: file.source });
    });
  });
}

/** As in `expect(() => expect(getByText('a')).toBeTruthy()).toThrow()`, where the query throws first. */
function isMeantToThrow({ node, subject }: WrittenAssertion, source: ParsedFile): boolean {
  const mayThrow = source.within(subject).some((it) => isCall(it) || it.type === 'AwaitExpression');
  return mayThrow && source.around(node).some((it) => expectsFailure(it, node));
}

/** Whether an assertion of the file would have been noted at its place, had it run. */
function isHeard({ source, tests }: TestFile, run: WholeRun): boolean {
  if (source.assertions.some((written) => run.ran.has(written))) return true;
  return !OTHER_EXPECT.test(source.text) && !tests.some(({ hasAsserted }) => hasAsserted);
}

/** The tests that `declared` stands for. It returns none unless they have surely all run and passed. */
function rowsOf(
  declared: DeclaredTest,
  { tests, origins }: TestFile,
  hasRunPassed: boolean,
): AuditedTest[] {
  const rows = tests.filter((test) => origins.get(test)?.includes(declared));
  if (rows.some(({ hasPassed }) => !hasPassed)) return [];
  // A run that has failed may have bailed between two rows.
  const mayLackRows =
    !hasRunPassed || tests.some((test) => !test.hasPassed && origins.get(test)?.length === 0);
  if (declared.hasRows && mayLackRows) return [];
  return rows.filter((test) => origins.get(test)?.length === 1);
}

interface PassedTest {
  readonly declared: DeclaredTest;
  readonly tests: readonly AuditedTest[];
  /** Its assertions that did run. */
  readonly ran: readonly Node[];
  readonly source: ParsedFile;
}

/** The assertions behind one gate make one finding. */
function accuse(missed: readonly WrittenAssertion[], test: PassedTest): Accusation[] {
  const { declared, tests, ran, source } = test;
  const hasRun = (code: Node): boolean => ran.some((node) => holds(code, node));
  const hadOtherWay = ({ others }: Gate): boolean => others.some(hasRun);
  const groups = new Map<Node, { first: WrittenAssertion; gates: Gate[]; size: number }>();
  for (const written of missed) {
    const gates = gatesBefore(written.node, declared.body, source, hasRun);
    const outermost = gates.at(-1);
    // Nothing can have kept the test from it, so the journal does not fit this source.
    if (outermost === undefined) return [];
    const isMeant =
      (assertsAbsence(written) && gates.some(hadOtherWay)) || gates.some((it) => it.isForTypes);
    if (isMeant) continue;
    const group = groups.get(outermost.code) ?? { first: written, gates, size: 0 };
    groups.set(outermost.code, { ...group, size: group.size + 1 });
  }
  return Array.from(groups.values(), ({ first, gates, size }) => {
    const which = size === 1 ? 'This assertion' : `This assertion and ${count(size - 1, 'other')}`;
    const where = gates
      .slice(0, 3)
      .map((gate) => gate.where)
      .join(', ');
    const isDoubtful =
      // Vitest's global `expect` loses track of concurrent tests.
      declared.isConcurrent ||
      gates.some((gate) => hadOtherWay(gate) || dependsOnSetting(gate, declared.body, source));
    const what = `${which} never ran, yet the test passed. It stands ${where}.`;
    return { rule: 'never-ran', place: source.spotOf(first.node), tests, what, isDoubtful };
  });
}
