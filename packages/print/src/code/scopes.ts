import type { Element } from './elements.ts';
import { childrenAt, type Node } from './syntax-tree.ts';

/** What each name that a function or a block declares is. */
export interface Scope {
  readonly names: Map<unknown, Element>;
  readonly outer: Scope | undefined;
}

const DECLARES: Record<string, Element> = {
  FunctionDeclaration: 'function',
  TSDeclareFunction: 'function',
  ClassDeclaration: 'class',
  TSEnumDeclaration: 'enum',
  TSInterfaceDeclaration: 'interface',
  TSTypeAliasDeclaration: 'type',
};

/** The keys under which a pattern holds the names that it binds. */
const BINDING_KEYS = ['parameter', 'properties', 'elements', 'argument', 'left', 'value'];

export function lookUp(scope: Scope | undefined, name: unknown): Element | undefined {
  for (let at = scope; at !== undefined; at = at.outer) {
    if (at.names.has(name)) return at.names.get(name);
  }
  return undefined;
}

/** The scope inside `node`, which is `outer` unless the node declares something. */
export function scopeOf(node: Node, outer: Scope | undefined): Scope | undefined {
  const names = new Map<unknown, Element>();
  for (const key of ['params', 'parameters', 'param']) {
    for (const parameter of childrenAt(node, key)) bind(parameter, 'parameter', names);
  }
  for (const key of ['body', 'init', 'left']) {
    for (const statement of childrenAt(node, key))
      declare(childrenAt(statement, 'declaration')[0] ?? statement, names);
  }
  return names.size === 0 ? outer : { names, outer };
}

function declare(statement: Node, names: Map<unknown, Element>): void {
  const [id] = childrenAt(statement, 'id');
  if (id !== undefined && statement.type in DECLARES) names.set(id.name, DECLARES[statement.type]);
  for (const declarator of childrenAt(statement, 'declarations')) {
    for (const pattern of childrenAt(declarator, 'id')) bind(pattern, 'variable', names);
  }
}

function bind(pattern: Node, element: Element, names: Map<unknown, Element>): void {
  if (pattern.type === 'Identifier') names.set(pattern.name, element);
  for (const key of BINDING_KEYS) {
    for (const part of childrenAt(pattern, key)) bind(part, element, names);
  }
}
