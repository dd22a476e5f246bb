import { isArray, isObject } from '@tellwhy/equality';

/** The part of a node of Babel's tree that is used here. */
export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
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
  tokens: true,
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  allowUndeclaredExports: true,
};

/** Parses JavaScript, TypeScript or JSX. `<T>value` only parses with JSX off. */
export function parseCode(code: string): SyntaxTree | undefined {
  const { parse }: { parse(code: string, options: object): SyntaxTree } = require('@babel/parser');
  for (const dialect of [['jsx'], []]) {
    try {
      return parse(code, { ...OPTIONS, plugins: ['typescript', 'decorators-legacy', ...dialect] });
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
