import type { Node } from '@tellwhy/print';
import { type CallInScript, inScript } from './assertion.ts';
import { child, children, isCall, isFunction } from './nodes.ts';
import { Script } from './script.ts';
import { calledName } from './way-out.ts';

/** A function that is tried until an assertion passes. */
export interface Retried {
  readonly fn: Node;
  /** The call that gives the promise, and then the nodes around it. */
  readonly nodes: readonly Node[];
}

/** The function in `expect.poll(fn).toBe(…)`, or the one around the assertion in `waitFor(fn)`. */
export function retriedOf({ isPoll, subject, nodes, node }: CallInScript): Retried | undefined {
  if (isPoll)
    return isFunction(subject)
      ? { fn: subject, nodes: nodes.slice(nodes.indexOf(node)) }
      : undefined;
  const index = nodes.findIndex(isFunction);
  const owner = index === -1 ? undefined : nodes[index + 1];
  return owner && isCall(owner) && calledName(owner) === 'waitFor'
    ? { fn: nodes[index], nodes: nodes.slice(index + 1) }
    : undefined;
}

/** The assertion as `fn` sees it. The subject of a poll is what its function returns. */
export function inRetried(call: CallInScript, fn: Node): CallInScript | undefined {
  const subject = call.isPoll ? resultOf(fn) : call.subject;
  // The arguments of a poll's matcher were evaluated once, before all tries.
  return subject && { ...call, subject, others: call.isPoll ? [] : call.others, bindings: [] };
}

/** Finds the `written` assertion in `code`, which is the retried function as it runs. */
export function runningRetried(
  code: string,
  written: CallInScript,
  name: string,
): CallInScript | undefined {
  const script = new Script(`(${code})`, 1);
  if (written.isPoll) {
    const fn = script.nodesAt(1).findLast(isFunction);
    return fn && inRetried({ ...written, script }, fn);
  }
  // A compiler keeps the assertions of a function in their order.
  const { start, end } = written.nodes.find(isFunction) ?? written.node;
  const siblings = written.script
    .callsOf(name, (node) => node.start < end && node.end > start)
    .filter(({ node }) => node.start >= start);
  const twins = script.callsOf(name, () => true);
  const twin = twins[siblings.findIndex(({ node }) => node === written.node)];
  return twins.length === siblings.length && twin
    ? { ...inScript(twin, script), bindings: [] }
    : undefined;
}

function resultOf(fn: Node): Node | undefined {
  const body = child(fn, 'body');
  if (body.type !== 'BlockStatement') return body;
  const last = children(body, 'body').at(-1);
  return last?.type === 'ReturnStatement' ? children(last, 'argument')[0] : undefined;
}
