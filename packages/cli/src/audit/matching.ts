import { COMPARISON_RULES } from '@tellwhy/equality/strict';
import type { Baseline, Known } from './baseline.ts';
import type { AuditFinding } from './findings.ts';
import { pathOf, rootsOf } from './roots.ts';

/**
 * What must be equal besides the rule, the file and the code, from the surest match to the loosest.
 */
const LIKENESSES: readonly ((finding: Known) => unknown)[] = [
  ({ tests }) => `${tests}`,
  ({ line }) => line,
  () => true,
];

/**
 * Tellwhy 0.1.0 guessed the rule of a finding in a comparison, and in nested values it often chose
 * another of these than is chosen now. So its entries match under any of them.
 */
const ABOUT_COMPARISONS = new Set<string>(Object.values(COMPARISON_RULES).map(({ name }) => name));

/** A finding or an entry of the baseline, with the parts that every comparison needs. */
interface Side<T> {
  readonly it: T;
  readonly place: string;
  /** An entry without code matches any. */
  readonly code: string | undefined;
}

/**
 * Returns the findings that the baseline does not have. Each entry matches only one finding, so a
 * copy of a known line is new.
 */
export function newAmong(
  findings: readonly AuditFinding[],
  baseline: Baseline,
  testFiles: readonly string[],
): AuditFinding[] {
  const unused = new Set(baseline.entries);
  const asNamed = (rule: string): string => rule;
  const byKind = (rule: string): string => (ABOUT_COMPARISONS.has(rule) ? 'a comparison' : rule);
  const roots = rootsOf(baseline, testFiles);
  let open = [...findings];
  for (const spell of baseline.rules === undefined ? [asNamed, byKind] : [asNamed])
    for (const root of roots) open = unmatched(open, unused, root, spell);
  return open;
}

/** The findings that no entry matches. The entries that do match are taken out of `unused`. */
function unmatched(
  findings: readonly AuditFinding[],
  unused: Set<Known>,
  root: string,
  spell: (rule: string) => string,
): AuditFinding[] {
  let open = findings.map((finding) => sideOf(finding, process.cwd(), spell(finding.rule)));
  const entries = Array.from(unused, (entry) => sideOf(entry, root, spell(entry.rule)));
  for (const likeness of LIKENESSES) {
    const keyOf = ({ it, place }: Side<Known>, code?: string): string =>
      JSON.stringify([place, code, likeness(it)]);
    const waiting = new Map<string, Known[]>();
    // The entries are added in reverse, so that `pop` returns the first.
    for (const entry of entries.filter(({ it }) => unused.has(it)).reverse()) {
      const key = keyOf(entry, entry.code);
      if (waiting.get(key)?.push(entry.it) === undefined) waiting.set(key, [entry.it]);
    }
    open = open.filter((found) => {
      const match =
        waiting.get(keyOf(found, found.code))?.pop() ?? waiting.get(keyOf(found))?.pop();
      return match === undefined || !unused.delete(match);
    });
  }
  return open.map(({ it }) => it);
}

function sideOf<T extends Known>(it: T, root: string, rule: string): Side<T> {
  // A formatter changes spaces, quotes and semicolons, and an editor may store an accent in another way.
  const code =
    it.code === undefined
      ? undefined
      : String(it.code)
          .normalize()
          .replace(/[\s'"`;,]/g, '');
  return { it, place: `${rule} ${it.file && pathOf(it.file, root).normalize()}`, code };
}
