import { attempt } from '@tellwhy/equality/runtime';
import { isPrimitive } from '@tellwhy/equality/values';
import { count, glance } from '@tellwhy/print';
import type { Pen } from '../pen/pen.ts';
import { Room, sharedRoom } from '../pen/room.ts';
import type { Type, TypeFinder } from './type.ts';

export const DEFAULT_DEPTH = 3;

const inRoom = sharedRoom(() => new Room(1 / 6));

/**
 * Writes a value with its type's `inspect`, to `depth` levels. It never throws, and keeps to the
 * size limit.
 */
export function inspect(
  types: TypeFinder,
  value: unknown,
  depth: number | null | undefined,
  output: Pen,
): Pen {
  const levels = depth ?? DEFAULT_DEPTH;
  const nested = (part: unknown, below?: number | null): Pen =>
    inspect(types, part, below ?? levels - 1, output.clone());
  return inRoom((room) => {
    const write = (): Pen => {
      const type = types.of(value);
      const isDeep = levels <= 0 || room.isDeep;
      if (isDeep && type.is('object') && !type.is('expect.it')) return output.clone().text('...');
      if (!isPrimitive(value) && room.open.includes(value))
        return output.clone().text('[Circular]');
      const pen = output.clone();
      room.open.push(value);
      try {
        const written = type.inspect(value, levels, pen, nested) as Pen | undefined;
        return written?.isMagicPen ? written : pen;
      } finally {
        room.open.pop();
      }
    };
    return output.append(
      room.spend(() => attempt(write) ?? output.clone().appendTokens(glance(value))),
    );
  });
}

/** Writes the parts of a collection, each with its delimiter, for as long as there is room. */
export function inspectParts<Key>(
  type: Type,
  output: Pen,
  { keys, total }: { keys: Iterable<Key>; total: number },
  write: (key: Key, delimiter: Pen) => Pen,
): Pen[] {
  return inRoom((room) => {
    const parts: Pen[] = [];
    for (const key of keys) {
      const left = total - parts.length;
      if (!room.isLeft())
        return [...parts, output.clone().jsComment(`/* ${count(left, 'more item')} */`)];
      const delimiter = drawn(output, (pen) => type.delimiter(pen, parts.length, total));
      parts.push(room.spend(() => write(key, delimiter)));
    }
    return parts;
  });
}

/**
 * Calls `write` on an empty output, and returns what it wrote. Not every plugin returns the output
 * itself.
 */
export function drawn(output: Pen, write: (pen: Pen) => Pen | undefined): Pen {
  const pen = output.clone();
  return write(pen) ?? pen;
}

/**
 * Writes `body` between the prefix and the suffix of a type: on their line, or with `isTall` on
 * lines of its own.
 */
export function enclose(
  output: Pen,
  type: Type,
  value: unknown,
  body: Pen | undefined,
  isTall: boolean,
  margin?: Pen,
): Pen {
  const prefix = drawn(output, (pen) => type.prefix(pen, value));
  const suffix = drawn(output, (pen) => type.suffix(pen, value));
  const separate = (from: Pen): Pen =>
    from.isEmpty() ? output : isTall ? output.nl() : output.sp();
  output.append(prefix);
  if (body === undefined) return output.append(suffix);
  separate(prefix);
  if (margin !== undefined) output.block(margin).pad().block(body);
  else if (isTall) output.sp(type.indent ? output.indentationWidth : 0).block(body);
  else output.append(body);
  return separate(suffix).append(suffix);
}
