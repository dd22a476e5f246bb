import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { attempt } from '@tellwhy/equality/runtime';
import { childrenAt, type Node, type ParsedFile, readSource } from '@tellwhy/print';
import { child, isCall, namesOf } from './syntax.ts';

// Tells from source code whether it checks anything, by whatever library.

const CHECKER =
  /[aA]ssert|[eE]xpect|[sS]hould|[vV]erif|^(?:check|ensure|must|fail|waitFor|throws|rejects|plan|done)(?![a-z])/;
/** The queries of Testing Library that throw if they find nothing. */
const QUERY = /^(?:get|find)(?:All)?By(?:\w*Text|Role|Title|DisplayValue|TestId)$/;
const LIBRARY =
  /['"](?:node:)?(?:assert|chai|should|sinon|supertest|uvu\/assert|power-assert|tsd|expect-type|fast-check)\b[\w/-]*['"]/;
const BY_HAND = /^(?:ThrowStatement|TSSatisfiesExpression|TSTypeAliasDeclaration)$/;
const ENDINGS = ['', '.ts', '.js', '.tsx', '.jsx', '.mjs', '.cjs', '/index.ts', '/index.js'];

/** Whether `node` is a call such as `assert.ok(…)`, `expect(…)` or `screen.getByText(…)`. */
export function isCheck(node: Node): boolean {
  return isCall(node) && namesOf(node).some((name) => CHECKER.test(name) || QUERY.test(name));
}

/** Such as the outer call in `expect(() => …).toThrow()` or `assert.throws(() => …)`, unless it is `own`. */
export function expectsFailure(node: Node, own: Node | undefined): boolean {
  if (!isCheck(node) || node.start === own?.start) return false;
  const names = namesOf(node);
  if (names.includes('not') || names.includes('resolves')) return false;
  return names.some((name) => /throw|reject|fail/i.test(name));
}

/** Whether the code in `root`, or in a helper that it uses, may check something. */
export function mayCheck(root: Node, file: ParsedFile): boolean {
  const bindings = bindingsOf(file);
  const seen = new Set([root]);
  for (const code of seen) {
    if (/@ts-expect-error|\$ExpectType|\.should\b/.test(file.codeOf(code))) return true;
    for (const node of file.within(code)) {
      if (isCheck(node) || isFromChecker(node, file)) return true;
      // The code under test may stand in the test file too, and these check nothing there.
      if (code === root && isCheckByHand(node, root, file)) return true;
      for (const binding of bindings.get(node.name) ?? []) seen.add(binding);
    }
  }
  return false;
}

/** A `throw`, or an assertion for the compiler, such as `const id: number = parse(text)` with no use of `id`. */
function isCheckByHand(node: Node, test: Node, file: ParsedFile): boolean {
  if (BY_HAND.test(node.type) || node.name === 'reject') return true;
  const id = node.type === 'VariableDeclarator' ? child(node, 'id') : undefined;
  if (!id?.typeAnnotation) return false;
  return !file
    .within(test)
    .some(
      (it) =>
        isCall(it) && it.start > id.end && file.within(it).some(({ name }) => name === id.name),
    );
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
  return (
    LIBRARY.test(text) ||
    /\b(?:expect\w*|(?:get|find)(?:All)?By(?:\w*Text|Role|TestId))\(/.test(text)
  );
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
