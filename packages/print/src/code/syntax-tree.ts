import { isArray, isObject } from '@tellwhy/equality/values';
import { babel } from '../libraries.ts';

/** The part of a node of Babel's tree that is used here. */
export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  /** Lines count from 1, and columns from 0. */
  readonly loc: Record<'start' | 'end', { readonly line: number; readonly column: number }>;
  readonly [key: string]: unknown;
}

export interface SyntaxToken {
  /** Comments have a plain string here. */
  readonly type: string | { readonly label: string; readonly keyword?: string };
  readonly start: number;
  readonly end: number;
}

export interface SyntaxTree {
  readonly program: Node;
  readonly tokens: readonly SyntaxToken[];
}

/** A snippet may come from inside any function, so every leniency is on. */
const OPTIONS = {
  sourceType: 'module',
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  allowUndeclaredExports: true,
};

const PROPOSALS = [
  'decorators-legacy',
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
  'deferredImportEvaluation',
];

/** `<T>value` only parses with JSX off. */
const DIALECTS = [['typescript', 'jsx'], ['typescript'], ['flow', 'jsx']];

/**
 * Parses JavaScript, TypeScript, Flow or JSX. Returns undefined if it does not parse. With `tokens`
 * off, it is faster and lists no tokens.
 */
export function parseCode(code: string, tokens = true): SyntaxTree | undefined {
  const { parse } = babel;
  for (const dialect of DIALECTS) {
    try {
      return parse(code, { ...OPTIONS, tokens, plugins: [...PROPOSALS, ...dialect] }) as SyntaxTree;
    } catch {
      // The next dialect may fit.
    }
  }
  return undefined;
}

/** The nodes under one key of `node`. */
export function childrenAt(node: Node, key: string): Node[] {
  const value = node[key];
  return (isArray(value) ? value : [value]).filter(
    (child): child is Node => isObject(child) && typeof child.type === 'string',
  );
}

/** These nodes say something of a value's type, and hold the value as `expression`. */
const WRAPPER =
  /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression)$/;

/** The expression inside `a as B`, `a!` and the like. Any other node is returned as it is. */
export function unwrapped(node: Node): Node {
  return WRAPPER.test(node.type) ? unwrapped(childrenAt(node, 'expression')[0]) : node;
}
