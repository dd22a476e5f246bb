import type { Finding, Place } from '@tellwhy/equality';
import { type Fields, isDomNode, isObject } from '@tellwhy/equality/values';
import { token } from '../../output/token.ts';
import type { ValueKind } from '../kind.ts';
import { tidyName } from '../names.ts';

/** Markup up to this length is shown whole, without looking for the element that differs. */
const SHORT = 60;

const ATTRIBUTE = 2;
const MAX_DEPTH = 50;
const MAX_FOUND = 50;

export const domNodeKind: ValueKind = {
  is: isDomNode,
  show: (node, printer) =>
    printer.leaf(token(tidyName(printer.mask(markupOf(node)), printer.room), 'string')),
  retell({ place, found, both }) {
    if (both === undefined) return undefined;
    // A partial match compares the fields of a node, and does not use `isEqualNode`.
    const isAsNodes = found[0].kind === 'node';
    const isEntered = isAsNodes && found[0].place !== place;
    if (isEntered) return undefined;
    const [wanted, got] = [both.expected, both.received].map(markupOf);
    if (wanted === got && !isAsNodes) return undefined;
    if (wanted === got)
      return [{ ...found[0], remark: 'the same markup, in other text nodes or namespaces' }];
    if (Math.max(wanted.length, got.length) <= SHORT) return [{ kind: 'node', place }];
    const inner: Finding[] = [];
    enter(place, [], inner);
    return inner;
  },
};

export function markupOf(node: Fields): string {
  if (typeof node.outerHTML === 'string') return node.outerHTML;
  if (node.nodeType === ATTRIBUTE) return `${node.nodeName || node.name}="${node.value}"`;
  if (typeof node.data === 'string') return `${node.nodeName} "${node.data}"`;
  return [node.nodeName, ...listOf(node.childNodes).map(markupOf)].join(' ');
}

/** Descends to the smallest elements that hold a difference, and adds them to `found`. */
function enter(place: Place, tags: readonly string[], found: Finding[]): void {
  // This is only called for a place that holds two nodes.
  const [expected, received] = [place.expected, place.received] as Fields[];
  const pairs = tags.length < MAX_DEPTH ? differingChildren(expected, received) : [];
  if (pairs.length === 0) {
    const remark = tags.length === 0 ? undefined : `in ${tags.slice(-3).join(' ')}`;
    found.push({ kind: 'node', place, remark });
    return;
  }
  const children = listOf(received.children);
  const list = { parent: place, step: 'children', expected: undefined, received: undefined };
  for (const [wanted, got] of pairs.slice(0, Math.max(0, MAX_FOUND - found.length))) {
    const child = { parent: list, step: children.indexOf(got), expected: wanted, received: got };
    enter(child, [...tags, startTagOf(received)], found);
  }
}

/**
 * Pairs the child elements that differ. Returns none if the nodes differ in their own tags, text or
 * number of children.
 */
function differingChildren(expected: Fields, received: Fields): Fields[][] {
  const [wanted, got] = [listOf(expected.childNodes), listOf(received.childNodes)];
  if (wanted.length !== got.length || attributesOf(expected) !== attributesOf(received)) return [];
  const pairs = got
    .map((child, index) => [wanted[index], child])
    .filter(([one, other]) => !(isDomNode(one) && one.isEqualNode(other)));
  const areElements = pairs.flat().every(({ nodeType }) => nodeType === 1);
  return areElements && expected.nodeName === received.nodeName ? pairs : [];
}

function attributesOf({ attributes }: Fields): string {
  return JSON.stringify(
    listOf(attributes)
      .map(({ name, value }) => [name, value])
      .sort(),
  );
}

function startTagOf(node: Fields): string {
  const naming = listOf(node.attributes).find(({ name }) => name === 'id' || name === 'class');
  const attribute = naming ? ` ${naming.name}="${tidyName(String(naming.value), 30)}"` : '';
  return `<${tidyName(String(node.localName ?? node.nodeName))}${attribute}>`;
}

function listOf(list: unknown): Fields[] {
  // The lists of the DOM are iterable.
  return isObject(list) ? [...(list as unknown as Iterable<Fields>)] : [];
}
