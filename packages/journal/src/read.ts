import { createReadStream, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type JournalEntry, LOSS_MARK } from './entries.ts';

/** What a report may have missed. */
export interface Gaps {
  /** How many lines were cut short, as by a worker that was killed. */
  readonly tornLines: number;
  /** Whether a worker could not write an entry, as on a full disk, or the journal could not be read. */
  readonly hasLostEntries: boolean;
}

/** Calls `take` with each entry in `folder`, one worker after another. No file is held in memory whole. */
export async function readJournal(
  folder: string,
  take: (entry: JournalEntry) => void,
): Promise<Gaps> {
  const names = namesIn(folder);
  let tornLines = 0;
  for (const name of names?.filter((it) => it.endsWith('.jsonl')) ?? []) {
    for await (const lines of linesOf(join(folder, name))) {
      for (const line of lines) {
        const entry = entryOf(line);
        if (entry !== undefined) take(entry);
        else if (line !== '') tornLines++;
      }
    }
  }
  return { tornLines, hasLostEntries: names?.some((it) => it.endsWith(LOSS_MARK)) ?? true };
}

/** Returns undefined if the folder is gone, as when a test has emptied the temporary folder. */
function namesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder).sort();
  } catch {
    return undefined;
  }
}

/**
 * Yields many lines at a time. `readline` is not used, because it also breaks at U+2028, which JSON
 * leaves unescaped.
 */
async function* linesOf(path: string): AsyncGenerator<string[]> {
  let rest = '';
  for await (const chunk of createReadStream(path, 'utf8')) {
    const lines: string[] = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield lines;
  }
  yield [rest];
}

function entryOf(line: string): JournalEntry | undefined {
  try {
    const entry = JSON.parse(line);
    return typeof entry.type === 'string' ? entry : undefined;
  } catch {
    return undefined;
  }
}
