import type { Tester } from '@tellwhy/equality';
import { itemsOf } from '@tellwhy/equality/runtime';
import { type Fields, isMatcher, isObject, tagOf } from '@tellwhy/equality/values';
import { describeType } from '@tellwhy/print';
import { joinTexts, type TreeAdapter } from '@tellwhy/tree';
import { brandOf, type Element, identityOf, isElement, isScaffolding, nameOf } from './types.ts';

/** How much of a tree an assertion sees. */
export interface Lens {
  /** When true, neighbouring texts are not joined. */
  readonly keepsTextsApart?: boolean;
  /** The identities of the types in the pattern. */
  readonly named?: ReadonlySet<unknown>;
  /**
   * When true, a component that renders only text is replaced by that text, unless the pattern
   * names it.
   */
  readonly seesThroughTexts?: boolean;
  /** When true, the content of `dangerouslySetInnerHTML` counts as children. */
  readonly opensHtml?: boolean;
}

const FRAGMENT = Symbol.for('react.fragment');

/** Wraps any children in one fragment. */
export function fragmentOf(children: unknown): Element {
  return { type: FRAGMENT, props: { children } };
}

export function isFragment({ type }: Element): boolean {
  return type === FRAGMENT;
}

/** False for a fragment, and for a built-in type such as a provider unless the pattern names it. */
export function isSeen(type: unknown, { named }: Lens): boolean {
  return (
    type !== FRAGMENT &&
    (!isScaffolding(type) || named === undefined || named.has(identityOf(type)))
  );
}

export function attributesOf(props: unknown): Fields {
  // React 19 has `ref` among the props. React 18 hides a getter there, which warns when it is read.
  const { children: _, ref: __, ...attributes } = { ...Object(props) };
  return attributes;
}

/** Two elements in a prop are equal by their types and props, whoever made them. */
export const elementEquality: Tester = function (a, b, testers) {
  if (!isElement(a) || !isElement(b)) return undefined;
  return identityOf(a.type) === identityOf(b.type) && this.equals(a.props, b.props, testers);
};

export function elementAdapterFor(lens: Lens): TreeAdapter<Element> {
  return {
    classAttributeName: 'className',
    testers: [elementEquality],
    getName: (element) => (isFragment(element) ? '' : nameOf(element.type)),
    getIdentity: (element) => (isFragment(element) ? '' : identityOf(element.type)),
    getAttributes: (element) => attributesOf(element.props),
    getChildren(element): unknown[] {
      const children = flatten(Object(element.props).children, lens);
      return lens.keepsTextsApart ? children : joinTexts(children);
    },
  };
}

/** Reads JSX without rendering it, so the children of a component are those that it was given. */
export const elementAdapter: TreeAdapter<Element> = elementAdapterFor({});

/** The children as React would see them: in one list, with numbers as text, and without blanks. */
function flatten(node: unknown, lens: Lens): unknown[] {
  if (node === null || node === undefined || node === '' || typeof node === 'boolean') return [];
  if (typeof node === 'number' || typeof node === 'bigint') return [String(node)];
  if (!isObject(node) || isMatcher(node) || tagOf(node) === '[object RegExp]') return [node];
  if (isElement(node)) return isSeen(node.type, lens) ? [node] : flatten(node.props.children, lens);
  if (brandOf(node) === 'portal') return flatten(node.children, lens);
  if (Symbol.iterator in node) return itemsOf(Object(node)).flatMap((item) => flatten(item, lens));
  throw new TypeError(
    `A child of an element is ${describeType(node)}, which is neither an element, a text nor a matcher.`,
  );
}

export function elementsIn(pattern: Element): Element[] {
  const elements = new Set([pattern]);
  for (const element of elements) {
    for (const child of elementAdapter.getChildren(element))
      if (isElement(child)) elements.add(child);
  }
  return [...elements];
}
