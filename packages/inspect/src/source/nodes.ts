import { childrenAt, type Node, unwrapped } from '@tellwhy/print';

export const TYPE_KEYS: readonly string[] = [
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
];

export function isWrapper(node: Node): boolean {
  return unwrapped(node) !== node;
}

/** The node under `key`, without the types around it. */
export function child(node: Node, key: string): Node {
  return unwrapped(childrenAt(node, key)[0]);
}

export function children(node: Node, key: string): Node[] {
  return childrenAt(node, key).map(unwrapped);
}

/** Returns the nodes right below `node`, except for types and for names that are not variables. */
export function codeIn(node: Node): Node[] {
  const isCode = (key: string): boolean =>
    key === 'key' || key === 'property'
      ? node.computed === true
      : key !== 'label' && !TYPE_KEYS.includes(key);
  return Object.keys(node).flatMap((key) => (isCode(key) ? childrenAt(node, key) : []));
}

export function isMember({ type }: Node): boolean {
  return type.endsWith('MemberExpression');
}

export function isCall({ type }: Node): boolean {
  return type.endsWith('CallExpression');
}

export function isFunction({ type }: Node): boolean {
  return /Function|Method$/.test(type);
}

export function isVariable({ type }: Node): boolean {
  return type === 'Identifier' || type === 'ThisExpression';
}

export function nameOf(variable: Node): string {
  return String(variable.name ?? 'this');
}

/** Returns the key of a member expression, or undefined if the key is computed at run time. */
export function keyOf(member: Node): string | undefined {
  const { name, type, value } = child(member, 'property');
  if (member.computed) return type === 'StringLiteral' ? String(value) : undefined;
  return typeof name === 'string' ? name : undefined;
}

/** `root` and all code below it. */
export function allIn(root: Node): Node[] {
  const all = [root];
  for (const node of all) for (const inner of codeIn(node)) all.push(inner);
  return all;
}

/** The uses in `node` of variables from outside it. */
export function freeVariables(node: Node, bound: readonly string[] = []): Node[] {
  if (isVariable(node)) return bound.includes(nameOf(node)) ? [] : [node];
  const inside = isFunction(node) ? [...bound, ...namesDeclaredIn(node)] : bound;
  return codeIn(node).flatMap((inner) => freeVariables(inner, inside));
}

function namesDeclaredIn(fn: Node): string[] {
  const declared = allIn(fn).flatMap((node) =>
    childrenAt(node, node.type === 'CatchClause' ? 'param' : 'id'),
  );
  const names = [...childrenAt(fn, 'params'), ...declared].flatMap(namesBoundBy);
  return fn.type === 'ArrowFunctionExpression' ? names : [...names, 'this'];
}

/**
 * Returns the names that `node` assigns to. A `var` counts, since a loop or a second declaration
 * assigns to it again.
 */
export function namesAssignedBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration' && node.kind === 'var')
    return children(node, 'declarations').flatMap((it) => namesBoundBy(child(it, 'id')));
  if (node.type === 'UpdateExpression') return namesBoundBy(child(node, 'argument'));
  const assigns = /^(?:AssignmentExpression|For(?:In|Of)Statement)$/.test(node.type);
  return assigns ? namesBoundBy(child(node, 'left')) : [];
}

function namesBoundBy(pattern: Node): string[] {
  return variablesBoundBy(pattern).map(nameOf);
}

/** The names in a parameter or on the left of an `=`. */
export function variablesBoundBy(pattern: Node): Node[] {
  if (pattern.type === 'Identifier') return [pattern];
  return ['left', 'argument', 'value', 'elements', 'properties'].flatMap((key) =>
    children(pattern, key).flatMap(variablesBoundBy),
  );
}
