import type { JournalEntry } from '@tellwhy/journal';
import { count, tidyName } from '@tellwhy/print';
import { shortPath } from './listed.ts';

const MOST_NAMED = 5;

/** Finds the test files that began and never came to their end, as when a worker is killed. */
export class Unfinished {
  readonly #begun = new Set<string>();
  readonly #ended = new Set<string>();

  add(entry: JournalEntry): void {
    if (entry.type === 'file') this.#begun.add(entry.path);
    else if (entry.type === 'file-end') this.#ended.add(entry.path);
  }

  /** A sentence that names the unfinished files. The list is empty if there are none. */
  get warnings(): string[] {
    const files = [...this.#begun].filter((path) => !this.#ended.has(path)).sort();
    if (files.length === 0) return [];
    const names = files.slice(0, MOST_NAMED).map((path) => tidyName(shortPath(path), 500));
    if (files.length > MOST_NAMED) names.push(count(files.length - MOST_NAMED, 'more file'));
    return [
      `This report may be incomplete: it may have missed failures in ${names.join(', ')}, which did not finish. A worker may have been killed or have crashed. If V8 crashed on a stack overflow, run again with TELLWHY_INSPECT=0.`,
    ];
  }
}
