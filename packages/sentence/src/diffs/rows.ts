import { limits } from '@tellwhy/expect';
import { count } from '@tellwhy/print';
import type { Pen } from '../pen/pen.ts';
import { drawn, enclose } from '../types/inspect.ts';
import type { Type } from '../types/type.ts';
import { drawArrows } from './arrows.ts';
import { inDiffRoom } from './diff.ts';
import type { Judge } from './judge.ts';
import type { Row } from './row.ts';

/** The collection that the rows belong to. */
export interface Owner {
  readonly type: Type;
  readonly value: unknown;
  /** True when its keys are indices, which are not shown. */
  readonly isList: boolean;
  readonly judge: Judge;
}

/** In a long collection, this many unchanged rows stay on each side of a change. */
const CONTEXT = 2;

export function isLong(rows: number): boolean {
  return rows > 2 * limits().items;
}

/** Writes a collection with one part on each line, and a note on each part that is wrong. */
export function writeRows(output: Pen, owner: Owner, rows: readonly Row[]): Pen {
  const body = output.clone();
  const present = rows.findLastIndex(({ state }) => state !== 'missing' && state !== 'target') + 1;
  const lines = new Map<Row, number>();
  let height = 0;
  const add = (line: Pen): void => {
    body.nl(height === 0 ? 0 : 1).block(line);
    height += line.size().height;
  };

  inDiffRoom((room) => {
    // The first change is always shown, so that every path leads to a cause.
    const first = rows.findIndex(isChanged);
    const isShown = (row: Row, index: number): boolean => {
      if (isChanged(row)) return index === first || room.isLeft();
      if (!room.isLeft(0.6)) return false;
      return (
        !isLong(rows.length) ||
        rows.slice(Math.max(index - CONTEXT, 0), index + CONTEXT + 1).some(isChanged)
      );
    };
    let next = 0;
    for (const [index, row] of rows.entries()) {
      if (!isShown(row, index)) continue;
      if (next < index) add(fold(output.clone(), rows.slice(next, index)));
      next = index + 1;
      lines.set(row, height);
      const delimiter = drawn(output, (pen) => owner.type.delimiter(pen, index, present));
      add(room.spend(() => writeRow(output.clone(), owner, row, delimiter)));
    }
    if (next < rows.length) add(fold(output.clone(), rows.slice(next)));
  });

  output.inline = true;
  return enclose(output, owner.type, owner.value, body, true, drawArrows(output, lines));
}

function isChanged({ state }: Row): boolean {
  return state !== 'same';
}

function fold(output: Pen, rows: readonly Row[]): Pen {
  const wrong = rows.filter(isChanged).length;
  const all = count(rows.length, wrong === 0 ? 'matching item' : 'more item');
  return output.jsComment(
    `// … ${all}${wrong === 0 ? '' : `, with ${count(wrong, 'difference')}`}`,
  );
}

function writeRow(output: Pen, owner: Owner, row: Row, delimiter: Pen): Pen {
  const { type, judge, isList } = owner;
  const { state, actual, expected, to } = row;
  const property = (value: Pen): Pen =>
    drawn(output, (pen) => type.property(pen, row.key, value, isList));
  if (state === 'target') return output;
  if (state === 'missing') {
    const demand = judge.demand?.(expected, output);
    const lead = output
      .clone()
      .error(demand ? 'missing:' : 'missing')
      .sp();
    const wanted = property(demand ?? judge.inspect(expected));
    return isList
      ? output.annotationBlock(lead.block(wanted))
      : output.error('// ').append(lead).append(wanted).amend(delimiter);
  }
  if (state !== 'differs') {
    const line = property(judge.inspect(actual)).amend(delimiter);
    const fate = to === undefined ? state : `moved to index ${to}`;
    return state === 'same' ? line : line.sp().error(`// should be ${fate}`);
  }

  const explanation = judge.explain(actual, expected, output);
  if ('inline' in explanation) return property(explanation.inline).amend(delimiter);
  const { value, note } = explanation;
  if (!judge.wrapsNotes) {
    const shown = isList ? value : output.clone().block(value);
    return property(shown).amend(delimiter).sp().annotationBlock(note);
  }
  value.amend(delimiter);
  const isWide = value.size().width + note.size().width > output.preferredWidth;
  return property(output.clone().block((isWide ? value.nl() : value.sp()).annotationBlock(note)));
}
