import {
  count,
  frameAround,
  indentRest,
  joinTokens,
  SourceFiles,
  type Token,
  tidyName,
  token,
} from '@tellwhy/print';
import { type AuditFinding, isDoubtful } from './findings.ts';

/** Of each rule, this many findings are printed in full, then some by their place, and the rest are counted. */
const MOST_IN_FULL = 10;
const MOST_BY_PLACE = 30;
const MOST_TESTS = 5;
const MARGIN = token('  ');

/** The blocks of the report: the false passes, and then the doubtful ones. */
export function printFindings(findings: readonly AuditFinding[]): Token[][] {
  const sources = new SourceFiles();
  const [sure, doubtful] = [findings.filter((it) => !isDoubtful(it)), findings.filter(isDoubtful)];
  const apart = `Doubtful: ${count(doubtful.length, 'place')} where the pass may be meant. These do not change the exit code.`;
  return [
    ...printList(sure, sources),
    ...(doubtful.length > 0 ? [[token(apart, 'heading')]] : []),
    ...printList(doubtful, sources),
  ];
}

function printList(findings: readonly AuditFinding[], sources: SourceFiles): Token[][] {
  if (findings.length === 0) return [];
  const byRule = new Map<string, AuditFinding[]>();
  const inFull = findings.filter((finding) => {
    const ofRule = byRule.get(finding.rule) ?? [];
    byRule.set(finding.rule, ofRule);
    return ofRule.push(finding) <= MOST_IN_FULL;
  });
  const rules = [...byRule].sort(([, a], [, b]) => b.length - a.length);
  const counts = rules.map(([rule, { length }]) => `${String(length).padStart(5)}  ${rule}`);
  return [
    [token(counts.join('\n'))],
    ...inFull.map((finding) => printFinding(finding, sources)),
    ...rules
      .filter(([, { length }]) => length > MOST_IN_FULL)
      .map(([rule, ofRule]) => printRest(rule, ofRule.slice(MOST_IN_FULL))),
  ];
}

function printRest(rule: string, rest: readonly AuditFinding[]): Token[] {
  const places = rest.slice(0, MOST_BY_PLACE).map(placeOf);
  if (rest.length > MOST_BY_PLACE)
    places.push(
      `… ${count(rest.length - MOST_BY_PLACE, 'more place')}. --json FILE lists them all.`,
    );
  const heading = token(`${count(rest.length, 'more finding')} of ${rule}`, 'heading');
  return indentRest([heading, token(`\n${places.join('\n')}`)], MARGIN);
}

function placeOf({ file, line }: AuditFinding): string {
  return file === '' ? 'an unknown place' : `${tidyName(file, 500)}:${line}`;
}

function printFinding(finding: AuditFinding, sources: SourceFiles): Token[] {
  const { rule, tests, sighting } = finding;
  // The code frame already shows the assertion, and the heading names the rule.
  const reason = sighting.message
    .replace(/^[\s\S]*?Strict mode: t/, 'T')
    .replace(/\n\nRule: .*$/, '');
  const named = tests.slice(0, MOST_TESTS).map((name) => `Test: ${tidyName(name, 200)}`);
  if (tests.length > MOST_TESTS) named.push(`… ${count(tests.length - MOST_TESTS, 'more test')}`);
  const source = sources.sourceOf(sighting);
  const blocks = [
    [token(placeOf(finding), 'heading'), token(`  ${rule}`)],
    (source && frameAround(source)) ?? [],
    [token(reason)],
    named.length > 0 ? [token(named.join('\n'), 'muted')] : [],
  ];
  return indentRest(
    joinTokens(
      blocks.filter(({ length }) => length > 0),
      '\n\n',
    ),
    MARGIN,
  );
}
