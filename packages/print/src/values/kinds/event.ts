import type { Fields } from '@tellwhy/equality/values';
import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { isPublic } from '../properties.ts';
import { retellBySummary } from '../retelling.ts';

const TELLING =
  'type detail data key code reason message error button clientX clientY altKey ctrlKey metaKey shiftKey defaultPrevented target'.split(
    ' ',
  );

/**
 * The fields that every event has. They are left out where an implementation stores them as own
 * keys.
 */
const PLUMBING =
  /^(?:is[A-Z]\w+|timeStamp|eventPhase|bubbles|cancelable|composed|currentTarget|nativeEvent|view|[A-Z_]+)$/;

/** An event of the DOM, of Node or of React. */
export const eventKind: ValueKind = {
  is: (value) => ['type', 'preventDefault', 'stopPropagation'].every((key) => key in value),
  show: (value, printer) => printer.record(nameOfClass(value), summaryOf(value)),
  retell: (pair) => retellBySummary(pair, summaryOf),
};

function summaryOf(event: Fields): Fields {
  const own = Object.keys(event).filter((key) => isPublic(key) && !PLUMBING.test(key));
  const entries = [...new Set([...TELLING, ...own])].map((key) => [key, event[key]] as const);
  // Most fields of an event hold their default, and are left out.
  const isSet = ([key, held]: readonly [string, unknown]): boolean =>
    key === 'data' || (key === 'detail' && !('view' in event))
      ? (held ?? undefined) !== undefined
      : Boolean(held) && typeof held !== 'function';
  return Object.fromEntries(entries.filter(isSet));
}
