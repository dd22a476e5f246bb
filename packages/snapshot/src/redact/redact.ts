import type { Step } from '@tellwhy/equality';
import { bounds, endless } from '@tellwhy/equality/runtime';
import { isArray, isObject } from '@tellwhy/equality/values';
import { describeType } from '@tellwhy/print';
import { unmatched } from './nearest.ts';
import { open } from './parts.ts';
import { ANY_DEPTH, type PathSegment, parsePath } from './path.ts';

// biome-ignore lint/suspicious/noExplicitAny: the type of what a path leads to is not known.
type Replacer = (found: any) => unknown;

/** What to put at each path. A function is called with what is there, and its result is put. */
export type Redactions = Readonly<
  Record<string, Replacer | NonNullable<unknown> | null | undefined>
>;

/** A position in a path: the steps so far have matched everything before `at`. */
interface Cursor {
  readonly path: string;
  readonly parts: readonly PathSegment[];
  readonly at: number;
}

/**
 * A copy of `value` with the places at these paths replaced, for a snapshot. It shares with `value` the
 * parts in which nothing is replaced. It throws if a path matches nothing.
 *
 * @example
 * expect(redact(order, { 'items[*].id': '[id]', '**.createdAt': '[date]' })).toMatchSnapshot();
 */
export function redact<T>(value: T, redactions: Redactions): T {
  if (!isObject(redactions) || isArray(redactions))
    throw new TypeError(
      `redact() takes an object of paths and their replacements. It was given ${describeType(redactions)}.`,
    );
  const cursors = Object.keys(redactions).map((path) => ({ path, parts: parsePath(path), at: 0 }));
  const idle = new Set(Object.keys(redactions));
  /** The copy of each object that the walk is inside, to which a cycle must lead back. */
  const copies = new Map<unknown, object>();
  let room = bounds.maxItems;

  const walk = (part: unknown, live: readonly Cursor[]): unknown => {
    if (room-- < 0) throw endless('maxItems', 'the value goes on and on');
    const opened = copies.has(part) ? undefined : open(part);
    if (opened === undefined) return copies.get(part) ?? part;
    copies.set(part, opened.copy);
    let isChanged = false;
    for (const [step, inner] of opened.parts) {
      const next = advance(live, step);
      const ended = next.filter(({ parts, at }) => at === parts.length);
      // A place inside one that is replaced still counts as found.
      const walked = walk(inner, next);
      for (const { path } of ended) idle.delete(path);
      const result = ended.length === 0 ? walked : replaced(redactions[ended[0].path], walked);
      isChanged ||= !Object.is(result, inner);
      opened.put(step, result);
    }
    copies.delete(part);
    return isChanged ? opened.copy : part;
  };

  const copy = walk(value, cursors);
  for (const path of idle) throw unmatched(path, value);
  // The replacements may have other types, but the result is only for a snapshot.
  return copy as T;
}

function replaced(replacement: unknown, found: unknown): unknown {
  return typeof replacement === 'function' ? replacement(found) : replacement;
}

/** The cursors that are left after one more step. */
function advance(cursors: readonly Cursor[], step: Step): Cursor[] {
  const next = new Map<string, Cursor>();
  const keep = (cursor: Cursor, at: number): unknown =>
    next.set(`${at} ${cursor.path}`, { ...cursor, at });
  for (const cursor of cursors) {
    let { at } = cursor;
    for (; cursor.parts[at] === ANY_DEPTH; at++) keep(cursor, at);
    const part = cursor.parts[at];
    if (typeof part === 'function' && part(step)) keep(cursor, at + 1);
  }
  return [...next.values()];
}
