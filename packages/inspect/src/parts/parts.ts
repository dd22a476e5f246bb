import { isObject, isPrimitive } from '@tellwhy/equality/values';
import { type Node, spellingAdvice } from '@tellwhy/print';
import type { Reader } from '../frame/reader.ts';
import type { Assertion, CallInScript } from '../source/assertion.ts';
import {
  allIn,
  child,
  children,
  freeVariables,
  isCall,
  isFunction,
  isMember,
  isVariable,
  keyOf,
  nameOf,
} from '../source/nodes.ts';
import type { Script } from '../source/script.ts';
import { deciderOf } from './deciders.ts';
import { tellsSomething } from './telling.ts';

/** A piece of the expression, as it was written, with its value. */
export interface Subexpression {
  readonly code: string;
  readonly value: unknown;
  /** The names in the code. They tell whether the value is a secret. */
  readonly names: readonly string[];
  readonly remark?: string;
  /** The list in which this item decided a search. */
  readonly list?: unknown;
}

export const MOST_PARTS = 6;

/** The parts of the subject that tell why it has its value. */
export function partsOf({ written }: Assertion, reader: Reader): Subexpression[] {
  const { script, subject, others } = written;
  const spell = (node: Node): string => spelling(node, script);
  const parts: Subexpression[] = [];
  const told = new Set([subject, ...others].map(spell));

  const show = (node: Node, remark?: string): void => {
    const [part] = told.has(spell(node)) ? [] : partOf(node, written, reader);
    if (part === undefined) return;
    told.add(part.code);
    parts.push({ ...part, remark });
  };

  /**
   * Shows a node and its parts. The value of a literal or of most operators is not worth showing.
   */
  const visit = (node: Node): void => {
    if (isVariable(node) || isMember(node) || isCall(node) || isArithmetic(node)) show(node);
    if (!isEnough(node)) open(node);
    else if (isMember(node) && node.computed) visit(child(node, 'property'));
  };

  /**
   * Whether `node` is an object that is already shown and was only fetched from its owner, as by
   * `app.options` or `app.options()`.
   */
  const isEnough = (node: Node): boolean =>
    (isMember(node) || (isCall(node) && children(node, 'arguments').length === 0)) &&
    parts.some(({ code, value }) => code === spell(node) && isObject(value));

  const open = (node: Node): void => {
    if (parts.length >= MOST_PARTS) return;
    if (isMember(node)) openMember(node);
    else if (isCall(node) || node.type === 'NewExpression') openCall(node);
    else if (isFunction(node)) {
      for (const variable of freeVariables(node))
        if (isPrimitive(reader.valueOf(variable)?.value)) show(variable);
    } else for (const operand of operandsOf(node, reader)) visit(operand);
  };

  const openMember = (member: Node): void => {
    const owner = child(member, 'object');
    const value = reader.valueOf(owner)?.value;
    const key = keyOf(member);
    show(owner, key === undefined ? undefined : spellingAdvice(key, value));
    // In `a.b.c`, the value of `a` is only noise, unless `a.b` is null or undefined.
    if (isMember(owner) ? value === undefined || value === null : !isEnough(owner)) open(owner);
    if (member.computed && value !== undefined && value !== null) visit(child(member, 'property'));
  };

  const openCall = (call: Node): void => {
    const callee = child(call, 'callee');
    if (isMember(callee)) openMember(callee);
    if (isSkipped(call, reader)) return;
    const decider = deciderOf(call, reader);
    if (decider !== undefined) {
      const list = child(callee, 'object');
      const { index, value, remark } = decider;
      parts.push({
        code: `${spell(list)}[${index}]`,
        value,
        names: namesIn(list),
        remark,
        list: reader.valueOf(list)?.value,
      });
    }
    for (const argument of children(call, 'arguments')) visit(argument);
  };

  open(subject);
  return parts.slice(0, MOST_PARTS);
}

/** The part for `node`, or none if it cannot be read or tells nothing. */
export function partOf(node: Node, { script }: CallInScript, reader: Reader): Subexpression[] {
  const known = reader.valueOf(node);
  return known && tellsSomething(node, known.value, script, reader)
    ? [{ code: spelling(node, script), value: known.value, names: namesIn(node) }]
    : [];
}

/** Returns the code of `node` on one line, without the type annotation of a declared name. */
function spelling(node: Node, script: Script): string {
  if (isVariable(node)) return nameOf(node);
  return script.codeOf(node).replace(/\s*\n\s*(\??\.)?/g, (_, dot) => dot ?? ' ');
}

/**
 * For an expression that cannot be evaluated again, returns the arguments that its side effects
 * cannot have changed.
 */
export function fixedPartsOf({ written }: Assertion, reader: Reader): Subexpression[] {
  const { script, subject, others } = written;
  const told = new Set(others.map((other) => script.codeOf(other)));
  return argumentsIn(subject)
    .filter(isVariable)
    .flatMap((variable) => {
      const code = nameOf(variable);
      const isFixed = script.isFixed(code) && !(code in globalThis);
      const known = isFixed && !told.has(code) ? reader.valueOf(variable) : undefined;
      told.add(code);
      const tells =
        known && isPrimitive(known.value) && tellsSomething(variable, known.value, script, reader);
      return tells ? [{ code, value: known.value, names: [code] }] : [];
    })
    .slice(0, MOST_PARTS);
}

/** The arguments of the calls in a chain such as `schema.parse(input).success`, which are sure to have run. */
export function argumentsIn(node: Node): Node[] {
  if (node.type === 'MemberExpression') return argumentsIn(child(node, 'object'));
  if (/^(?:Await|Unary)Expression$/.test(node.type)) return argumentsIn(child(node, 'argument'));
  if (!/^(?:Call|New)Expression$/.test(node.type)) return [];
  const given = children(node, 'arguments').flatMap((it) => [it, ...argumentsIn(it)]);
  return [...argumentsIn(child(node, 'callee')), ...given];
}

function isArithmetic({ type, operator }: Node): boolean {
  return type === 'BinaryExpression' && /^[-+*/%]/.test(String(operator));
}

/** After `?.`, the arguments of a call that was not made have not run. */
function isSkipped(call: Node, reader: Reader): boolean {
  return (
    call.type === 'OptionalCallExpression' &&
    (reader.valueOf(child(call, 'callee'))?.value ?? null) === null
  );
}

/** Returns the operands of `node` that were evaluated. */
function operandsOf(node: Node, reader: Reader): Node[] {
  if (node.type === 'LogicalExpression' || node.type === 'ConditionalExpression') {
    const first = child(node, node.type === 'LogicalExpression' ? 'left' : 'test');
    const known = reader.valueOf(first);
    if (known === undefined) return [first];
    if (node.type === 'ConditionalExpression')
      return [first, child(node, known.value ? 'consequent' : 'alternate')];
    const goesOn =
      node.operator === '??'
        ? (known.value ?? null) === null
        : Boolean(known.value) === (node.operator === '&&');
    return goesOn ? [first, child(node, 'right')] : [first];
  }
  const keys = ['left', 'right', 'argument', 'elements', 'properties', 'value', 'expressions'];
  return keys.flatMap((key) => children(node, key));
}

function namesIn(node: Node): string[] {
  return allIn(node).flatMap((inner) => {
    if (isVariable(inner)) return nameOf(inner);
    return (
      (isMember(inner) ? keyOf(inner) : inner.type === 'StringLiteral' && String(inner.value)) || []
    );
  });
}
