import { natural } from '../libraries.ts';
import { bunsTemplateOf, templateOf } from '../text/literal.ts';
import { withLineFeeds } from '../text/serialize.ts';
import { Fault, Scanner } from './scanner.ts';

export const JEST_29S_HEADER = '// Jest Snapshot v1, https://goo.gl/fbAQLP';
export const JESTS_HEADER = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing';
const BUNS_HEADER = '// Bun Snapshot v1, https://bun.sh/docs/test/snapshots';
export const VITESTS_HEADER = '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html';

export type Writer = 'Jest' | 'Vitest' | 'Bun';

export interface Damage {
  readonly line: number;
  readonly what: string;
}

/** What a `.snap` file holds. */
export interface Parsed {
  /** The snapshots by key. For a damaged file, these are the ones that could be read. */
  readonly entries: Map<string, string>;
  /** The runner that its header names. Each has its own names for snapshots. */
  readonly writer: Writer;
  /** The comments above its first entry. */
  readonly header: string;
  /** Each entry as it is spelled in the file. */
  readonly statements: ReadonlyMap<string, string>;
  /** The first thing that is wrong with it. */
  readonly damage: Damage | undefined;
  /** The line on which the value of an entry starts. */
  lineOf(key: string): number;
}

/** Reads the text of a `.snap` file, without running it. */
export function parseSnapshots(saved: string): Parsed {
  const text = withLineFeeds(saved);
  const [, named, version = '1'] = /^\s*\/\/ (\w+) Snapshot v([^\s,]+)/.exec(text) ?? [];
  const header = text.split(/^\s*exports\b/m, 1)[0].trim();
  // Bun keeps a comment that is put above its header, such as a licence.
  const isBuns = /^\/\/ Bun Snapshot v/m.test(header);
  const entries = new Map<string, string>();
  const starts = new Map<string, number>();
  const statements = new Map<string, string>();
  const scanner = new Scanner(text);
  let first = version === '1' ? undefined : new Fault(0, `format version ${version}, not 1`);

  const readEntry = (): void => {
    const start = scanner.at;
    scanner.expect('exports');
    scanner.expect('[');
    const key = scanner.string();
    scanner.expect(']');
    scanner.expect('=');
    scanner.hasMore();
    starts.set(key, scanner.at);
    const value = scanner.string();
    if ((entries.get(key) ?? value) !== value)
      first ??= new Fault(start, 'a second, different snapshot of the same name');
    entries.set(key, value);
    statements.set(key, `${text.slice(start, scanner.at)};`);
    scanner.endStatement();
  };

  for (;;) {
    try {
      if (!scanner.hasMore()) break;
      readEntry();
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      first ??= fault;
      // Reading goes on after the damage, so that an update keeps the later entries, whose tests
      // may be skipped.
      const next = text.indexOf('\nexports[', Math.max(scanner.at, fault.at));
      if (next === -1) break;
      scanner.at = next;
    }
  }

  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  return {
    entries,
    writer: named === 'Vitest' ? named : isBuns ? 'Bun' : 'Jest',
    header,
    statements,
    damage: first && { line: lineAt(first.at), what: first.what },
    lineOf: (key) => lineAt(starts.get(key) ?? 0),
  };
}

/** The text of a `.snap` file, byte for byte as Jest 30.5 writes it. */
export function printSnapshots(
  entries: ReadonlyMap<string, string>,
  header: string = JESTS_HEADER,
): string {
  const lines = [...entries]
    .sort(([a], [b]) => natural.order(a, b))
    .map(([key, value]) => `exports[${templateOf(key)}] = ${templateOf(withLineFeeds(value))};`);
  return `${[header, ...lines].join('\n\n')}\n`;
}

/** Bun adds a new entry at the end of its file, and leaves the others as they are. */
export function printBunsSnapshots(entries: ReadonlyMap<string, string>, old: Parsed): string {
  const lines = Array.from(entries, ([key, value]) =>
    old.entries.get(key) === value
      ? old.statements.get(key)
      : `exports[${bunsTemplateOf(key)}] = ${bunsTemplateOf(value)};`,
  );
  return `${[old.damage ? BUNS_HEADER : old.header, ...lines].join('\n\n')}\n`;
}

/** The name of a test or a suite in the files of `writer`. */
export function nameOf(titles: readonly string[], writer: Writer): string {
  if (writer === 'Bun')
    return titles.filter((title, at) => title || at === titles.length - 1).join(' ');
  return writer === 'Vitest' ? titles.join(' > ') : keyOf(titles.join(' '));
}

/** What Bun uses as the test's title for a snapshot that a hook takes. */
export const BUNS_HOOK = '(unnamed)';

/** Jest spells out the line breaks in a name. */
export function keyOf(name: string): string {
  return name.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
}
