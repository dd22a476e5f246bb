import {
  callAt,
  type MethodCall,
  methodCallsIn,
  parseCode,
  type SyntaxToken,
} from '@tellwhy/print';
import type { Spot } from '@tellwhy/stack';

/** A call of a method, such as `expect(a).toMatchInlineSnapshot()`. */
export type SourceCall = MethodCall;

/** The calls of methods in one source, by the lines of their callees. */
export class Calls {
  /** In an order that depends only on the shape of the code. */
  readonly all: SourceCall[] = [];
  readonly #byLine = new Map<number, SourceCall[]>();
  /** For the offset at which each closing parenthesis ends, the token before it. */
  readonly #beforeClosing = new Map<number, SyntaxToken>();

  /** Parses a source. Returns undefined if it does not parse. */
  static of(source: string): Calls | undefined {
    const tree = parseCode(source);
    if (tree === undefined) return undefined;
    const calls = new Calls();
    const code = tree.tokens.filter(({ type }) => typeof type !== 'string');
    for (const [index, { start, end }] of code.entries()) {
      if (source[start] === ')') calls.#beforeClosing.set(end, code[index - 1]);
    }
    for (const call of methodCallsIn(tree.program)) calls.#add(call);
    return calls;
  }

  /** The call of `name` that a stack frame points to. */
  at(spot: Spot, name: string | undefined): SourceCall | undefined {
    const named = (this.#byLine.get(spot.line) ?? []).filter((call) =>
      name === undefined ? /snapshot/i.test(String(call.name)) : call.name === name,
    );
    return callAt(spot, named);
  }

  /** The last token inside the parentheses of `call`, or the opening one. */
  lastToken({ node }: SourceCall): SyntaxToken | undefined {
    return this.#beforeClosing.get(node.end);
  }

  #add(call: SourceCall): void {
    const { callee } = call;
    this.all.push(call);
    for (let line = callee.loc.start.line; line <= callee.loc.end.line; line++) {
      const calls = this.#byLine.get(line) ?? [];
      calls.push(call);
      this.#byLine.set(line, calls);
    }
  }
}
