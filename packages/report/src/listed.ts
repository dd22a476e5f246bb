import { relative } from 'node:path';
import type { CodePlace, Failed, Happening, Variable } from '@tellwhy/journal';
import { SourceFiles, tidyName } from '@tellwhy/print';

/** A line of the user's source. */
export interface SourceLine {
  /** From the working folder, with forward slashes. */
  readonly file: string;
  /** It is 0 where no line is known. */
  readonly line: number;
  readonly code: string;
}

export interface ListedFrame {
  readonly source: SourceLine;
  readonly values: readonly Variable[];
}

export interface ListedEvent extends Omit<Happening, 'callers'> {
  readonly source: SourceLine | undefined;
  readonly callers: readonly SourceLine[];
}

/** A failure with its places looked up in the source. */
export interface Listed extends Omit<Failed, 'frames' | 'events'> {
  readonly frames?: readonly ListedFrame[];
  readonly events?: readonly ListedEvent[];
  /** The line of the test file that led to the failure. */
  readonly inTest: SourceLine;
  /** The innermost line of the user's, which may be in the code under test or in a helper. */
  readonly innermost: SourceLine;
}

const MAX_CODE = 160;

/** Sorts the failures by file, so that a report does not depend on which worker was faster. Passing tests have thrown at the `harmless` places. */
export function listFailures(
  failures: readonly Failed[],
  harmless: readonly CodePlace[] = [],
): Listed[] {
  const sources = new SourceFiles();
  // For each place, how many more passing tests than failing ones have thrown there.
  const leads = new Map<string, number>();
  for (const key of harmless.map(keyOf)) leads.set(key, (leads.get(key) ?? 0) + 1);
  for (const { kind, place } of failures.flatMap(({ events = [] }) => events))
    if (kind === 'caught' && place) leads.set(keyOf(place), (leads.get(keyOf(place)) ?? 0) - 1);
  const lines = new Map<string, SourceLine>();
  const lineAt = (place: CodePlace): SourceLine => {
    const key = keyOf(place);
    const found = lines.get(key) ?? readLine(place, sources);
    lines.set(key, found);
    return found;
  };
  const isHarmless = ({ kind, place }: Happening): boolean =>
    kind === 'caught' && place !== undefined && Number(leads.get(keyOf(place))) >= 0;
  return failures
    .toSorted((a, b) => Number(a.file > b.file) - Number(a.file < b.file))
    .map((failure) => {
      const { file, places, frames = [] } = failure;
      // The frames of the throw reach further down than a stack does.
      const all = [...places, ...frames.map(({ place }) => place)];
      const inTest = lineAt(
        all.find(({ path }) => path === file) ?? { path: file, line: 0, column: 0 },
      );
      return {
        ...failure,
        inTest,
        innermost: places.length > 0 ? lineAt(places[0]) : inTest,
        frames: failure.frames?.map(({ place, values }) => ({ source: lineAt(place), values })),
        events: failure.events?.map((event) => ({
          ...event,
          isNotable: event.isNotable && !isHarmless(event),
          source: event.place && lineAt(event.place),
          callers: event.callers?.map(lineAt) ?? [],
        })),
      };
    });
}

function keyOf({ path, line, column }: CodePlace): string {
  return `${path}:${line}:${column}`;
}

export function readLine(place: CodePlace, sources: SourceFiles): SourceLine {
  const source = place.line > 0 ? sources.sourceOf(place) : undefined;
  const { path, line, column } = source ?? place;
  const text = source?.lines[line - 1] ?? '';
  // In a minified file, the place may be far to the right.
  const start = column > MAX_CODE ? column - MAX_CODE / 2 : 0;
  const rest = text.slice(start).trim();
  const code = `${start > 0 ? '…' : ''}${rest.slice(0, MAX_CODE)}${rest.length > MAX_CODE ? '…' : ''}`;
  return { file: shortPath(path), line, code };
}

export function shortPath(path: string): string {
  return path && relative(process.cwd(), path).replaceAll('\\', '/');
}

export function nameOf({ test }: Listed): string {
  return test === undefined ? 'Not tied to a test' : tidyName(test, 200);
}

export function placeOf({ file, line }: SourceLine): string {
  return `${tidyName(file, 500) || 'an unknown file'}${line > 0 ? `:${line}` : ''}`;
}
