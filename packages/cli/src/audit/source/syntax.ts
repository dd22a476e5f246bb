import { childrenAt, type Node, unwrapped } from '@tellwhy/print';

export function isFunction({ type }: Node): boolean {
  return /^(?:(?:Arrow)?Function(?:Expression|Declaration)|(?:Object|Class\w*)Method)$/.test(type);
}

export function isCall({ type }: Node): boolean {
  return type.endsWith('CallExpression');
}

export function isLoop({ type }: Node): boolean {
  return /^(?:For\w*|While|DoWhile)Statement$/.test(type);
}

export function holds(outer: Node, inner: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The node under `key`, without the types around it. */
export function child(node: Node, key: string): Node | undefined {
  return childrenAt(node, key).map(unwrapped)[0];
}

/** The names along a chain of members and calls: `test`, `only` and `each` for `test.only.each(rows)(…)`. */
export function namesOf(node: Node | undefined): string[] {
  if (node === undefined) return [];
  if (node.type === 'Identifier') return [String(node.name)];
  const before = namesOf(child(node, 'object') ?? child(node, 'callee') ?? child(node, 'tag'));
  return node.computed ? before : [...before, ...namesOf(child(node, 'property'))];
}

/** The name of the function or method that `call` calls. */
export function calledName(call: Node): string {
  return namesOf(call).at(-1) ?? '';
}
