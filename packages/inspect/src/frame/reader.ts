import { Comparison, STRICT_EQUAL } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isPrimitive } from '@tellwhy/equality/values';
import type { Node } from '@tellwhy/print';
import type { Assertion } from '../source/assertion.ts';
import {
  allIn,
  child,
  children,
  codeIn,
  freeVariables,
  isCall,
  isFunction,
  isMember,
  isVariable,
  keyOf,
  nameOf,
} from '../source/nodes.ts';
import { runningNameOfLocal, runningNames } from '../source/renaming.ts';
import { runnable } from '../source/runnable.ts';
import type { Known, Scope } from './debugger.ts';
import { askOfPlatform, readHarmlessly } from './platform.ts';

const MAY_ACT = /Call|New|Await|Yield|Assignment|Update|Tagged|Unary|Spread/;

/** Reads the values of a written expression and of its parts, in the frame in which it ran. */
export class Reader {
  readonly #frame: Scope;
  readonly #assertion: Assertion;
  readonly #names: ReadonlyMap<string, string>;
  readonly #answers = new Map<string, Known>();

  constructor(frame: Scope, assertion: Assertion) {
    this.#frame = frame;
    this.#assertion = assertion;
    this.#names = runningNames(assertion);
  }

  /** The subject, read again. JSX, or an enum that was inlined, can only be read as it runs. */
  whole(): Known {
    const { written, running } = this.#assertion;
    return (
      this.valueOf(written.subject) ??
      (running.subject && this.evaluate(running.script.codeOf(running.subject)))
    );
  }

  /**
   * Whether the subject still has the received value under `keys`, and the other arguments cannot
   * have changed anything.
   */
  gives(received: unknown, keys: readonly string[] = []): boolean {
    const { running } = this.#assertion;
    const run = (node: Node): Known => this.evaluate(running.script.codeOf(node));
    const whole = keys.length === 0 ? this.whole() : this.#under(keys);
    if (whole === undefined || !isLike(whole.value, received)) return false;
    const mayAct = (node: Node): boolean => allIn(node).some(({ type }) => MAY_ACT.test(type));
    return running.others.every((other) => !mayAct(other) || run(other) !== undefined);
  }

  /**
   * Whether each call gives the same result a moment later. V8 does not refuse `process.hrtime`, or
   * a saved `Date.now`.
   */
  isSteady(): boolean {
    const calls = [...this.#answers].filter(([code, known]) => known && /[\w$)\]]\(/.test(code));
    if (calls.length > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    return calls.every(([code, known]) => {
      // If V8 refuses the code, its value came from `#byParts`, and counts as steady.
      const again = this.#frame.evaluate(code);
      return (
        again === undefined ||
        typeof again.value === 'function' ||
        isLike(again.value, known?.value)
      );
    });
  }

  valueOf(node: Node): Known {
    const code = this.codeOf(node);
    if (code === undefined) return undefined;
    const known = this.evaluate(code) ?? attempt(() => this.#byParts(node));
    this.#answers.set(code, known);
    return known;
  }

  /**
   * Returns `node` as code for `evaluate`, or undefined if one of its variables cannot be trusted.
   */
  codeOf(node: Node, replacements: Map<Node, string | Node> = new Map()): string | undefined {
    for (const variable of freeVariables(node)) {
      const name = nameOf(variable);
      const code =
        name === 'undefined'
          ? 'void 0'
          : (this.#names.get(name) ?? runningNameOfLocal(this.#assertion, name));
      // In optimised code, a variable that is no longer needed reads as `undefined`.
      if (code === undefined || (name !== 'undefined' && this.evaluate(code)?.value === undefined))
        return undefined;
      replacements.set(variable, name === code ? name : `(0, ${code})`);
    }
    return `(${runnable(node, this.#assertion.written.script, replacements)})`;
  }

  evaluate(code: string): Known {
    if (!this.#answers.has(code)) this.#answers.set(code, this.#frame.evaluate(code));
    return this.#answers.get(code);
  }

  #under(keys: readonly string[]): Known {
    const code = this.codeOf(this.#assertion.written.subject);
    const path = keys.map((key) => `[${JSON.stringify(key)}]`).join('');
    return (
      (code === undefined ? undefined : this.evaluate(code + path)) ??
      keys.reduce((known, key) => known && readHarmlessly(known.value, key), this.whole())
    );
  }

  /**
   * Evaluates in steps an expression that V8 refuses only because of a getter of the platform, such
   * as `response.status`.
   */
  #byParts(node: Node): Known {
    const member = isCall(node) ? child(node, 'callee') : node;
    const key = isMember(member) ? (keyOf(member) ?? indexOf(member)) : undefined;
    const owner = key === undefined ? undefined : this.valueOf(child(member, 'object'));
    if (key !== undefined && owner !== undefined) {
      const args = children(node, 'arguments').map(
        (argument) => this.valueOf(argument) ?? { value: {} },
      );
      const known = isCall(node)
        ? askOfPlatform(
            owner.value,
            key,
            args.map(({ value }) => value),
          )
        : readHarmlessly(owner.value, key);
      if (known !== undefined) return known;
    }
    const operands = [
      ...(key === undefined ? [] : [child(member, 'object')]),
      ...codeIn(node).filter((inner) => inner !== member),
    ];
    const literals = operands.flatMap((operand): [Node, string][] => {
      const value =
        isFunction(operand) || isVariable(operand) ? undefined : this.valueOf(operand)?.value;
      const isPlain =
        value === null ||
        typeof value === 'string' ||
        typeof value === 'boolean' ||
        Number.isSafeInteger(value);
      return isPlain && !Object.is(value, -0) ? [[operand, `(${JSON.stringify(value)})`]] : [];
    });
    return literals.length === 0
      ? undefined
      : this.evaluate(this.codeOf(node, new Map<Node, string | Node>(literals)) ?? '');
  }
}

/** Compares objects by equality, because `users.filter(isAdmin)` makes a new one each time. */
function isLike(value: unknown, other: unknown): boolean {
  return (
    Object.is(value, other) ||
    (!isPrimitive(value) && new Comparison(value, other, STRICT_EQUAL).isEqualAgain())
  );
}

function indexOf(member: Node): string | undefined {
  const { type, value } = child(member, 'property');
  return type === 'NumericLiteral' ? String(value) : undefined;
}
