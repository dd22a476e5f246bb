import { childrenAt, type Node } from '@tellwhy/print';
import { allIn, child, children, isCall, isFunction, isMember, isWrapper, keyOf } from './nodes.ts';

/** How a failure leaves the function in which it appeared. */
export interface WayOut {
  /** The function, or the program, and then the nodes around it. */
  readonly nodes: readonly Node[];
  /** The function returns a promise that rejects with it, and does not throw it. */
  readonly isRejection: boolean;
}

/**
 * Follows a failure outward from `nodes[0]`, which throws it or gives a promise that rejects with it.
 * Returns undefined if the function catches it, or passes the promise to code that may.
 */
export function wayOut(nodes: readonly Node[], isRejection: boolean): WayOut | undefined {
  let state: 'thrown' | 'held' | 'returned' = isRejection ? 'held' : 'thrown';
  for (let index = 1; index < nodes.length; index++) {
    const [node, parent] = [nodes[index - 1], nodes[index]];
    if (isFunction(parent) || parent.type === 'Program') {
      // An arrow function returns the expression that is its body.
      return { nodes: nodes.slice(index), isRejection: state !== 'thrown' || !!parent.async };
    }
    if (catches(parent, node)) return undefined;
    if (state !== 'held') continue;
    if (parent.type === 'AwaitExpression') state = 'thrown';
    else if (parent.type === 'ReturnStatement') state = 'returned';
    else if (!passesRejection(parent, node)) return undefined;
  }
  return undefined;
}

/** The name of the function or method that `call` calls. */
export function calledName(call: Node): string | undefined {
  const callee = child(call, 'callee');
  return isMember(callee) ? keyOf(callee) : (callee.name as string | undefined);
}

function catches(parent: Node, node: Node): boolean {
  const [handler] = parent.block === node ? childrenAt(parent, 'handler') : [];
  if (handler === undefined) return false;
  // A handler that cleans up and throws again still ends the test.
  const body = child(handler, 'body');
  const mayLeave = allIn(body).some(({ type }) => /^(?:Return|Continue|Break)Statement/.test(type));
  return mayLeave || children(body, 'body').at(-1)?.type !== 'ThrowStatement';
}

/** Whether `parent` rejects when its part `node` does. */
function passesRejection(parent: Node, node: Node): boolean {
  if (isMember(parent)) return /^(?:then|finally)$/.test(keyOf(parent) ?? '');
  if (isCall(parent))
    return parent.callee === node
      ? children(parent, 'arguments').length < 2
      : calledName(parent) === 'all';
  return isWrapper(parent) || /^(?:Array|Conditional|Logical)Expression$/.test(parent.type);
}
