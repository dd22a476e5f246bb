import { childrenAt, type Node, type ParsedFile, unwrapped } from '@tellwhy/print';
import { holds, isCall, isFunction, isLoop, namesOf } from './syntax.ts';

/** A call of `test` or `it` in a source file. */
export interface DeclaredTest {
  readonly call: Node;
  /** The test's function. */
  readonly body: Node;
  /** The parts of its suites' titles and its own that are written out, in order. */
  readonly words: readonly string[];
  /** Its name ends with the last of the words. */
  readonly hasFixedEnd: boolean;
  /** It may stand for several tests, as in a table or a loop. */
  readonly hasRows: boolean;
  readonly isConcurrent: boolean;
}

const TEST = /^(?:[fx]?it|x?test|specify)$/;
const SUITE = /^(?:[fx]?describe|suite|context)$/;
const MODIFIER =
  /^(?:only|skip|todo|each|for|concurrent|sequential|serial|shuffle|failing|fails|(?:skip|run|todo)If|if)$/;
const PLACEHOLDER = /%[a-zA-Z#$%]|\$[\w#]+(?:\.\w+)*/;

/** The tests of a file, the outer ones first. */
export function testsIn(file: ParsedFile): DeclaredTest[] {
  return file.within(file.program).flatMap((call) => {
    const body = bodyOf(call, TEST);
    if (body === undefined) return [];
    const around = file.around(call);
    const declarers = around.filter(isDeclarer).reverse();
    const words = declarers.flatMap(wordsOf);
    const modifiers = declarers.flatMap(namesOf);
    const repeats = (node: Node, index: number): boolean =>
      isLoop(node) || (isFunction(node) && !isDeclarer(around[index + 1]));
    return {
      call,
      body,
      words: words.filter((word) => word !== ''),
      hasFixedEnd: words.at(-1) !== '',
      hasRows: modifiers.some(isTable) || around.some(repeats),
      isConcurrent: modifiers.includes('concurrent'),
    };
  });
}

/** Whether a test's function ends through a callback. The test then checks that something calls it. */
export function takesDone(body: Node): boolean {
  return childrenAt(body, 'params').some(({ name }) =>
    /done|^(?:cb|callback|next|end|finish)$/i.test(String(name)),
  );
}

/** The innermost of `tests` whose function holds `node`. */
export function testAround(tests: readonly DeclaredTest[], node: Node): DeclaredTest | undefined {
  return tests.findLast(({ body }) => holds(body, node));
}

/**
 * Those of `tests` that may have declared the test called `name`, with the closest first. Names are
 * used because three of the five runners do not tell where a test was declared.
 */
export function testsCalled(tests: readonly DeclaredTest[], name: string): DeclaredTest[] {
  return tests.filter((test) => fits(test, name)).sort((a, b) => closenessOf(b) - closenessOf(a));
}

export function closenessOf({ words }: DeclaredTest): number {
  return words.join('').length;
}

function fits({ words, hasFixedEnd }: DeclaredTest, name: string): boolean {
  if (hasFixedEnd && !name.trimEnd().endsWith(words.at(-1) ?? '')) return false;
  let from = 0;
  return words.every((word) => {
    const at = name.indexOf(word, from);
    from = at + word.length;
    return at !== -1;
  });
}

function isDeclarer(node: Node): boolean {
  return (bodyOf(node, TEST) ?? bodyOf(node, SUITE)) !== undefined;
}

/** The function that `node` declares, if it is a call such as `it(…)`, `t.test(…)` or `it.each(rows)(…)`. */
function bodyOf(node: Node, kind: RegExp): Node | undefined {
  if (!isCall(node)) return undefined;
  const body = childrenAt(node, 'arguments').slice(1).map(unwrapped).find(isFunction);
  const names = body === undefined ? [] : namesOf(node).filter((name) => !MODIFIER.test(name));
  return names.length <= 2 && kind.test(names.at(-1) ?? '') ? body : undefined;
}

function isTable(modifier: string): boolean {
  return modifier === 'each' || modifier === 'for';
}

/** The written parts of a title. A part that is computed becomes an empty word. */
function wordsOf(call: Node): string[] {
  const partsOf = (node: Node): string[] => {
    if (node.type === 'StringLiteral') return [String(node.value)];
    if (node.type === 'TemplateLiteral')
      return childrenAt(node, 'quasis').map(({ value }) => String(Object(value).cooked));
    if (node.operator !== '+') return [''];
    return ['left', 'right'].flatMap((side) => childrenAt(node, side).flatMap(partsOf));
  };
  const parts = partsOf(unwrapped(childrenAt(call, 'arguments')[0]));
  const words = namesOf(call).some(isTable) ? parts.flatMap((it) => it.split(PLACEHOLDER)) : parts;
  return words.map((word) => word.trim());
}
