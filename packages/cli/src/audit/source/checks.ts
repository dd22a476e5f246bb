import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import { childrenAt, type Node, type ParsedFile, readSource } from '@tellwhy/print';
import { child, isCall, namesOf } from './syntax.ts';

// Tells from source code whether it checks anything, by whatever library.

const CHECKER =
  /assert|expect|should|verif|^(?:check|ensure|must|fail|waitFor|matchSnap)|^(?:get|find)(?:All)?By[A-Z]|^(?:throws|rejects|plan|done)$/i;
const LIBRARY =
  /['"](?:node:)?(?:assert|chai|should|sinon|supertest|uvu\/assert|power-assert|tsd|expect-type|fast-check)\b[\w/-]*['"]/;
const TYPE_CHECK = /^TS(?:SatisfiesExpression|TypeAliasDeclaration)$/;
const ENDINGS = ['', '.ts', '.js', '.tsx', '.jsx', '.mjs', '.cjs', '/index.ts', '/index.js'];

/** Whether `node` is a call such as `assert.ok(…)`, `expect(…)` or `screen.getByText(…)`. */
export function isCheck(node: Node): boolean {
  return isCall(node) && namesOf(node).some((name) => CHECKER.test(name));
}

/** Whether the code in `root`, or in a helper that it uses, may check something. */
export function mayCheck(root: Node, file: ParsedFile): boolean {
  const bindings = bindingsOf(file);
  const seen = new Set([root]);
  for (const code of seen) {
    if (/@ts-expect-error|\$ExpectType|\.should\b/.test(file.codeOf(code))) return true;
    for (const node of file.within(code)) {
      if (isCheck(node) || TYPE_CHECK.test(node.type) || hasDeclaredType(node)) return true;
      // The code under test may stand in the test file too, and it throws without checking anything.
      if (code === root && (node.type === 'ThrowStatement' || node.name === 'reject')) return true;
      if (isFromChecker(node, file)) return true;
      for (const binding of bindings.get(node.name) ?? []) seen.add(binding);
    }
  }
  return false;
}

/** `const id: number = parse(text)` is an assertion for the compiler. */
function hasDeclaredType(node: Node): boolean {
  return node.type === 'VariableDeclarator' && Boolean(child(node, 'id')?.typeAnnotation);
}

/** Whether `node` imports an assertion library, or a file of the project that asserts. */
function isFromChecker(node: Node, file: ParsedFile): boolean {
  const isRequire = isCall(node) && child(node, 'callee')?.name === 'require';
  const source = child(node, isRequire ? 'arguments' : 'source');
  if (source === undefined) return false;
  const specifier = String(source.value);
  if (!specifier.startsWith('.')) return LIBRARY.test(file.codeOf(source));
  const stem = resolve(dirname(file.path), specifier);
  const path = [stem, stem.replace(/\.[cm]?js$/, '')]
    .flatMap((start) => ENDINGS.map((ending) => start + ending))
    .find((it) => existsSync(it) && statSync(it).isFile());
  const text = attempt(() => readSource(path ?? '')) ?? '';
  return LIBRARY.test(text) || /\b(?:expect\w*|(?:get|find)(?:All)?By[A-Z]\w+)\(/.test(text);
}

const bindingsByFile = new WeakMap<ParsedFile, Map<unknown, Node[]>>();

/** The imports, functions and variables of a file by their names, whatever their scopes. */
function bindingsOf(file: ParsedFile): Map<unknown, Node[]> {
  const known = bindingsByFile.get(file);
  if (known !== undefined) return known;
  const bindings = new Map<unknown, Node[]>();
  for (const node of file.within(file.program)) {
    const patterns = ['id', 'specifiers'].flatMap((key) => childrenAt(node, key));
    const value = node.type === 'VariableDeclarator' ? child(node, 'init') : node;
    for (const { name } of patterns.flatMap((pattern) => file.within(pattern)))
      if (name && value) bindings.set(name, [...(bindings.get(name) ?? []), value]);
  }
  bindingsByFile.set(file, bindings);
  return bindings;
}
