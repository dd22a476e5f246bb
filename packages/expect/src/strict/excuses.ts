/** Such as `// tellwhy-allow no-matcher, empty-text -- and why`. */
const EXCUSE = /^\s*(?:\/\/|\/\*)\s*tellwhy-allow\s+([\w\s,-]+?)\s*(?:\s--|\*\/|$)/;
const COMMENT = /^\s*(?:\/\/|\/\*)/;
const START = /\bexpect(?:\.soft|\.poll)?\s*[(<]/;

/** Whether a comment above the assertion that `line` is a part of excuses it from `rule`. Lines count from 1. */
export function isExcused(lines: readonly string[], line: number, rule: string): boolean {
  // The matcher may stand many lines below its `expect`.
  const start = lines.slice(0, line).findLastIndex((text) => START.test(text));
  return [start, line - 1].some((below) => {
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
