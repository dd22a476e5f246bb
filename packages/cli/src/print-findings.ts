import {
  codeFrame,
  count,
  indentRest,
  joinTokens,
  type Token,
  tidyName,
  token,
} from '@tellwhy/print';
import type { Finding } from './findings.ts';

const MOST_TESTS = 5;
const MARGIN = token('  ');

/** How many there are of each rule, the commonest first. */
export function printCounts(findings: readonly Finding[]): Token[] {
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const rows = [...counts].sort(([, a], [, b]) => b - a);
  return joinTokens(
    rows.map(([rule, number]) => [token(`${String(number).padStart(5)}  ${rule}`)]),
    '\n',
  );
}

export function printFinding({ rule, file, line, tests, sighting }: Finding): Token[] {
  const place = file === '' ? 'an unknown place' : `${tidyName(file, 500)}:${line}`;
  const frame = codeFrame(` at ${sighting.path}:${line}:${sighting.column}`);
  // The frame has the assertion, and the heading has the rule.
  const reason = sighting.message
    .replace(/^[\s\S]*?Strict mode: t/, 'T')
    .replace(/\n\nRule: .*$/, '');
  const named = tests.slice(0, MOST_TESTS).map((name) => `Test: ${tidyName(name, 200)}`);
  if (tests.length > MOST_TESTS) named.push(`… ${count(tests.length - MOST_TESTS, 'more test')}`);
  const blocks = [
    [token(place, 'heading'), token(`  ${rule}`)],
    frame ?? [],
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
