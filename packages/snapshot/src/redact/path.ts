import { MapKey, Position, type Step } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isPrimitive } from '@tellwhy/equality/values';

/** `**`, which stands for any number of steps. */
export const ANY_DEPTH = '**';

/** One part of a path: a test for one step, or `**`. */
export type PathSegment = ((step: Step) => boolean) | typeof ANY_DEPTH;

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/.source;
const PART = new RegExp(
  String.raw`\.get\((?<inMap>${STRING}|[^()]+)\)|\[(?<index>${STRING}|\d+|\*)\]|\.(?<name>\*\*?|[^.[\]()*\s]+)`,
  'y',
);

/** Reads a path that is spelled as in a failure: `items[*].id`, `stock.get("tea")`, `[...tags][0]`. */
export function parsePath(path: string): PathSegment[] {
  // A member of a Set is found by its position, as an item of a list is.
  const plain = path.replace(/^(?:\[\.\.\.)+/, '');
  let spreads = (path.length - plain.length) / '[...'.length;
  // A failure calls the value itself `received` where a path cannot start without a name.
  const rootless = plain.replace(/^received(?=\.get\(|\])/, '');
  const text = rootless !== plain || plain.startsWith('[') ? rootless : `.${plain}`;
  const parts: PathSegment[] = [];
  for (let at = 0; at < text.length; ) {
    if (text[at] === ']' && spreads-- > 0) {
      at++;
      continue;
    }
    PART.lastIndex = at;
    const groups = PART.exec(text)?.groups;
    const part = groups && attempt(() => partOf(groups));
    if (part === undefined)
      throw new TypeError(
        `redact() cannot read the path ${JSON.stringify(path)}. Paths look like items[0].id, items[*].id, **.id, headers["x-id"] and stock.get("tea").`,
      );
    parts.push(part);
    at = PART.lastIndex;
  }
  return parts;
}

function partOf({ inMap, index, name }: Record<string, string | undefined>): PathSegment {
  if (name === ANY_DEPTH) return ANY_DEPTH;
  if ((name ?? index) === '*') return () => true;
  if (inMap === '*') return (step) => step instanceof MapKey;
  if (inMap !== undefined) {
    const text = textOf(inMap);
    return (step) =>
      step instanceof MapKey &&
      isPrimitive(step.key) &&
      (typeof step.key === 'string') === (text !== inMap) &&
      String(step.key) === text;
  }
  const key = name ?? textOf(String(index));
  return (step) =>
    step instanceof Position
      ? String(step.index) === key
      : isPrimitive(step) && String(step) === key;
}

function textOf(literal: string): string {
  if (literal.startsWith('"')) return JSON.parse(literal);
  return literal.startsWith("'") ? literal.slice(1, -1).replace(/\\(.)/g, '$1') : literal;
}
