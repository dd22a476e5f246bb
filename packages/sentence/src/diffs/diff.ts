import { Comparison, type Rules } from '@tellwhy/equality';
import { isObject } from '@tellwhy/equality/values';
import { SafeVerdict } from '@tellwhy/equality/walk';
import { limits } from '@tellwhy/expect';
import { printFindings } from '@tellwhy/print';
import type { Pen } from '../pen/pen.ts';
import { Room, sharedRoom } from '../pen/room.ts';
import type { Diff, Drawn, Equal, Inspect, TypeFinder } from '../types/type.ts';

class DiffRoom extends Room {
  /**
   * The verdict is shared, so that it remembers unequal pairs, which are compared again at every
   * level above them.
   */
  readonly verdict: SafeVerdict = new SafeVerdict();
  declare readonly open: [actual: unknown, expected: unknown][];

  /** True when this pair is already being diffed further up, which means a cycle. */
  isOpen(actual: unknown, expected: unknown): boolean {
    return isObject(actual) && this.open.some(([a, b]) => a === actual && b === expected);
  }
}

export const inDiffRoom: <T>(action: (room: DiffRoom) => T) => T = sharedRoom(
  () => new DiffRoom(0.4),
);

/** The diff of two values, as the type that they share draws it. */
export function diff(
  types: TypeFinder,
  actual: unknown,
  expected: unknown,
  output: Pen,
): Pen | null {
  const { rules } = output.vocabulary;
  const draw = (): Pen | undefined =>
    toolsFor(output, (...tools) =>
      diffOf(types.commonTo(actual, expected).diff(actual, expected, output, ...tools)),
    );
  return descend(output, [actual, expected], rules, draw) ?? null;
}

/**
 * Draws the diff of a pair one level down. Far below the root, differences are listed by path
 * instead.
 */
export function descend(
  output: Pen,
  pair: [unknown, unknown],
  rules: Rules,
  draw: () => Pen | undefined,
): Pen | undefined {
  return inDiffRoom((room) => {
    if (room.isDeep && pair.every(isObject)) return writeFindings(output, pair[0], pair[1], rules);
    room.open.push(pair);
    try {
      return draw();
    } finally {
      room.open.pop();
    }
  });
}

/**
 * Writes the differences as a chained assertion shows them, for values that are too large to draw.
 */
export function writeFindings(
  output: Pen,
  actual: unknown,
  expected: unknown,
  rules: Rules = output.vocabulary.rules,
): Pen {
  output.inline = false;
  const findings = new Comparison(actual, expected, rules).differences();
  return output.appendTokens(printFindings(findings, { ...limits(), bytes: limits().bytes / 4 }));
}

/** Calls `use` with the three functions that every writer of a diff is given. */
export function toolsFor<T>(
  output: Pen,
  use: (diff: Diff, inspect: Inspect, equal: Equal) => T,
): T {
  return inDiffRoom(({ verdict }) =>
    use(
      (actual, expected) => output.vocabulary.diff(actual, expected, output.clone()),
      (value, depth) => output.clone().appendInspected(value, depth),
      (actual, expected) => verdict.agree(actual, expected, output.vocabulary.rules),
    ),
  );
}

export function diffOf(drawn: Drawn): Pen | undefined {
  if (!drawn) return undefined;
  return 'isMagicPen' in drawn
    ? drawn
    : Object.assign(drawn.diff, { inline: drawn.inline === true });
}
