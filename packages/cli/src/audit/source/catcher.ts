import { phraseOf } from '@tellwhy/expect';
import { childrenAt, type Node, type ParsedFile } from '@tellwhy/print';
import { isCheck } from './checks.ts';
import { calledName, child, holds, isCall, isFunction, namesOf } from './syntax.ts';

const IS_THERE = /^(?:toBe(?:Defined|Truthy)|not\.toBe(?:Null|Undefined))$/;

/** A `catch` clause, or the function that is given to a promise's `catch`. */
export interface Catcher {
  readonly file: ParsedFile;
  readonly handler: Node;
  /** The `try` block, or the promise. */
  readonly guarded: Node;
}

/** The `try` that catches what `nodes[0]` throws, within its own function. `nodes` run outward. */
export function tryAround(nodes: readonly Node[], file: ParsedFile): Catcher | undefined {
  for (const node of nodes) {
    if (isFunction(node)) break;
    const [guarded, handler] = [child(node, 'block'), child(node, 'handler')];
    if (guarded && handler && holds(guarded, nodes[0]) && !throwsAgain(handler, file))
      return { file, handler, guarded };
  }
  return undefined;
}

/** The `.catch(…)` at the end of the chain of promises in which `nodes[0]` stands. */
export function catchAround(nodes: readonly Node[], file: ParsedFile): Catcher | undefined {
  for (const node of nodes.filter((it) => isCall(it) && calledName(it) === 'catch')) {
    const [guarded] = childrenAt(node, 'callee');
    const handler = child(node, 'arguments');
    if (handler && holds(guarded, nodes[0]) && !throwsAgain(handler, file))
      return { file, handler, guarded };
  }
  return undefined;
}

function throwsAgain(handler: Node, file: ParsedFile): boolean {
  return file.within(handler).some(({ type }) => type === 'ThrowStatement');
}

/**
 * Whether the handler is meant for an error of some earlier call, and checks so little that the
 * failure of `assertion` satisfies it too, as `catch (error) { expect(error).toBeDefined(); }` does.
 */
export function takesAnyError({ file, handler, guarded }: Catcher, assertion: Node): boolean {
  const isWeak = (check: Node): boolean => {
    const written = file.assertions.findLast(({ node }) => holds(node, check));
    if (written === undefined) return false;
    const isAnyError = phraseOf(written) === 'toBeInstanceOf' && written.args[0]?.name === 'Error';
    return isAnyError || IS_THERE.test(phraseOf(written));
  };
  const [checks, nodes] = [checksIn(handler, file), file.within(guarded)];
  const followsCall = nodes.some((node) => isCall(node) && node.end <= assertion.start);
  return nodes.includes(assertion) && followsCall && checks.length > 0 && checks.every(isWeak);
}

/** Whether the handler checks the failure of `assertion`, or takes it for an answer. `test` is the test's function. */
export function usesFailure(
  { file, handler, guarded }: Catcher,
  assertion: Node,
  test: Node | undefined,
): boolean {
  const isInTest = test !== undefined && file.around(handler).includes(test);
  const isDirect = file.within(guarded).includes(assertion);
  // The code under test has functions with names like `checkStock` too.
  const isOfTests = isInTest || isDirect || file.assertions.length > 0;
  if (isOfTests && checksIn(handler, file).length > 0) return true;
  // As in `try { expect(a).toEqual(b); return true; } catch { return false; }`.
  const answers = (code: Node): boolean =>
    file.within(code).some((it) => it.type === 'ReturnStatement' && Boolean(it.argument));
  if (isDirect && (answers(handler) || (!isInTest && answers(guarded)))) return true;
  if (!isInTest) return false;
  // As in `catch { hasFailed = true; }`, where the test goes on to check that.
  const skipped = file.within(guarded).filter(({ start }) => start > assertion.end);
  const kept = [...file.within(handler), ...skipped]
    .filter(keepsSomething)
    .map((node) => namesOf(child(node, 'left') ?? child(node, 'argument') ?? node)[0]);
  return file
    .within(test)
    .some(({ start, name }) => start > handler.end && name && kept.includes(String(name)));
}

/** Whether `node` stores or returns a value. */
export function keepsSomething(node: Node): boolean {
  if (node.type === 'ReturnStatement') return Boolean(node.argument);
  return (
    /^(?:Assignment|Update)Expression$/.test(node.type) ||
    (isCall(node) && calledName(node) === 'push')
  );
}

function checksIn(handler: Node, file: ParsedFile): Node[] {
  return file.within(handler).filter((node) => isCheck(node) && calledName(node) !== 'done');
}
