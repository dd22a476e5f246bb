import {
  assertionOf,
  childrenAt,
  Excerpts,
  methodCallsIn,
  type Node,
  parseCode,
  type WrittenAssertion,
} from '@tellwhy/print';
import { allIn, child, children, codeIn, isCall, nameOf, namesAssignedBy } from './nodes.ts';

/** A larger file is not searched for assignments, as that takes a parse of all of it. */
const MAX_SEARCHED = 50_000;

/**
 * The number of parsed files that are kept. Failures tend to come from one test file and its
 * helpers, and each is parsed both as written and as it runs.
 */
const KEPT = 8;
let recent: Excerpts[] = [];

/** A file around one place in it, either as it was written or as it runs. */
export class Script {
  readonly text: string;
  readonly #program: Node | undefined;
  #imports: Map<string, string> | undefined;
  #assigned: Set<string> | undefined;

  constructor(text: string, offset: number) {
    const known = recent.find((excerpts) => excerpts.text === text);
    if (known === undefined) recent = [new Excerpts(text), ...recent].slice(0, KEPT);
    this.text = text;
    this.#program = (known ?? recent[0]).parseAround(offset);
  }

  /** Maps each imported name to its name in its module, which is `*` for a whole module. */
  get imports(): ReadonlyMap<string, string> {
    this.#imports ??= new Map(
      this.#program && childrenAt(this.#program, 'body').flatMap(importsIn),
    );
    return this.#imports;
  }

  /** Whether no variable called `name` ever gets a second value. Another module may change an import. */
  isFixed(name: string): boolean {
    if (this.#assigned === undefined) {
      const whole = this.text.length > MAX_SEARCHED ? undefined : parseCode(this.text, false);
      if (whole === undefined) return false;
      this.#assigned = new Set(allIn(whole.program).flatMap(namesAssignedBy));
    }
    return !this.#assigned.has(name) && !this.imports.has(name);
  }

  codeOf({ start, end }: Node): string {
    return this.text.slice(start, end);
  }

  /** The calls of the matcher `name` among the nodes that `isNear` lets through, the innermost last. */
  callsOf(name: string, isNear: (node: Node) => boolean): WrittenAssertion[] {
    return (
      (this.#program === undefined ? [] : methodCallsIn(this.#program, isNear))
        // In a longer assertion, `Excerpts` may have emptied the functions that are far from the
        // matcher.
        .filter((call) => call.name === name && call.node.end - call.node.start <= Excerpts.REACH)
        .flatMap((call) => assertionOf(call) ?? [])
    );
  }

  /** The nodes that hold the character at `offset`, the innermost first. */
  nodesAt(offset: number): Node[] {
    const nodes = this.#program === undefined ? [] : [this.#program];
    for (const node of nodes)
      nodes.push(...codeIn(node).filter(({ start, end }) => start <= offset && offset < end));
    return nodes.reverse();
  }
}

function importsIn(statement: Node): [local: string, imported: string][] {
  if (statement.type === 'ImportDeclaration') {
    return childrenAt(statement, 'specifiers').map((specifier) => {
      const [imported] = childrenAt(specifier, 'imported');
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      return [nameOf(child(specifier, 'local')), imported ? nameOf(imported) : whole];
    });
  }
  return childrenAt(statement, 'declarations').flatMap((declarator) => {
    const [id, [init]] = [child(declarator, 'id'), children(declarator, 'init')];
    const isRequired =
      init !== undefined && isCall(init) && child(init, 'callee').name === 'require';
    return isRequired && id.type === 'Identifier' ? [[nameOf(id), '*']] : [];
  });
}
