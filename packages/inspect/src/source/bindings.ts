import { childrenAt, type Node } from '@tellwhy/print';
import { child, children, codeIn, isFunction, nameOf, variablesBoundBy } from './nodes.ts';

/** The declaration of a variable. */
export interface Binding {
  readonly name: string;
  readonly kind: 'const' | 'let' | 'var' | 'other';
  /** The name itself, or the destructuring that it is a part of. */
  readonly pattern: Node;
  /** What follows the `=`. */
  readonly init?: Node;
  /** The block, loop or function in which the variable is visible. */
  readonly scope: Node;
}

/** The variables that the nested `nodes` declare, the innermost first. Imports are not among them. */
export function bindingsIn(nodes: readonly Node[]): Binding[] {
  return nodes.flatMap((scope) => {
    const hoists = isFunction(scope) || scope.type === 'Program';
    const statements = [scope, ...childrenAt(scope, 'cases')]
      .flatMap((node) =>
        ['body', 'consequent', 'init', 'left'].flatMap((key) => childrenAt(node, key)),
      )
      .map((node) => childrenAt(node, 'declaration')[0] ?? node)
      .filter(({ type, kind }) => type.endsWith('Declaration') && kind !== 'var');
    const parameters = [...children(scope, 'params'), ...children(scope, 'param')];
    return [
      ...[...statements, ...(hoists ? varsIn(scope) : [])].flatMap((it) => declaredBy(it, scope)),
      ...parameters.flatMap((pattern) => boundBy({ kind: 'other', pattern, scope })),
    ];
  });
}

function varsIn(node: Node): Node[] {
  return codeIn(node).flatMap((inner) => {
    if (inner.type === 'VariableDeclaration' && inner.kind === 'var') return [inner];
    return /Statement$|^SwitchCase|^CatchClause/.test(inner.type) ? varsIn(inner) : [];
  });
}

function declaredBy(declaration: Node, scope: Node): Binding[] {
  if (declaration.type !== 'VariableDeclaration')
    return children(declaration, 'id').flatMap((pattern) =>
      boundBy({ kind: 'other', pattern, scope }),
    );
  const kind =
    declaration.kind === 'let' || declaration.kind === 'var' ? declaration.kind : 'const';
  return children(declaration, 'declarations').flatMap((declarator) =>
    boundBy({
      kind,
      pattern: child(declarator, 'id'),
      init: children(declarator, 'init')[0],
      scope,
    }),
  );
}

function boundBy(declared: Omit<Binding, 'name'>): Binding[] {
  return variablesBoundBy(declared.pattern).map((it) => ({ ...declared, name: nameOf(it) }));
}

/**
 * Returns the keys by which `pattern` takes `name` out of a value, or undefined for a rest element
 * or a computed key.
 */
export function keysTo(name: string, pattern: Node): string[] | undefined {
  if (pattern.type === 'Identifier') return pattern.name === name ? [] : undefined;
  if (pattern.type === 'AssignmentPattern') return keysTo(name, child(pattern, 'left'));
  const elements = (pattern.elements ?? []) as (Node | null)[];
  const entries = [
    ...elements.flatMap((inner, index) => (inner ? [{ key: String(index), inner }] : [])),
    ...children(pattern, 'properties')
      .filter(({ type, computed }) => type === 'ObjectProperty' && !computed)
      .map((property) => {
        const key = child(property, 'key');
        return { key: String(key.name ?? key.value), inner: child(property, 'value') };
      }),
  ];
  for (const { key, inner } of entries) {
    const rest = keysTo(name, inner);
    if (rest !== undefined) return [key, ...rest];
  }
  return undefined;
}
