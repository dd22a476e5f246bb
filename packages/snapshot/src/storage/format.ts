import { natural } from '../libraries.ts';
import { templateOf } from '../text/literal.ts';
import { withLineFeeds } from '../text/serialize.ts';
import { Fault, Scanner } from './scanner.ts';

const JESTS_HEADER = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing';
const VITESTS_HEADER = '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html';

export interface Damage {
  readonly line: number;
  readonly what: string;
}

/** What a `.snap` file holds. */
export interface Parsed {
  /** Of a damaged file, those that could be read. */
  readonly entries: Map<string, string>;
  /** Vitest names its snapshots in another way. */
  readonly isVitests: boolean;
  /** The first thing that is wrong with it. */
  readonly damage: Damage | undefined;
  /** The line on which the value of an entry starts. */
  lineOf(key: string): number;
}

/** Reads the text of a `.snap` file, without running it. */
export function parseSnapshots(saved: string): Parsed {
  const text = withLineFeeds(saved);
  const [, writer, version = '1'] = /^\s*\/\/ (\w+) Snapshot v([^\s,]+)/.exec(text) ?? [];
  const entries = new Map<string, string>();
  const starts = new Map<string, number>();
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
    scanner.endStatement();
  };

  for (;;) {
    try {
      if (!scanner.hasMore()) break;
      readEntry();
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      first ??= fault;
      // An update keeps the later entries, as their tests may be skipped.
      const next = text.indexOf('\nexports[', Math.max(scanner.at, fault.at));
      if (next === -1) break;
      scanner.at = next;
    }
  }

  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  return {
    entries,
    isVitests: writer === 'Vitest',
    damage: first && { line: lineAt(first.at), what: first.what },
    lineOf: (key) => lineAt(starts.get(key) ?? 0),
  };
}

/** The text of a `.snap` file, byte for byte as Jest 30.5 writes it. */
export function printSnapshots(entries: ReadonlyMap<string, string>, isVitests = false): string {
  const lines = [...entries]
    .sort(([a], [b]) => natural.order(a, b))
    .map(([key, value]) => `exports[${templateOf(key)}] = ${templateOf(withLineFeeds(value))};`);
  return `${[isVitests ? VITESTS_HEADER : JESTS_HEADER, ...lines].join('\n\n')}\n`;
}

/** Jest spells out the line breaks in a name. */
export function keyOf(name: string): string {
  return name.replaceAll('\r', '\\r').replaceAll('\n', '\\n');
}
