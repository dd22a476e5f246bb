import type { Baseline, Known } from './baseline.ts';
import type { Finding } from './findings.ts';
import { pathOf, rootsOf } from './roots.ts';

/** What must be equal beside the rule, the file and the code, from the surest match to the loosest. */
const LIKENESSES: readonly ((finding: Known) => unknown)[] = [
  ({ tests }) => `${tests}`,
  ({ line }) => line,
  () => true,
];

/** A finding or an entry of the baseline, with the parts that every comparison needs. */
interface Side<T> {
  readonly it: T;
  readonly place: string;
  /** An entry without code matches any. */
  readonly code: string | undefined;
}

/** Each entry of a baseline stands for one finding, so that a copy of a known line is new. */
export function newAmong(
  findings: readonly Finding[],
  baseline: Baseline,
  testFiles: readonly string[],
): Finding[] {
  let open = findings.map((finding) => sideOf(finding, process.cwd()));
  const unused = new Set(baseline.entries);
  for (const root of rootsOf(baseline, testFiles)) {
    const entries = Array.from(unused, (entry) => sideOf(entry, root));
    for (const likeness of LIKENESSES) {
      const keyOf = ({ it, place }: Side<Known>, code?: string): string =>
        JSON.stringify([place, code, likeness(it)]);
      const waiting = new Map<string, Known[]>();
      // In reverse, so that `pop` gives the first.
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
  }
  return open.map(({ it }) => it);
}

function sideOf<T extends Known>(it: T, root: string): Side<T> {
  // A formatter changes spaces, quotes and semicolons, and an editor may store an accent in another way.
  const code =
    it.code === undefined
      ? undefined
      : String(it.code)
          .normalize()
          .replace(/[\s'"`;,]/g, '');
  return { it, place: `${it.rule} ${it.file && pathOf(it.file, root).normalize()}`, code };
}
