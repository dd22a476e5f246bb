import type { Spot } from '@tellwhy/stack';
import { childrenAt, type Node, unwrapped } from './syntax-tree.ts';

// The one place that knows what an assertion looks like in source code.

/** A call such as `expect(a).toBe(b)` or `chain.toMatchInlineSnapshot()`. */
export interface MethodCall {
  readonly node: Node;
  readonly callee: Node;
  /** Undefined where the name is computed. */
  readonly name: string | undefined;
  /** The call with the `await` before it, if it has one. */
  readonly whole: Node;
}

/**
 * A call of the form `expect(subject).modifiers.matcher(args)`. Type syntax around its nodes, as in
 * `a as B`, is removed.
 */
export interface WrittenAssertion extends MethodCall {
  /** The call `expect(subject)`. */
  readonly start: Node;
  readonly subject: Node;
  /**
   * Those of `soft`, `poll`, `resolves`, `rejects` and `not` that are used, in their written order.
   */
  readonly modifiers: readonly string[];
  readonly args: readonly Node[];
}

const STARTS = /^(?:soft|poll)$/;
const MODIFIER = /^(?:not|resolves|rejects)$/;
const LINE_WITH_START = /\bexpect(?:\.soft|\.poll)?\s*[(<]/;

/** All assertions below `root` that start with a function called `expect`, in the order of the source. */
export function assertionsIn(root: Node): WrittenAssertion[] {
  return methodCallsIn(root)
    .flatMap((call) => assertionOf(call) ?? [])
    .filter(({ start }) => isExpect(child(start, 'callee')))
    .sort((a, b) => a.node.start - b.node.start);
}

/** The calls of methods below `root`, the outer ones first. Only nodes for which `isNear` holds are entered. */
export function methodCallsIn(
  root: Node,
  isNear: (node: Node) => boolean = () => true,
): MethodCall[] {
  const calls: MethodCall[] = [];
  const parents = [root];
  for (const parent of parents) {
    for (const node of Object.keys(parent).flatMap((key) => childrenAt(parent, key))) {
      if (!isNear(node)) continue;
      parents.push(node);
      const callee = node.type.endsWith('CallExpression') ? child(node, 'callee') : undefined;
      if (callee?.property === undefined) continue;
      const whole = parent.type === 'AwaitExpression' ? parent : node;
      calls.push({ node, callee, whole, name: nameOf(callee) });
    }
  }
  return calls;
}

/** Reads `call` as an assertion, whatever its first function is called: a compiler renames `expect`. */
export function assertionOf(call: MethodCall): WrittenAssertion | undefined {
  const modifiers: string[] = [];
  let start = child(call.callee, 'object');
  for (; start.property && MODIFIER.test(nameOf(start) ?? ''); start = child(start, 'object'))
    modifiers.unshift(String(nameOf(start)));
  const [subject] = start.type.endsWith('CallExpression') ? argumentsOf(start) : [];
  if (subject === undefined) return undefined;
  const kind = nameOf(child(start, 'callee')) ?? '';
  if (STARTS.test(kind)) modifiers.unshift(kind);
  return { ...call, start, subject, modifiers, args: argumentsOf(call.node) };
}

/**
 * Picks the call that a frame points to, among the `calls` on its line, which have the innermost
 * last. V8 points at the name. Other engines and source maps point somewhere into the callee, or
 * only at its line.
 */
export function callAt<T extends MethodCall>(
  { line, column }: Spot,
  calls: readonly T[],
): T | undefined {
  if (calls.length === 1) return calls[0];
  return calls.findLast(({ callee: { loc } }) => {
    const hasBegun = loc.start.line < line || loc.start.column < column;
    return hasBegun && (loc.end.line > line || loc.end.column >= column - 1);
  });
}

/** Whether an assertion starts in `line`. It needs no parser, which Jest refuses to load between two tests. */
export function startsAssertion(line: string): boolean {
  return LINE_WITH_START.test(line);
}

/** Such as `expect`, `expect.soft` or `context.expect`. */
function isExpect(callee: Node): boolean {
  const name = nameOf(callee) ?? '';
  const isKind = callee.property !== undefined && STARTS.test(name);
  return isKind ? isExpect(child(callee, 'object')) : name === 'expect';
}

/** The name of a variable, or the key of a member. */
function nameOf(node: Node): string | undefined {
  const [key = node] = childrenAt(node, 'property');
  const name = node.computed ? key.value : key.name;
  return typeof name === 'string' ? name : undefined;
}

function child(node: Node, key: string): Node {
  return unwrapped(childrenAt(node, key)[0]);
}

function argumentsOf(call: Node): Node[] {
  return childrenAt(call, 'arguments').map(unwrapped);
}
