import type { Node } from '@tellwhy/print';
import type { Reader } from '../frame/reader.ts';
import { child, children, isCall, isMember } from '../source/nodes.ts';
import { calledName } from '../source/way-out.ts';
import type { Part } from './parts.ts';

/** A call such as `screen.queryByText(label)`, with its live values. */
export interface CallBehind {
  /** The name of the function or method. */
  readonly name: string;
  /** What the method was called on, where that could be read. */
  readonly owner: unknown;
  readonly args: readonly unknown[];
}

/** What an inspection has read. */
export interface Reading {
  readonly parts: readonly Part[];
  readonly calls: readonly CallBehind[];
}

/**
 * The calls in a chain such as `within(form).queryAllByText(label).length`, the last one first. A call
 * is left out if one of its arguments cannot be read.
 */
export function callsOf(node: Node, reader: Reader): CallBehind[] {
  if (isMember(node)) return callsOf(child(node, 'object'), reader);
  if (/^(?:Await|Unary)Expression$/.test(node.type))
    return callsOf(child(node, 'argument'), reader);
  if (!isCall(node)) return [];
  const [callee, name] = [child(node, 'callee'), calledName(node)];
  const before = callsOf(callee, reader);
  const known = children(node, 'arguments').map((argument) => reader.valueOf(argument));
  if (name === undefined || known.includes(undefined)) return before;
  const owner = isMember(callee) ? reader.valueOf(child(callee, 'object'))?.value : undefined;
  return [{ name, owner, args: known.map((it) => it?.value) }, ...before];
}
