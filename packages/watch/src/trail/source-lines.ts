import { attempt } from '@tellwhy/equality/runtime';
import { SourceFiles } from '@tellwhy/print';
import type { Spot } from '@tellwhy/stack';

const sources = new SourceFiles();
const words = new WeakMap<readonly string[], Set<string>>();

/** The most lines that are read of one statement. */
const MOST_LINES = 6;

/** The user's source at a place. */
export interface Written {
  readonly line: string;
  readonly column: number;
  /** The line with those after it, until its brackets close. */
  readonly statement: string;
  /** Whether the file has this name anywhere. A compiler's own names are not in it. */
  has(name: string): boolean;
}

export function writtenAt(spot: Spot): Written | undefined {
  const source = attempt(() => sources.sourceOf(spot));
  if (source === undefined) return undefined;
  const { lines, line, column } = source;
  let statement = '';
  for (const text of lines.slice(line - 1, line - 1 + MOST_LINES)) {
    statement += `${text.slice(0, 500)}\n`;
    if (statement.split(/[([]/).length <= statement.split(/[)\]]/).length) break;
  }
  const has = (name: string): boolean => {
    const all = words.get(lines) ?? new Set(namesIn(lines.join('\n')));
    words.set(lines, all);
    return all.has(name);
  };
  return { line: lines[line - 1] ?? '', column, statement, has };
}

export function namesIn(code: string): string[] {
  return code.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [];
}
