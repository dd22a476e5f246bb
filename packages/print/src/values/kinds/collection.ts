import type { ValueKind } from '../kind.ts';
import { nameOfClass } from '../names.ts';
import { bareTagOf } from '../properties.ts';

const LISTS = /^(?:NodeList|HTML\w*Collection|DOMTokenList|NamedNodeMap|FileList)$/;

/** Maps, Sets and the lists of the DOM. Any other iterable might not survive being read. */
export const collectionKind: ValueKind = {
  is(value) {
    const tag = bareTagOf(value);
    return tag === 'Map' || tag === 'Set' || LISTS.test(nameOfClass(value));
  },
  show(value, printer) {
    const [tag, name] = [bareTagOf(value), nameOfClass(value)];
    if (LISTS.test(name)) return printer.members(name, '[]', value, Number(value.length));
    const size = typeof value.size === 'number' ? value.size : undefined;
    return tag === 'Map'
      ? printer.entries(name, value, size)
      : printer.members(name, '{}', value, size);
  },
};
