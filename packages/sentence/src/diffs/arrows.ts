import type { Pen } from '../pen/pen.ts';
import type { Row } from './row.ts';

interface Arrow {
  readonly from: number;
  readonly to: number;
}

/**
 * Draws the margin in which each moved row points to its target. `lines` says where each row
 * starts.
 */
export function drawArrows(output: Pen, lines: ReadonlyMap<Row, number>): Pen | undefined {
  const rows = [...lines];
  const arrows = rows.flatMap(([{ state, key }, from]) => {
    const target =
      state === 'moved' && rows.find(([other]) => other.state === 'target' && other.key === key);
    return target ? [{ from, to: target[1] }] : [];
  });
  if (arrows.length === 0) return undefined;

  const columns = columnsOf(arrows);
  const width = 2 * columns.length + 1;
  const height = Math.max(...arrows.flatMap(({ from, to }) => [from, to])) + 1;
  const grid = Array.from({ length: height }, () => Array.from({ length: width }, () => ' '));
  for (const [index, column] of columns.entries()) {
    for (const { from, to } of column) {
      const [top, bottom] = [Math.min(from, to), Math.max(from, to)];
      for (let line = top + 1; line < bottom; line++) grid[line][2 * index] = '│';
      grid[top].fill('─', 2 * index)[2 * index] = '┌';
      grid[bottom].fill('─', 2 * index)[2 * index] = '└';
      grid[to][width - 1] = '▷';
    }
  }
  return output.clone().text(grid.map((line) => line.join('').trimEnd()).join('\n'));
}

/** The longest arrows go furthest out, and those that do not overlap share a column. */
function columnsOf(arrows: readonly Arrow[]): Arrow[][] {
  const lengthOf = ({ from, to }: Arrow): number => Math.abs(from - to);
  const isAbove = (a: Arrow, b: Arrow): boolean => Math.max(a.from, a.to) < Math.min(b.from, b.to);
  const columns: Arrow[][] = [];
  for (const arrow of arrows.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    const free = columns.find((column) =>
      column.every((other) => isAbove(arrow, other) || isAbove(other, arrow)),
    );
    if (free === undefined) columns.push([arrow]);
    else free.push(arrow);
  }
  return columns;
}
