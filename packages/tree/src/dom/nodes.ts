import { isObject } from '@tellwhy/equality/values';

/**
 * The part of a DOM node that is read here. It may be from any window, so `instanceof` is never
 * used.
 */
export interface DomNode {
  readonly nodeType: number;
  readonly localName?: string;
  readonly namespaceURI?: string | null;
  readonly nodeValue: string | null;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly attributes?: ArrayLike<{ readonly name: string; readonly value: string }>;
  /** What a `template` holds. */
  readonly content?: unknown;
}

const [ELEMENT, TEXT, CDATA, DOCUMENT, FRAGMENT] = [1, 3, 4, 9, 11];

export function isText({ nodeType }: DomNode): boolean {
  return nodeType === TEXT || nodeType === CDATA;
}

export function isElement({ nodeType }: DomNode): boolean {
  return nodeType === ELEMENT;
}

/** True for a node that markup can stand for. */
export function isMarkupNode(value: unknown): value is DomNode {
  return (
    isObject(value) &&
    typeof value.cloneNode === 'function' &&
    [ELEMENT, TEXT, CDATA, DOCUMENT, FRAGMENT].includes(Number(value.nodeType))
  );
}

/** Lists the children by following siblings, because jsdom is slow to index `childNodes`. */
export function childrenOf(node: DomNode): DomNode[] {
  const children: DomNode[] = [];
  const parent = node.localName === 'template' && isMarkupNode(node.content) ? node.content : node;
  for (let child = parent.firstChild; child !== null; child = child.nextSibling)
    children.push(child);
  return children;
}
