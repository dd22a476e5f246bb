import type { Element, Span } from './elements.ts';
import { lookUp, type Scope, scopeOf } from './scopes.ts';
import { childrenAt, type Node, type SyntaxToken, type SyntaxTree } from './syntax-tree.ts';

const BY_LABEL: Record<string, Element> = {
  string: 'string',
  template: 'string',
  '`': 'string',
  num: 'numericLiteral',
  bigint: 'numericLiteral',
  regexp: 'regularExpression',
  // A name that is not an identifier in the tree is a keyword, such as `async` or `readonly`.
  name: 'keyword',
};

/** What a name is, by the type of its parent and its key there. */
const BY_PLACE: Record<string, Element> = {
  'ClassDeclaration.id': 'class',
  'ClassExpression.id': 'class',
  'NewExpression.callee': 'class',
  'ClassDeclaration.superClass': 'expressionWithTypeArguments',
  'ClassExpression.superClass': 'expressionWithTypeArguments',
  'TSExpressionWithTypeArguments.expression': 'expressionWithTypeArguments',
  'FunctionDeclaration.id': 'function',
  'FunctionExpression.id': 'function',
  'ClassMethod.key': 'function',
  'ClassPrivateMethod.key': 'function',
  'ObjectMethod.key': 'function',
  'TSDeclareMethod.key': 'methodSignature',
  'TSMethodSignature.key': 'methodSignature',
  'TSTypeReference.typeName': 'type',
  'TSQualifiedName.left': 'type',
  'TSQualifiedName.right': 'type',
  'TSEnumMember.id': 'enum',
  'ObjectProperty.key': 'propertyAssignment',
  'ClassProperty.key': 'propertyAssignment',
  'ClassPrivateProperty.key': 'propertyAssignment',
  'TSPropertySignature.key': 'propertyAssignment',
  'JSXAttribute.name': 'propertyAssignment',
  'MemberExpression.property': 'propertyAccessExpression',
  'OptionalMemberExpression.property': 'propertyAccessExpression',
};

/** The elements of code that parses. Its tokens give their extent, and its tree says what each name is. */
export function syntaxSpans({ program, tokens }: SyntaxTree): Span[] {
  const names = new Map<number, Element>();
  visit(program, undefined, names);
  return tokens.flatMap((token) => {
    const element = elementOfToken(token, names);
    return element === undefined ? [] : [{ start: token.start, end: token.end, element }];
  });
}

function elementOfToken(
  { type, start }: SyntaxToken,
  names: Map<number, Element>,
): Element | undefined {
  if (typeof type === 'string' || type.label === '#!...') return 'comment';
  return names.get(start) ?? (type.keyword === undefined ? BY_LABEL[type.label] : 'keyword');
}

function visit(node: Node, outer: Scope | undefined, names: Map<number, Element>): void {
  const scope = scopeOf(node, outer);
  if (/^TS\w+Keyword$/.test(node.type)) names.set(node.start, 'type');
  if (node.type === 'TSTypeParameter' && !names.has(node.start)) names.set(node.start, 'type');
  for (const key of Object.keys(node)) {
    for (const child of childrenAt(node, key)) {
      if (child.type === 'PrivateName') {
        const element = elementOfName(child, node, key, scope);
        names.set(child.start, element).set(child.start + 1, element);
        continue;
      }
      // The key of `{ name }` comes first, and its value then replaces it.
      if (child.type.endsWith('Identifier'))
        names.set(child.start, elementOfName(child, node, key, scope));
      visit(child, scope, names);
    }
  }
}

function elementOfName(
  { type, name }: Node,
  parent: Node,
  key: string,
  scope: Scope | undefined,
): Element {
  const isComputed = parent.computed === true && (key === 'key' || key === 'property');
  const byPlace = isComputed ? undefined : BY_PLACE[`${parent.type}.${key}`];
  if (byPlace !== undefined)
    return parent.kind === 'get' || parent.kind === 'set' ? 'getAccessor' : byPlace;
  if (type === 'JSXIdentifier') return /^[a-z]/.test(String(name)) ? 'keyword' : 'class';
  const declared = lookUp(scope, name);
  if (key === 'callee' && declared !== 'parameter') return 'function';
  return declared ?? 'variable';
}
