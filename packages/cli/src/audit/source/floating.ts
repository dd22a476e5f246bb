import { childrenAt, type Node, type ParsedFile } from '@tellwhy/print';
import { takesDone } from './declared-tests.ts';
import { calledName, isCall, isFunction } from './syntax.ts';

/**
 * The statement of the function `test` that starts the promise in which `assertion` runs, if the test
 * drops that promise and waits for nothing afterwards. `load().then(…);` is one.
 */
export function floatingCallAround(
  assertion: Node,
  test: Node,
  file: ParsedFile,
): Node | undefined {
  const around = file.around(assertion);
  const callback = around.slice(0, around.indexOf(test)).findLast(isFunction);
  if (callback === undefined || takesDone(test)) return undefined;
  const outside = around.slice(around.indexOf(callback) + 1, around.indexOf(test));
  const start = outside.find((node) => !isCall(node) && node.type !== 'MemberExpression');
  if (start?.type !== 'ExpressionStatement' || !isCall(outside[0])) return undefined;

  const ownNodes = (fn: Node): Node[] =>
    file.within(fn).filter((node) => file.around(node).find(isFunction) === fn);
  const name = calledName(outside[0]);
  const isDeferred = /^(?:forEach|map)$/.test(name)
    ? ownNodes(callback).some((node) => isAwait(node) && node.start < assertion.end)
    : /^(?:then|catch|finally)$/.test(name);
  if (!isDeferred) return undefined;
  // In a loop, an `await` above the statement also follows it.
  const from = outside.findLast((node) => /^(?:For|While|DoWhile)/.test(node.type)) ?? start;
  const waits = (node: Node): boolean =>
    isAwait(node) || (node.type === 'ReturnStatement' && childrenAt(node, 'argument').length > 0);
  return ownNodes(test).some((node) => node.start >= from.start && waits(node)) ? undefined : start;
}

function isAwait(node: Node): boolean {
  return node.type === 'AwaitExpression' || node.await === true;
}
