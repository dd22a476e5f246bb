import {
  BRIEF,
  boundaryAt,
  escapeInvisible,
  glance,
  type Limits,
  type Token,
  textOf,
  token,
  unmasked,
} from '@tellwhy/print';
import type { TreeNode } from '../nodes.ts';

export const WIDTH = 80;

const MAX_ATTRIBUTES = 12;

/** A value of which only its stored spelling is known. */
export class Spelled {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

function shortened(text: string, limits: Limits): string {
  const most = limits.value / 10;
  return escapeInvisible(text.length > most ? `${text.slice(0, boundaryAt(text, most))}…` : text);
}

export function printName(name: string | undefined, limits: Limits): Token {
  return token(shortened(name ?? '', limits), 'class');
}

/** A value as JSX would spell it. */
export function printValue(value: unknown, limits: Limits): Token[] {
  if (typeof value === 'string')
    return [token(`"${shortened(value, limits).replaceAll('"', '&quot;')}"`, 'string')];
  if (value instanceof Spelled) return [token(`{${shortened(value.text, limits)}}`)];
  const room = limits === BRIEF ? { ...limits, value: 70, items: 6, depth: 3 } : limits;
  return [token('{'), ...glance(value, unmasked(room)), token('}')];
}

export function printAttribute(name: string, value: unknown, limits: Limits): Token[] {
  const key = token(shortened(name, limits), 'property');
  return value === true ? [key] : [key, token('='), ...printValue(value, limits)];
}

/**
 * Prints a text. It has no quotes, unless its spaces would be hidden or it could be mistaken for
 * markup.
 */
export function printText({ source }: TreeNode, limits: Limits): Token[] {
  if (typeof source !== 'string') return printValue(source, limits);
  return /^\s|\s$|^$|[<>{}]|^\/\//.test(source)
    ? [token('{'), ...printValue(source, limits), token('}')]
    : [token(shortened(source, limits))];
}

export function attributesOf({ attributes }: TreeNode): [name: string, value: unknown][] {
  return Object.entries(attributes).filter(([, value]) => value !== undefined);
}

export function openingTag(node: TreeNode, limits: Limits, end = '>'): Token[] {
  const all = attributesOf(node);
  const shown = limits === BRIEF ? all.slice(0, MAX_ATTRIBUTES) : all;
  const attributes = shown.flatMap(([name, value]) => [
    token(' '),
    ...printAttribute(name, value, limits),
  ]);
  const more = token(shown.length < all.length ? ' …' : '', 'muted');
  return [token('<'), printName(node.name, limits), ...attributes, more, token(end)];
}

export function closingTag({ name }: TreeNode, limits: Limits): Token[] {
  return [token('</'), printName(name, limits), token('>')];
}

/**
 * Prints a whole node on one line. Returns undefined if it is too long, except that a lone text
 * always stays with its element.
 */
export function onOneLine(node: TreeNode, limits: Limits): Token[] | undefined {
  const { name, children, size } = node;
  if (name === undefined) return printText(node, limits);
  if (size === 1) return name === '' ? [token('<></>')] : openingTag(node, limits, ' />');
  const areTextsAdjacent = children.some(
    (child, index) =>
      child.name === undefined && index > 0 && children[index - 1].name === undefined,
  );
  if (size > 8 || areTextsAdjacent) return undefined;
  const inside = children.map((child) =>
    isPlainText(child)
      ? [token(shortened(String(child.source), limits))]
      : onOneLine(child, limits),
  );
  if (inside.includes(undefined)) return undefined;
  const line = [
    ...openingTag(node, limits),
    ...inside.flatMap((part) => part ?? []),
    ...closingTag(node, limits),
  ];
  return textOf(line).length <= WIDTH || (size === 2 && children[0].name === undefined)
    ? line
    : undefined;
}

/** True for a text that needs no quotes between its tags, where its spaces are visible anyway. */
function isPlainText({ source, name }: TreeNode): boolean {
  return name === undefined && typeof source === 'string' && !/[<>{}]/.test(source);
}

/** The node on one line, without its children if need be. */
export function folded(node: TreeNode, limits: Limits): Token[] {
  return (
    onOneLine(node, limits) ?? [
      ...openingTag(node, limits),
      token('…', 'muted'),
      ...closingTag(node, limits),
    ]
  );
}
