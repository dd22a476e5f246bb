import { type Fields, isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { joinTexts } from '@tellwhy/tree';
import { isSeen, type Lens } from './elements.ts';
import { identityOf } from './types.ts';

// This file has all that Tellwhy knows of React's internal tree, which is the same in React 18 and
// 19.

/** React's record of one mounted element. */
export interface Fiber {
  readonly tag: number;
  /** The type as it was written. */
  readonly elementType: unknown;
  readonly memoizedProps: Loose;
  readonly memoizedState: unknown;
  readonly stateNode: Loose;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly return: Fiber | null;
  /** React keeps two records of each element, and uses them in turn. This is the other one. */
  readonly alternate: Fiber | null;
}

const [ROOT, PORTAL, TEXT, FRAGMENT, MEMO, OFFSCREEN] = [3, 4, 6, 7, 14, 22];
const HOSTS = [5, 26, 27];
/** The tags from 0 up to this one are known. */
const LAST_TAG = 31;

export function unknownInternals(what: string): Error {
  return new Error(
    `Tellwhy knows the internals of React 18 and 19, and this React's are different: ${what}.`,
  );
}

function checked(fiber: unknown): Fiber {
  const isKnown =
    isObject(fiber) &&
    [
      'elementType',
      'memoizedProps',
      'child',
      'sibling',
      'return',
      'alternate',
      'lanes',
      'subtreeFlags',
    ].every((key) => key in fiber);
  if (!isKnown) throw unknownInternals('its tree has another shape');
  if (!(Number(fiber.tag) <= LAST_TAG))
    throw unknownInternals(`its tree has a node of kind ${fiber.tag}`);
  // Its shape has just been checked.
  return fiber as unknown as Fiber;
}

export function isHost({ tag }: Fiber): boolean {
  return HOSTS.includes(tag);
}

export function isRoot({ tag }: Fiber): boolean {
  return tag === ROOT;
}

/** The fiber of a DOM node that React has rendered into, or has made. It may be out of date. */
export function fiberOfNode(node: Fields): Fiber | undefined {
  const keys = Object.keys(node);
  const key = ['__reactContainer$', '__reactFiber$']
    .map((start) => keys.find((each) => each.startsWith(start)))
    .find(Boolean);
  if (key === undefined && keys.some((each) => each.startsWith('__react')))
    throw unknownInternals('it marks DOM nodes in another way');
  return key === undefined || node[key] === null ? undefined : checked(node[key]);
}

/** The fiber of an instance of a class component, once it has been mounted. */
export function fiberOfInstance(value: Fields): Fiber | undefined {
  return '_reactInternals' in value && 'isReactComponent' in value
    ? checked(value._reactInternals)
    : undefined;
}

/** True if a handler of this name is on a DOM node, or on a host element around it. */
export function hasHandler(node: Loose, prop: string): boolean {
  let made = node;
  while (made !== null && fiberOfNode(made) === undefined) made = made.parentNode;
  const fiber = made === null ? undefined : fiberOfNode(made);
  for (let at = (fiber && currentOf(fiber)) ?? null; at !== null; at = at.return)
    if (isHost(at) && typeof at.memoizedProps[prop] === 'function') return true;
  return false;
}

/** The fiber of a renderer of react-test-renderer, or of an instance in it. */
export function fiberOfTestRenderer(value: Fields): Fiber | undefined {
  if (typeof value.findAllByType === 'function') return checked(value._fiber);
  if (typeof value.toTree !== 'function' || typeof value.toJSON !== 'function') return undefined;
  let fiber = checked(Object(value.root)._fiber);
  while (fiber.return !== null) fiber = fiber.return;
  return fiber;
}

/**
 * Finds the fiber of the same element in the tree that is shown now. Returns undefined if it has
 * been unmounted.
 */
export function currentOf(fiber: Fiber): Fiber | undefined {
  const path = [fiber];
  for (let at = fiber.return; at !== null; at = at.return) path.push(at);
  const top = path.pop();
  let current = top !== undefined && isRoot(top) ? checked(top.stateNode?.current) : undefined;
  for (const step of path.reverse())
    current =
      current && rawChildrenOf(current).find((child) => child === step || child === step.alternate);
  return current;
}

function rawChildrenOf(fiber: Fiber): Fiber[] {
  const children: Fiber[] = [];
  for (let child = fiber.child; child !== null; child = child.sibling)
    children.push(child.tag > LAST_TAG ? checked(child) : child);
  return children;
}

/** What a fiber has rendered: fibers of components and host elements, and texts. */
export function childrenOf(fiber: Fiber, lens: Lens): (Fiber | string)[] {
  // `memo` around some components has a fiber of its own, with the same props.
  if (fiber.tag === MEMO && fiber.child !== null) return childrenOf(fiber.child, lens);
  if (isHost(fiber) && fiber.child === null) {
    // A lone text has no fiber.
    const text: unknown = fiber.memoizedProps.children;
    return ['string', 'number', 'bigint'].includes(typeof text) && text !== ''
      ? [String(text)]
      : [];
  }
  return rawChildrenOf(fiber).flatMap((child) => {
    if (child.tag === TEXT) return child.memoizedProps === '' ? [] : [String(child.memoizedProps)];
    // A suspended subtree stays in the tree, but is hidden.
    if (child.tag === OFFSCREEN) return child.memoizedState === null ? childrenOf(child, lens) : [];
    if (child.tag === FRAGMENT || child.tag === PORTAL || !isSeen(child.elementType, lens))
      return childrenOf(child, lens);
    const mayGiveWay =
      lens.seesThroughTexts && !isHost(child) && !lens.named?.has(identityOf(child.elementType));
    return mayGiveWay && holdsOnlyText(child) ? childrenOf(child, lens) : [child];
  });
}

function holdsOnlyText(fiber: Fiber): boolean {
  return rawChildrenOf(fiber).every(
    (child) => child.tag === TEXT || (!isHost(child) && holdsOnlyText(child)),
  );
}

/** The outermost host elements and texts at a fiber or below it. */
export function hostsOf(fiber: Fiber): (Fiber | string)[] {
  return isHost(fiber) ? [fiber] : hostsBelow(fiber);
}

export function hostsBelow(fiber: Fiber): (Fiber | string)[] {
  const parts = childrenOf(fiber, {}).flatMap((child) =>
    typeof child === 'string' ? [child] : hostsOf(child),
  );
  // `joinTexts` only joins strings, so the types of the items stay the same.
  return joinTexts(parts) as (Fiber | string)[];
}
