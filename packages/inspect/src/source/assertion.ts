import { callAt, type Node, type WrittenAssertion } from '@tellwhy/print';
import type { Caller } from '../frame/caller.ts';
import type { Scope } from '../frame/debugger.ts';
import { type Binding, bindingsIn } from './bindings.ts';
import { children } from './nodes.ts';
import { Script } from './script.ts';
import type { Written } from './written.ts';

export interface CallInScript {
  readonly script: Script;
  /** The call of the matcher. */
  readonly node: Node;
  readonly isPoll: boolean;
  readonly subject: Node;
  /** The other arguments of `expect` and of the matcher. */
  readonly others: readonly Node[];
  /** The nodes around the call, the innermost first, and the variables that they declare. */
  readonly nodes: readonly Node[];
  readonly bindings: readonly Binding[];
}

/** One assertion, as the user wrote it and as it runs. */
export interface Assertion {
  readonly written: CallInScript;
  /** Its `subject` is undefined if the compiled code has nothing that matches the written one. */
  readonly running: Omit<CallInScript, 'subject'> & { readonly subject?: Node };
}

/** The call of the matcher `name` at a place in the source. */
export function writtenCall(place: Written, name: string): CallInScript | undefined {
  const { script, line } = place;
  const isOnLine = ({ loc }: Node): boolean => loc.start.line <= line && line <= loc.end.line;
  const calls = script.callsOf(name, isOnLine).filter(({ callee }) => isOnLine(callee));
  const call = callAt(place, calls);
  return call && inScript(call, script);
}

/** The same call in the code that runs, after any transform. */
export function runningCall(
  frame: Scope,
  { offset }: Caller,
  name: string,
): CallInScript | undefined {
  const script = new Script(frame.readScript(), offset);
  const call = script.callsOf(name, ({ start, end }) => start <= offset && offset < end).at(-1);
  return call && inScript(call, script);
}

export function inScript(call: WrittenAssertion, script: Script): CallInScript {
  const { node, start, subject, modifiers, args } = call;
  const others = [...children(start, 'arguments').slice(1), ...args];
  const nodes = script.nodesAt(start.end - 1);
  return {
    script,
    node,
    isPoll: modifiers.includes('poll'),
    subject,
    others,
    nodes,
    bindings: bindingsIn(nodes),
  };
}
