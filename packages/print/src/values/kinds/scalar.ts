import { type Fields, isObject } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { tidyName } from '../names.ts';
import { bareTagOf, ownValue } from '../properties.ts';

const BOXES = new Set(['BigInt', 'Boolean', 'Number', 'String', 'Symbol']);
const OTHERS = new Set(['Date', 'RegExp', 'URL', 'Window', 'global']);

/** Built-in objects that are shown as one piece of text. */
export const scalarKind: ValueKind = {
  is(value) {
    const tag = tagOfScalar(value);
    return BOXES.has(tag) ? !isObject(value.valueOf()) : OTHERS.has(tag);
  },
  show(value, printer) {
    const tag = tagOfScalar(value);
    if (BOXES.has(tag)) return printer.call(tag, value.valueOf());
    if (tag === 'URL') return printer.call(tag, String(value));
    if (tag === 'Date') return printer.leaf(token(spellDate(value), 'number'));
    return tag === 'RegExp'
      ? printer.leaf(token(tidyName(`/${value.source}/${value.flags}`, printer.room), 'string'))
      : printer.leaf(token(`[${tag}]`, 'class'));
  },
};

/** Returns the bare tag of a value, or `Window` for a window, as not every window has that tag. */
function tagOfScalar(value: Fields): string {
  const tag = bareTagOf(value);
  return tag !== 'global' && ownValue(value, 'window') === value ? 'Window' : tag;
}

function spellDate(date: Fields): string {
  const time = Date.prototype.getTime.call(date);
  return Number.isNaN(time) ? 'Invalid Date' : Date.prototype.toISOString.call(date);
}
