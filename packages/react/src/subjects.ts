import { isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { joinTexts, type TreeAdapter } from '@tellwhy/tree';
import {
  attributesOf,
  elementAdapterFor,
  elementEquality,
  isFragment,
  type Lens,
} from './elements.ts';
import {
  childrenOf,
  currentOf,
  type Fiber,
  fiberOfInstance,
  fiberOfNode,
  fiberOfTestRenderer,
  hostsBelow,
  isHost,
  isRoot,
} from './fibers.ts';
import { htmlChildrenOf, innerHtmlOf, isHtmlElement, setsHtml } from './inner-html.ts';
import { type Element, identityOf, isElement, nameOf } from './types.ts';

/** A node of a React tree: a fiber if the tree is mounted, and an element if it is only JSX. */
export type FiberOrElement = Fiber | Element;

export const VIEWED: unique symbol = Symbol.for('tellwhy.view');

export interface Viewed {
  [VIEWED](): FiberOrElement;
}

export function isFiber(part: FiberOrElement): part is Fiber {
  return 'tag' in part;
}

/**
 * Returns the DOM node of an element inside mounted inner HTML. In a shallow render it has no
 * window, and does not count.
 */
export function nodeInHtml(part: FiberOrElement): Loose {
  return isHtmlElement(part) && part.node.ownerDocument.defaultView ? part.node : undefined;
}

/** Returns the current version of a node. Throws if it is no longer mounted. */
export function contentOf(part: FiberOrElement): FiberOrElement {
  const current = isFiber(part) ? currentOf(part) : part;
  if (current === undefined || nodeInHtml(current)?.isConnected === false)
    throw new Error('This part of the view is no longer mounted.');
  return current;
}

/**
 * Finds the tree of anything that React has rendered, or could render. Returns undefined for any
 * other value.
 */
export function partOf(subject: unknown): FiberOrElement | undefined {
  if (isElement(subject)) return subject;
  if (!isObject(subject)) return undefined;
  if (isHtmlElement(subject)) return subject;
  const read = subject[VIEWED];
  if (typeof read === 'function') return read.call(subject);
  // React Testing Library gives its container inside an object.
  const node = [subject, subject.container].find(
    (each) => isObject(each) && typeof each.nodeType === 'number',
  );
  const fiber =
    fiberOfInstance(subject) ?? (isObject(node) ? fiberOfNode(node) : fiberOfTestRenderer(subject));
  return fiber && contentOf(fiber);
}

export function adapterFor(lens: Lens): TreeAdapter<FiberOrElement> {
  const ofElements = elementAdapterFor(lens);
  return {
    classAttributeName: 'className',
    testers: [elementEquality],
    getName: (part) =>
      !isFiber(part) ? ofElements.getName(part) : isRoot(part) ? '' : nameOf(part.elementType),
    getIdentity: (part) =>
      !isFiber(part)
        ? ofElements.getIdentity?.(part)
        : isRoot(part)
          ? ''
          : identityOf(part.elementType),
    getAttributes: (part) => attributesOf(isFiber(part) ? part.memoizedProps : part.props),
    isTransparent: (part) => isFiber(part) && !isHost(part),
    getChildren(part): readonly unknown[] {
      if (isHtmlElement(part)) return htmlChildrenOf(part.node);
      const html = lens.opensHtml ? htmlIn(part) : undefined;
      if (html !== undefined) return html;
      if (!isFiber(part)) return ofElements.getChildren(part);
      return lens.keepsTextsApart ? childrenOf(part, lens) : joinTexts(childrenOf(part, lens));
    },
  };
}

function htmlIn(part: FiberOrElement): unknown[] | undefined {
  const [type, props, node] = isFiber(part)
    ? [part.elementType, part.memoizedProps, part.stateNode]
    : [part.type, part.props];
  return typeof type === 'string' && setsHtml(props) ? innerHtmlOf(props, node) : undefined;
}

const WHOLE = adapterFor({});

function resolved(subject: unknown): FiberOrElement {
  // Below the root, the subject is already a node, because the adapter returned it.
  return (
    (isObject(subject) && 'tag' in subject ? undefined : partOf(subject)) ??
    (subject as FiberOrElement)
  );
}

/** Reads a view, with its components, or anything else that the matchers take. */
export const viewAdapter: TreeAdapter = {
  ...WHOLE,
  getName: (subject) => WHOLE.getName(resolved(subject)),
  getIdentity: (subject) => WHOLE.getIdentity?.(resolved(subject)),
  getAttributes: (subject) => WHOLE.getAttributes(resolved(subject)),
  isTransparent: (subject) => WHOLE.isTransparent?.(resolved(subject)) === true,
  getChildren: (subject) => WHOLE.getChildren(resolved(subject)),
};

/**
 * Leaves mounted components out, so that a snapshot survives a change in how the markup is split
 * into components.
 */
export const snapshotAdapter: TreeAdapter<FiberOrElement> = {
  ...WHOLE,
  getName: (part) => (isFiber(part) && !isHost(part) ? '' : WHOLE.getName(part)),
  getChildren: (part) => (isFiber(part) ? hostsBelow(part) : WHOLE.getChildren(part)),
};

/** True for JSX whose component was never called. */
export function isUnrendered(subject: unknown): boolean {
  return isElement(subject) && typeof subject.type !== 'string' && !isFragment(subject);
}
