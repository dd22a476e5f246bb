import { count, type Limits, sizeOf } from '../output/size.ts';
import { joinTokens, type Token, token } from '../output/token.ts';
import { escapeLine } from './characters.ts';
import { around, bothEnds, type Mark, markLine, type Side } from './marks.ts';

/** A marked line has to fit a terminal, or the signs under it would point at something else. */
const MARKED_LINE = 100;
/**
 * A long text keeps `CONTEXT` lines on each side of the marked place, and `ENDS` lines at each end.
 */
const CONTEXT = 5;
const ENDS = 3;

/**
 * True for a text that reads better as numbered lines. A few short lines read best as one literal.
 */
export function hasLines(text: string): boolean {
  return text.length > 24 && text.lastIndexOf('\n', text.length - 2) !== -1;
}

/**
 * Prints a text as numbered lines, under a title such as `these 12 lines`. A long text keeps its
 * start, its end and the lines around the first `^` mark.
 */
export function printLines(
  text: string,
  side: Side,
  limits: Limits,
  marks: readonly Mark[] = [],
): Token[] {
  const lines = text.split('\n');
  const starts = [0];
  for (const line of lines) starts.push(starts[starts.length - 1] + line.length + 1);
  const endsInBreak = text.endsWith('\n') && !marks.some(({ start }) => start === text.length);
  if (endsInBreak) lines.pop();
  const width = String(lines.length).length;
  const fault = marks.find(({ sign }) => sign === '^') ?? marks[0];
  const focus = fault && starts.findLastIndex((start) => start <= fault.start);

  const print = (index: number, room: number): Token[] => {
    const line = lines[index];
    const offset = starts[index];
    const own = marks
      .filter(
        ({ start, end }) => start <= offset + line.length && Math.max(end, start + 1) > offset,
      )
      .map(({ start, end, sign }) => ({
        start: Math.max(0, start - offset),
        end: Math.min(line.length, end - offset),
        sign,
      }));
    // Only the first two marked lines get signs under them, as signs under every line would make a
    // block hard to read.
    const isEarly = focus !== undefined && index <= focus + 1;
    const hasFault = index === focus || (isEarly && own.some(({ sign }) => sign === '^'));
    const kept =
      hasFault && line.length > MARKED_LINE + 20
        ? [around(own, line.length, MARKED_LINE)]
        : bothEnds(line.length, hasFault ? MARKED_LINE : room);
    const { tokens, signs } = markLine(line, kept, own, side, escapeLine);
    const number = String(index + 1).padStart(width);
    return [
      token(`${own.length > 0 ? '>' : ' '} ${number} |${line === '' ? '' : ' '}`, 'muted'),
      ...tokens,
      ...(hasFault ? [token(`\n  ${' '.repeat(width)} | `, 'muted'), token(signs, 'cause')] : []),
    ];
  };

  // The lines that matter most come first, so that a limit cuts off the others.
  const isShort = lines.length <= limits.lines && text.length <= 4 * limits.value;
  const wanted = isShort
    ? [
        ...(focus === undefined ? [] : nearTo(focus, CONTEXT)),
        ...fromBothEnds(lines.length, lines.length),
      ]
    : focus === undefined
      ? fromBothEnds(lines.length, limits.lines / 3)
      : [
          ...nearTo(focus, Math.max(CONTEXT, limits.lines / 12)),
          ...fromBothEnds(lines.length, Math.max(ENDS, limits.lines / 20)),
        ];
  const printed = new Map<number, Token[]>();
  let size = 0;
  for (const index of wanted) {
    if (size > limits.bytes / 2.5) break;
    if (index < 0 || index >= lines.length || printed.has(index)) continue;
    const line = print(index, isShort ? limits.value : limits.value / 6);
    printed.set(index, line);
    size += sizeOf(line);
  }

  const title = lines.length === 1 ? 'this line' : `these ${count(lines.length, 'line')}`;
  const rows = [[token(endsInBreak ? `${title}, and a line break` : title, 'muted')]];
  let next = 0;
  for (const index of [...[...printed.keys()].sort((a, b) => a - b), lines.length]) {
    if (index > next) rows.push([token(`  … ${count(index - next, 'line')} left out`, 'muted')]);
    const line = printed.get(index);
    if (line !== undefined) rows.push(line);
    next = index + 1;
  }
  return joinTokens(rows, '\n');
}

function nearTo(focus: number, reach: number): number[] {
  return Array.from({ length: reach + 1 }, (_, step) => [focus - step, focus + step]).flat();
}

function fromBothEnds(length: number, reach: number): number[] {
  return Array.from({ length: reach }, (_, step) => [step, length - 1 - step]).flat();
}
