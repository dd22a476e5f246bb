import { attempt } from '@tellwhy/equality/runtime';
import type { Spot } from '@tellwhy/stack';
import { assertionsIn, type WrittenAssertion } from './assertions.ts';
import { readSource } from './source-map.ts';
import { childrenAt, type Node, parseCode, unwrapped } from './syntax-tree.ts';

/** A source file's syntax tree, for questions about the code at a place and around it. */
export class ParsedFile {
  readonly path: string;
  readonly text: string;
  readonly program: Node;
  readonly #parents = new Map<Node, Node>();
  readonly #children = new Map<Node, Node[]>();
  #assertions: Map<Node, WrittenAssertion> | undefined;

  /** Returns undefined if the file cannot be read or parsed. */
  static read(path: string): ParsedFile | undefined {
    const text = attempt(() => readSource(path));
    const program = text === undefined ? undefined : parseCode(text, false)?.program;
    return program && new ParsedFile(path, text ?? '', program);
  }

  constructor(path: string, text: string, program: Node) {
    this.path = path;
    this.text = text;
    this.program = program;
  }

  /** In the order of the source. */
  get assertions(): WrittenAssertion[] {
    return [...this.#assertionsByCall().values()];
  }

  /** The assertion that `node` is the whole call of. */
  asAssertion(node: Node): WrittenAssertion | undefined {
    return this.#assertionsByCall().get(node);
  }

  /** The innermost assertion that holds a place. */
  assertionAt(spot: Spot): WrittenAssertion | undefined {
    const call = this.nodesAt(spot).find((node) => this.asAssertion(node));
    return call && this.asAssertion(call);
  }

  /** The nodes that hold a place, from the innermost to the program. */
  nodesAt({ line, column }: Pick<Spot, 'line' | 'column'>): Node[] {
    const holds = ({ loc: { start, end } }: Node): boolean =>
      (start.line < line || (start.line === line && start.column < column)) &&
      (end.line > line || (end.line === line && end.column >= column));
    const nodes: Node[] = [];
    for (let node: Node | undefined = this.program; node; node = this.#below(node).find(holds))
      nodes.unshift(node);
    return nodes;
  }

  /** `node` and the nodes around it, from the innermost to the program. */
  around(node: Node): Node[] {
    if (node === this.program) return [node];
    if (!this.#parents.has(node)) this.within(this.program);
    return [node, ...this.around(this.#parents.get(node) ?? this.program)];
  }

  /** `root` and all nodes below it, the outer ones first. */
  within(root: Node): Node[] {
    const all = [root];
    for (const node of all) for (const inner of this.#below(node)) all.push(inner);
    return all;
  }

  codeOf({ start, end }: Node): string {
    return this.text.slice(start, end);
  }

  /** Where `node` starts. */
  spotOf({ loc: { start } }: Node): Spot {
    return { path: this.path, line: start.line, column: start.column + 1 };
  }

  /** The value that a constant or a function was declared with, without its `await`. Any other node stands for itself. */
  resolved(node: Node): Node {
    if (node.type === 'AwaitExpression') return unwrapped(childrenAt(node, 'argument')[0]);
    if (node.type !== 'Identifier') return node;
    const isName = (it: Node): boolean => it.name === node.name;
    for (const scope of this.around(node)) {
      if (childrenAt(scope, 'params').some((it) => this.within(it).some(isName))) break;
      for (const statement of childrenAt(scope, 'body')) {
        if (statement.type === 'FunctionDeclaration' && isName(statement.id as Node))
          return statement;
        const declared = childrenAt(statement, 'declarations').find((it) => isName(it.id as Node));
        if (declared === undefined) continue;
        const [value] = childrenAt(declared, 'init').map(unwrapped);
        if (statement.kind !== 'const' || value === undefined) return node;
        return value.type === 'AwaitExpression' ? this.resolved(value) : value;
      }
    }
    return node;
  }

  #below(node: Node): Node[] {
    let children = this.#children.get(node);
    if (children === undefined) {
      children = Object.keys(node).flatMap((key) => childrenAt(node, key));
      this.#children.set(node, children);
      for (const child of children) this.#parents.set(child, node);
    }
    return children;
  }

  #assertionsByCall(): Map<Node, WrittenAssertion> {
    this.#assertions ??= new Map(assertionsIn(this.program).map((it) => [it.node, it]));
    return this.#assertions;
  }
}
