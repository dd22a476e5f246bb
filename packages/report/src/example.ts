import type { Variable } from '@tellwhy/journal';
import { count, fromAnsi, linesOf, type Token, tidyName, token } from '@tellwhy/print';
import {
  type Listed,
  type ListedEvent,
  type ListedFrame,
  placeOf,
  type SourceLine,
} from './listed.ts';

type Line = Token[];

const MOST_EVENTS = 5;
const MOST_VALUES_OF_EVENT = 3;
const MAX_VALUE = 200;
/** The message gives way to the variables and the events, down to so many lines. */
const LEAST_OF_MESSAGE = 12;

/** One failure in about `room` lines, as paragraphs: where it was, its message, and the way to it. */
export function printExample(failure: Listed, room: number, summary: string): Line[][] {
  const text = failure.message.trim();
  const message = text === summary ? [] : linesOf(fromAnsi(text));
  const least = Math.min(message.length, LEAST_OF_MESSAGE);
  const frames = framesShown(failure);
  const way = printWay(failure, Math.floor((room - least - frames.length) * 0.6));
  const places = printFrames(frames, room - least - way.length);
  return [places, cut(message, room - places.length - way.length), way].filter(
    ({ length }) => length > 0,
  );
}

/** The frames of the throw, or failing that the lines of the stack. A value that the message has is left out. */
export function framesShown(failure: Listed): ListedFrame[] {
  const { frames = [], innermost, inTest, values = [], matcher } = failure;
  const isShown = ({ expression }: Variable, { code }: SourceLine): boolean =>
    values.some((it) => it.expression === expression) ||
    (matcher !== undefined &&
      [`expect(${expression})`, `.${matcher}(${expression})`].some((it) => code.includes(it)));
  const known = frames.map(({ source, values: all }) => ({
    source,
    values: all.filter((it) => !isShown(it, source)),
  }));
  const bare = (known.length > 0 ? [inTest] : [innermost, inTest]).map((source) => ({
    source,
    values: [],
  }));
  return [...known, ...bare].filter(
    ({ source }, index, all) =>
      index === all.findIndex((it) => placeOf(it.source) === placeOf(source)),
  );
}

/** Each frame keeps its line. The outer ones are the first to lose variables. */
function printFrames(frames: readonly ListedFrame[], room: number): Line[] {
  const kept = frames.map(({ values }) => values.length);
  const weightOf = (index: number): number => kept[index] * (index === 0 ? 1 : 2);
  while (kept.some(Boolean) && kept.reduce((sum, n) => sum + n + 1, 0) > room)
    kept[kept.reduce((most, _, at) => (weightOf(at) >= weightOf(most) ? at : most), 0)]--;
  return frames.flatMap(({ source, values }, index) => [
    printSource(source),
    ...printValues(values.slice(0, kept[index]), '  '),
  ]);
}

/** The notable events that are nearest to the failure, and then the nearest others, in their order. */
function printWay({ events = [], gaps = [] }: Listed, room: number): Line[] {
  const ranked = [...events.filter((it) => !it.isNotable), ...events.filter((it) => it.isNotable)];
  const kept = new Map<ListedEvent, Line[]>();
  let left = room - 2 - gaps.length;
  for (const event of ranked.reverse().slice(0, MOST_EVENTS)) {
    const lines = printEvent(event).slice(0, Math.max(left, kept.size === 0 ? 4 : 0));
    if (lines.length > 0) kept.set(event, lines);
    left -= lines.length;
  }
  const more =
    events.length > kept.size ? ` (${kept.size} of ${count(events.length, 'event')})` : '';
  const heading = kept.size > 0 ? [[token('On the way', 'heading'), token(more, 'muted')]] : [];
  const lines = events.flatMap((event) => kept.get(event) ?? []);
  return [...heading, ...lines, ...gaps.map((gap) => [token(gap, 'muted')])];
}

function printEvent(event: ListedEvent): Line[] {
  const { kind, text, source, callers, values = [], times = 1, isNotable } = event;
  const head = [
    token(`  ${text}${times > 1 ? ` (${times} times)` : ''}`, isNotable ? 'cause' : 'plain'),
  ];
  const shown = printValues(values.slice(0, MOST_VALUES_OF_EVENT), '      ');
  if (source === undefined) return [head, ...shown];
  if (kind === 'caught') return [head, [token('    '), ...printSource(source)], ...shown];
  const from = callers.slice(0, 2).map((caller) => [token('    from '), ...printSource(caller)]);
  return [[...head, token(`  ${placeOf(source)}`, 'muted')], ...from, ...shown];
}

function printSource(source: SourceLine): Line {
  return [token(placeOf(source), 'muted'), token(`  ${source.code}`.trimEnd())];
}

function printValues(values: readonly Variable[], margin: string): Line[] {
  const width = Math.max(0, ...values.map(({ expression }) => expression.length)) + 2;
  return values.map(({ expression, value }) => [
    token(margin + expression.padEnd(width)),
    token(tidyName(value.replace(/,?\n *(?=[}\]])|\n */g, ' '), MAX_VALUE)),
  ]);
}

/** The values behind an assertion come last in a message, so the cut is in the middle. */
function cut(all: readonly Line[], room: number): Line[] {
  const most = Math.max(room, LEAST_OF_MESSAGE);
  if (all.length <= most) return [...all];
  // The unchanged lines of a diff go first.
  const isContext = (line: Line): boolean =>
    line.length > 0 && line.every(({ style, text }) => style === 'muted' || text === '');
  const lines = all.filter((line) => !isContext(line));
  const left = token(`… ${count(all.length - lines.length, 'unchanged line')} left out`, 'muted');
  if (lines.length < most) return [...lines, [left]];
  const tail = Math.floor(most / 4);
  const head = most - tail - 1;
  const gap = token(`… ${count(all.length - head - tail, 'line')} left out`, 'muted');
  return [...lines.slice(0, head), [gap], ...lines.slice(-tail)];
}
