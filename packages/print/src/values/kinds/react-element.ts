import type { Finding, Place } from '@tellwhy/equality';
import { type Fields, isArray, isObject } from '@tellwhy/equality/values';
import { type Token, token } from '../../output/token.ts';
import type { ValueKind, ValuePrinter } from '../kind.ts';
import { leaf, onOneLine, type Shape } from '../layout.ts';
import { nameOfFunction, tidyName } from '../names.ts';
import { ownValue } from '../properties.ts';
import { placesBelow } from '../retelling.ts';

export const reactElementKind: ValueKind = {
  is: isElement,
  show(element, printer) {
    const name = nameOfType(element.type);
    const { children, ...props } = { ...(element.props as Fields) };
    const attributes = Object.entries({ key: element.key ?? undefined, ...props })
      .filter(([, value]) => value !== undefined)
      .map(
        ([key, value]) =>
          () =>
            leaf(...printAttribute(key, value, printer)),
      );
    const open = [
      token(`<${name}`, 'class'),
      ...(printer.group('', '{}', attributes).parts ?? []).flatMap(({ head }) => [
        token(' '),
        ...head,
      ]),
    ];
    const inside = (isArray(children) ? children : [children]).filter(isRendered);
    if (inside.length === 0) return leaf(...open, token(name === '' ? '></>' : ' />', 'class'));
    const makers = inside.map((child) => () => showChild(child, printer));
    const { parts } = printer.group('', '{}', makers, inside.length);
    return { head: [...open, token('>', 'class')], parts, close: `</${name}>`, isMarkup: true };
  },
  retell({ place, found }) {
    const told = new Map<Place, Finding>();
    for (const finding of found) {
      const retold = inMarkup(finding, [place, ...placesBelow(place, finding)]);
      if (retold !== undefined && !told.has(retold.place)) told.set(retold.place, retold);
    }
    return [...told.values()];
  },
};

export function isElement(value: unknown): value is Fields {
  return (
    typeof ownValue(value, '$$typeof') === 'symbol' &&
    isObject(ownValue(value, 'props')) &&
    ownValue(value, 'type') !== undefined
  );
}

/**
 * Drops a finding in React's own fields. If two elements differ in type, it reports them as one
 * difference.
 */
function inMarkup(finding: Finding, places: readonly Place[]): Finding | undefined {
  for (const [index, at] of places.slice(0, -1).entries()) {
    const { expected, received } = at;
    if (!isElement(received)) continue;
    if (isElement(expected) && expected.type !== received.type) {
      const isNamesake = nameOfType(expected.type) === nameOfType(received.type);
      const remark = isNamesake ? 'another component with the same name' : finding.remark;
      return { kind: 'value', place: at, remark };
    }
    // These are fields such as `_owner`, which leads to the whole tree of fibers.
    const { step } = places[index + 1];
    if (typeof step === 'string' && step.startsWith('_')) return undefined;
  }
  return finding;
}

export function nameOfType(type: unknown): string {
  if (typeof type === 'string') return tidyName(type);
  if (typeof type === 'symbol') {
    const name = tidyName(type.description ?? '').replace(/^react\./, '');
    return name === 'fragment'
      ? ''
      : name.replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase());
  }
  const given = ownValue(type, 'displayName');
  if (typeof given === 'string') return tidyName(given);
  if (!isObject(type)) return nameOfFunction(type);
  // `memo` and `forwardRef` wrap a component.
  return nameOfType(type.render ?? type.type ?? type.$$typeof);
}

function isRendered(child: unknown): boolean {
  return child !== undefined && child !== null && typeof child !== 'boolean';
}

function printAttribute(key: string, value: unknown, printer: ValuePrinter): Token[] {
  const name = printer.leaf(token(tidyName(key), 'property')).head;
  if (value === true) return name;
  const printed = onOneLine(printer.under(key, value));
  return [...name, token('='), ...(typeof value === 'string' ? printed : braced(printed))];
}

/** Prints a child. A string has no quotes, unless it could be mistaken for markup. */
function showChild(child: unknown, printer: ValuePrinter): Shape {
  if (typeof child === 'string' && /^[^<>{}]+$/.test(child))
    return printer.leaf(token(tidyName(child, printer.room), 'string'));
  const shape = printer.shape(child);
  return isElement(child) ? shape : leaf(...braced(onOneLine(shape)));
}

function braced(tokens: Token[]): Token[] {
  return [token('{'), ...tokens, token('}')];
}
