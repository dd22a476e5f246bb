import type { Fields } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { exactDomAdapter, parseMarkup } from '@tellwhy/tree';
import type { Element } from './types.ts';

const IN_HTML: unique symbol = Symbol.for('tellwhy.innerHtml');

/** An element that came from `dangerouslySetInnerHTML`. React has no record of it. */
export interface HtmlElement extends Element {
  readonly [IN_HTML]: true;
  readonly node: Loose;
}

const PROP_NAMES = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
]);

export function isHtmlElement(part: object): part is HtmlElement {
  return IN_HTML in part;
}

export function setsHtml(props: unknown): boolean {
  return Boolean(Object(props).dangerouslySetInnerHTML);
}

/**
 * Returns the children that `dangerouslySetInnerHTML` gives an element. If it is mounted, they are
 * read from `node`.
 */
export function innerHtmlOf(props: Loose, node?: Loose): unknown[] {
  if (typeof node?.nodeType === 'number') return htmlChildrenOf(node);
  const html = String(props.dangerouslySetInnerHTML.__html ?? '');
  const document: Loose = Reflect.get(globalThis, 'document');
  // With no DOM there is no parser, but the texts can still be found.
  return document === undefined
    ? html.split(/<[^<>]*>/).filter((text) => text.trim() !== '')
    : htmlChildrenOf(parseMarkup(html, document.documentElement));
}

/** As in JSX, the white space that only indents is dropped. */
export function htmlChildrenOf(node: Loose): unknown[] {
  return exactDomAdapter
    .getChildren(node)
    .map((child) => (typeof child === 'string' ? child : elementOf(child)));
}

function elementOf(node: Loose): HtmlElement {
  return {
    [IN_HTML]: true,
    node,
    type: node.localName,
    get props(): Fields {
      const attributes = Object.entries(exactDomAdapter.getAttributes(node));
      return Object.fromEntries(
        attributes.map(([name, value]) => [PROP_NAMES.get(name) ?? name, value]),
      );
    },
  };
}
