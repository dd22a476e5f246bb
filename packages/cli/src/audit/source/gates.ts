import { childrenAt, type Node, type ParsedFile } from '@tellwhy/print';
import { calledName, child, isCall, isFunction, isLoop, namesOf } from './syntax.ts';

/** A construct, such as an `if` or a loop, that may keep some of a test's code from running. */
export interface Gate {
  /** The code that may not run. */
  readonly code: Node;
  /**
   * The words that follow "the assertion stands" in the message, such as `in the loop of line 4`.
   */
  readonly where: string;
  /** The code that runs instead, such as the `else` of an `if`. */
  readonly others: readonly Node[];
  readonly condition?: Node;
  /** Whether the code is a function that only tests types, and is not meant to run. */
  readonly isForTypes?: boolean;
}

const SETTING = /\b(?:process|import\.meta|globalThis|typeof|__[A-Z]+__|[vV]ersion|VERSION)\b/;

/**
 * The gates between `node` and the nearest code around it that `hasRun`, from the innermost outward.
 * `body` is the function of its test.
 */
export function gatesBefore(
  node: Node,
  body: Node,
  file: ParsedFile,
  hasRun: (code: Node) => boolean,
): Gate[] {
  const around = file.around(node);
  const gates: Gate[] = [];
  for (const [index, inner] of around.slice(0, around.indexOf(body)).entries()) {
    const parent = around[index + 1];
    const gate = gateOf(inner, parent, file) ?? exitBefore(inner, parent, file, hasRun);
    // If `inner` has run in part, a throw has left it or it is still waiting. Its gate then counts
    // only if there is no other.
    if (gate !== undefined && (!hasRun(inner) || gates.length === 0)) gates.push(gate);
    if (hasRun(parent) && gates.length > 0) break;
  }
  return gates;
}

/** Whether the gate may open on another machine or in another build, as far as its condition shows. */
export function dependsOnSetting({ condition }: Gate, body: Node, file: ParsedFile): boolean {
  if (condition === undefined) return false;
  const parts = file.within(condition);
  // What a call returns is the test's own data, whatever its arguments mention.
  const origins = parts
    .map((it) => file.resolved(it))
    .map((it) => (isCall(it) && child(it, 'callee')) || it);
  if (origins.some((it) => !isFunction(it) && SETTING.test(file.codeOf(it)))) return true;
  const variables = new Set(parts.filter((it) => !isKey(it, file)).map(({ name }) => name));
  const isOwn = (pattern: Node): boolean =>
    file.within(pattern).some(({ name }) => name !== undefined && variables.has(name));
  // A hook may fill a `let` outside the test.
  const patterns = [
    ...file
      .within(body)
      .flatMap((it) => ['id', 'param', 'params'].flatMap((key) => childrenAt(it, key))),
    ...file
      .around(body)
      .flatMap((it) => childrenAt(it, 'body').filter(({ kind }) => kind === 'let'))
      .flatMap((it) => childrenAt(it, 'declarations').flatMap((one) => childrenAt(one, 'id'))),
  ];
  const hasQuery = parts.some((it) => isCall(it) && childrenAt(it, 'arguments').length > 0);
  return !patterns.some(isOwn) && !hasQuery && parts.some(({ type }) => type === 'Identifier');
}

function isKey(node: Node, file: ParsedFile): boolean {
  const [, parent] = file.around(node);
  return parent.property === node && !parent.computed;
}

function gateOf(code: Node, parent: Node, file: ParsedFile): Gate | undefined {
  const line = `line ${code.loc.start.line}`;
  const others = (...keys: string[]): Node[] =>
    keys.flatMap((key) => childrenAt(parent, key)).filter((it) => it !== code);
  if (code.type === 'CatchClause')
    return { code, where: `in the catch of ${line}`, others: others('block') };
  if (parent.block === code && parent.handler)
    return { code, where: `in the try of ${line}`, others: others('handler') };
  if (code.type === 'SwitchCase')
    return {
      code,
      where: `in the case of ${line}`,
      others: others('cases'),
      condition: child(parent, 'discriminant'),
    };
  if (parent.type !== 'SwitchCase' && (parent.consequent === code || parent.alternate === code)) {
    const where = `under the condition of line ${parent.loc.start.line}`;
    return {
      code,
      where,
      others: others('consequent', 'alternate'),
      condition: child(parent, 'test'),
    };
  }
  if (parent.type === 'LogicalExpression' && parent.right === code)
    return {
      code,
      where: `under the condition of ${line}`,
      others: [],
      condition: child(parent, 'left'),
    };
  if (isLoop(parent) && parent.body === code)
    return { code, where: `in the loop of ${line}`, others: [] };
  if (!isFunction(code)) return undefined;
  if (!isCall(parent) || parent.callee === code) {
    const isForTypes = /@ts-expect-error|expectTypeOf|assertType/.test(file.codeOf(code));
    return { code, where: `in the function of ${line}`, others: [], isForTypes };
  }
  // A promise has two alternative callbacks in `.then(a, b)` and in `.then(a).catch(b)`.
  const name = calledName(parent);
  const chain = file.around(parent).findLast((it) => it.start === parent.start && isCall(it));
  const handlers = /^(?:then|catch)$/.test(name) ? file.within(chain ?? parent) : [];
  const isOtherWay = (it: Node): boolean =>
    isCall(it) && (it === parent || namesOf(it).at(-1) === (name === 'then' ? 'catch' : 'then'));
  const ways = handlers.filter(isOtherWay).flatMap((it) => childrenAt(it, 'arguments'));
  return {
    code,
    where: `in the callback of ${name}() on ${line}`,
    others: ways.filter((it) => it !== code),
  };
}

/** An earlier statement of the same block that may leave it, as `if (!user) return;` does. */
function exitBefore(
  code: Node,
  block: Node,
  file: ParsedFile,
  hasRun: (code: Node) => boolean,
): Gate | undefined {
  const statements = block.type === 'BlockStatement' ? childrenAt(block, 'body') : [];
  const earlier = statements.slice(0, Math.max(0, statements.indexOf(code)));
  const leaves = (node: Node): boolean =>
    /^(?:Return|Continue|Break)Statement$/.test(node.type) &&
    file.around(node).find(isFunction) === file.around(block).find(isFunction);
  const exit = earlier
    .slice(Math.max(0, earlier.findLastIndex(hasRun)))
    .find((it) => file.within(it).some(leaves));
  if (exit === undefined) return undefined;
  const where = `after the early exit of line ${exit.loc.start.line}`;
  return { code: exit, where, others: [exit], condition: child(exit, 'test') };
}
