import { print } from '@tellwhy/print/late';

/** Such as `// tellwhy-allow no-matcher, empty-text -- and why`. */
const EXCUSE = /^\s*(?:\/\/|\/\*)\s*tellwhy-allow\s+([\w\s,-]+?)\s*(?:\s--|\*\/|$)/;
const COMMENT = /^\s*(?:\/\/|\/\*)/;

const starts = new WeakMap<readonly string[], number[]>();

/** Whether a comment above the assertion that `line` is a part of excuses it from `rule`. Lines count from 1. */
export function isExcused(lines: readonly string[], line: number, rule: string): boolean {
  // The matcher may stand many lines below its `expect`.
  return [startsIn(lines)[line - 1], line - 1].some((below) => {
    for (let index = below - 1; COMMENT.test(lines[index] ?? ''); index--)
      if (
        EXCUSE.exec(lines[index])?.[1]
          .split(/[\s,]+/)
          .includes(rule)
      )
        return true;
    return false;
  });
}

/** For each line, the index of the nearest one at or above it that calls `expect`. A file is searched once. */
function startsIn(lines: readonly string[]): number[] {
  let start = -1;
  const found =
    starts.get(lines) ??
    lines.map((text, index) => {
      if (print.startsAssertion(text)) start = index;
      return start;
    });
  starts.set(lines, found);
  return found;
}
