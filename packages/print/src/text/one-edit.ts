import { boundaryAt, commonStart, escapeString } from './characters.ts';

/**
 * An edit longer than `MAX_QUOTED` is not quoted, and texts that share less than `MIN_SHARED` are
 * simply different.
 */
const MAX_QUOTED = 30;
const MIN_SHARED = 3;
const MAX_WORDS = 2000;

/**
 * Describes the one piece of text that was left out or added at `place`. Returns undefined if more
 * than that differs.
 */
export function oneEdit(expected: string, received: string, place: string): string | undefined {
  const [short, long] = [expected, received].sort((a, b) => a.length - b.length);
  const size = long.length - short.length;
  if (size === 0 || size > MAX_QUOTED || short.length < MIN_SHARED) return undefined;
  const start = long.endsWith(short) ? 0 : commonStart(short, long);
  const end = start + size;
  if (boundaryAt(long, end) !== end || long.slice(end) !== short.slice(start)) return undefined;
  const stretch = `"${escapeString(long.slice(start, end))}"`;
  const where = start === 0 ? 'the start' : end === long.length ? 'the end' : place;
  return long === expected
    ? `the text lacks ${stretch} at ${where}`
    : `the text has an extra ${stretch} at ${where}`;
}

/** True for `from b to a` and `from a to b`. */
export function haveSameWords(expected: string, received: string): boolean {
  if (expected.length !== received.length) return false;
  const [wanted, got] = [expected, received].map((text) =>
    text.split(/([^\p{L}\p{N}])/u, MAX_WORDS + 1),
  );
  return wanted.length <= MAX_WORDS && wanted.sort().join('\0') === got.sort().join('\0');
}
