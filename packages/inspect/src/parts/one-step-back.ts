import { isArray, isClassless, isObject, isPrimitive } from '@tellwhy/equality/values';
import type { Node } from '@tellwhy/print';
import type { Scope } from '../frame/debugger.ts';
import { Reader } from '../frame/reader.ts';
import type { Assertion, CallInScript } from '../source/assertion.ts';
import { keysTo } from '../source/bindings.ts';
import {
  child,
  freeVariables,
  isCall,
  isMember,
  isVariable,
  nameOf,
  variablesBoundBy,
} from '../source/nodes.ts';
import { bindingOf, isFixed, type Origin, originOf, rowsAround } from '../source/origin.ts';
import { callsOf, type Reading } from './calls.ts';
import { argumentsIn, MOST_PARTS, partOf, partsOf, type Subexpression } from './parts.ts';
import { isOfEnvironment } from './telling.ts';

const AS_IT_IS_NOW = 'This is its value now, after the call.';

/** Whether the source has anything to show for `expect(variable)`. If not, no debugger is started. */
export function hasStepBack(written: CallInScript): boolean {
  const { init, pattern } = bindingOf(written.subject, written) ?? {};
  return (
    (init !== undefined && freeVariables(init).length > 0) ||
    [...(pattern ? [pattern] : []), ...rowsAround(written)]
      .flatMap(variablesBoundBy)
      .some(({ name }) => name !== written.subject.name)
  );
}

/** For `expect(variable)`: what the variable was made from, its siblings, and the rows of the loops around it. */
export function stepBack(frame: Scope, assertion: Assertion, received: unknown): Reading {
  const { written } = assertion;
  const { pattern, init } = bindingOf(written.subject, written) ?? {};
  const origin = originOf(assertion);
  const reader = new Reader(frame, origin?.assertion ?? assertion);
  if (init !== undefined && isOfEnvironment(init, reader)) return { parts: [], calls: [] };

  const keys = pattern && keysTo(nameOf(written.subject), pattern);
  const isIntact = origin !== undefined && hasSameVariables(origin);
  const again = origin && isIntact && keys ? readAgain(origin, keys, reader, received) : undefined;
  const made = (again ?? (origin ? argumentsOf(origin, reader) : [])).filter(
    ({ value, names }) =>
      (isPrimitive(value) && names.length === 1) ||
      !names.some((name) => origin?.touched.includes(name)),
  );
  // If the destructured object is shown, it already holds the sibling variables.
  const hasOwner = again !== undefined && made.length > 0;
  const siblings = pattern && !hasOwner ? variablesIn(pattern, written, reader) : [];
  const rows = rowsAround(written).flatMap((row) => variablesIn(row, written, reader));

  const told = new Set([written.subject, ...written.others].map((it) => written.script.codeOf(it)));
  const parts = [...siblings, ...made, ...rows].filter(
    ({ code }) => !told.has(code) && told.add(code),
  );
  const calls = origin && isIntact ? callsOf(origin.assertion.written.subject, reader) : [];
  return { parts: parts.slice(0, MOST_PARTS), calls };
}

/** Whether no variable of the expression has got another value since. */
function hasSameVariables({ assertion: { written }, isFresh }: Origin): boolean {
  const locals = freeVariables(written.subject).filter((it) => bindingOf(it, written));
  return isFresh || locals.every((variable) => isFixed(variable, written));
}

/**
 * Evaluates the variable's expression again. Returns undefined if V8 refuses it, and an empty list
 * if it no longer gives the received value.
 */
function readAgain(
  { assertion }: Origin,
  keys: readonly string[],
  reader: Reader,
  received: unknown,
): Subexpression[] | undefined {
  if (reader.whole() === undefined) return undefined;
  const { subject } = assertion.written;
  const isOwner = keys.length > 0 && (isVariable(subject) || isMember(subject) || isCall(subject));
  const parts = [
    ...(isOwner ? partOf(subject, assertion.written, reader) : []),
    ...(keys.length === 0 || isCall(subject) ? partsOf(assertion, reader) : []),
  ];
  return reader.gives(received, keys) && reader.isSteady() ? parts : [];
}

/**
 * Returns the arguments of a call that cannot be made again. Instances of classes are left out, as
 * most are services and only noise.
 */
function argumentsOf({ assertion: { written } }: Origin, reader: Reader): Subexpression[] {
  const rootOf = (node: Node): Node =>
    isMember(node) && !node.computed ? rootOf(child(node, 'object')) : node;
  return argumentsIn(written.subject)
    .filter((node) => isVariable(rootOf(node)) && isFixed(rootOf(node), written))
    .flatMap((node) =>
      partOf(node, written, reader).flatMap((part) => {
        const { value } = part;
        if (isPrimitive(value) && isVariable(node)) return [part];
        const isData = !isObject(value) || isArray(value) || isClassless(value);
        return isData ? [{ ...part, remark: AS_IT_IS_NOW }] : [];
      }),
    );
}

/** Returns the variables of `pattern` that no inner variable shadows. */
function variablesIn(pattern: Node, written: CallInScript, reader: Reader): Subexpression[] {
  return variablesBoundBy(pattern)
    .filter((variable) => bindingOf(variable, written)?.pattern === pattern)
    .flatMap((variable) => partOf(variable, written, reader))
    .map((part) => ({
      ...part,
      // `{ password: given }` makes `given` a secret.
      names: [...part.names, ...(keysTo(part.code, pattern) ?? [])],
    }));
}
