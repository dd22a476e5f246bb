import type { Profiler } from 'node:inspector';
import { sourceMapOf } from '@tellwhy/print';
import type { Spot } from '@tellwhy/stack';

/** The start of a line of code, or of a branch, in a script as it runs. */
interface Point {
  readonly offset: number;
  /** Its place in the user's source. */
  readonly spot: Spot;
}

/**
 * Matches a line with only punctuation, `else`, `try` or a comment, which runs no code of its own.
 */
const IDLE = /^(?:[\s{}()[\];,]|else\b|try\b|\/\/.*|\/\*.*|\*.*)*$/;

/** What comes before the code of a line, and before a branch within it. */
const STARTS = /^[\s}]*(?=\S)|(?:\?|[ )]:|&&|\|\||=>|\belse|\) ?\{|\)(?= \w)) +(?=[^\s{}])/g;

/** A longer line is data or is minified. */
const MAX_LINE = 1000;

/** Tells from V8's counts for one script which of the user's lines and branches have run. */
export class Points {
  readonly #points: Point[] = [];

  /** `givenMap` is the JSON of a source map that the runner has not put into the `running` code. */
  constructor(path: string, running: string, givenMap: string | undefined) {
    const inline = `//# sourceMappingURL=data:application/json,${encodeURIComponent(givenMap ?? '')}`;
    const map = sourceMapOf(path, () => (givenMap === undefined ? running : inline));
    for (const [index, { 0: text, index: start }] of [...running.matchAll(/^.*/gm)].entries()) {
      if (text.length > MAX_LINE || IDLE.test(text)) continue;
      for (const { 0: lead, index: at } of text.matchAll(STARTS)) {
        const built = { path, line: index + 1, column: at + lead.length + 1 };
        const spot = map === undefined ? built : map.sourceOf(built);
        if (spot !== undefined) this.#points.push({ offset: start + built.column - 1, spot });
      }
    }
  }

  ranIn(functions: readonly Profiler.FunctionCoverage[]): Spot[] {
    const points = this.#points;
    const ran = new Set<Point>();
    // V8 lists an outer range before those inside it, which then overrule it.
    for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges)) {
      const from = firstAtLeast(points.length, (at) => points[at].offset, startOffset);
      for (let at = from; points[at]?.offset < endOffset; at++)
        ran[count > 0 ? 'add' : 'delete'](points[at]);
    }
    return Array.from(ran, ({ spot }) => spot);
  }
}

/** The first index of an ascending list whose value is `least` or more. */
function firstAtLeast(length: number, valueAt: (index: number) => number, least: number): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
