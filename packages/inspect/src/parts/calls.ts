import type { Node } from '@tellwhy/print';
import type { Reader } from '../frame/reader.ts';
import { child, children, isCall, isMember, keyOf } from '../source/nodes.ts';
import { calledName } from '../source/way-out.ts';
import type { Subexpression } from './parts.ts';

/** A call such as `screen.queryByText(label)`, with its live values. */
export interface CallBehind {
  /** The name of the function or method. */
  readonly name: string;
  readonly args: readonly unknown[];
  /** The keys that the chain reads after this call. A computed one is undefined. */
  readonly keys: readonly (string | undefined)[];
}

/** What an inspection has read. */
export interface Reading {
  readonly parts: readonly Subexpression[];
  readonly calls: readonly CallBehind[];
}

/**
 * The calls in a chain such as `within(form).queryAllByText(label).length`, the last one first. A call
 * is left out if one of its arguments cannot be read.
 */
export function callsOf(node: Node, reader: Reader, keys: CallBehind['keys'] = []): CallBehind[] {
  if (isMember(node)) return callsOf(child(node, 'object'), reader, [keyOf(node), ...keys]);
  if (/^(?:Await|Unary)Expression$/.test(node.type))
    return callsOf(child(node, 'argument'), reader, keys);
  if (!isCall(node)) return [];
  const [callee, name] = [child(node, 'callee'), calledName(node)];
  const before = callsOf(callee, reader, keys);
  const known = children(node, 'arguments').map((argument) => reader.valueOf(argument));
  if (name === undefined || known.includes(undefined)) return before;
  return [{ name, args: known.map((it) => it?.value), keys }, ...before];
}
