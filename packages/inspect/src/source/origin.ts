import { Excerpts, type Node, startsAssertion } from '@tellwhy/print';
import type { Assertion, CallInScript } from './assertion.ts';
import { type Binding, bindingsIn } from './bindings.ts';
import { allIn, children, freeVariables, isCall, isFunction, nameOf } from './nodes.ts';
import { calledName } from './way-out.ts';

/** The expression that gave the variable in `expect(variable)` its value. */
export interface Origin {
  /** The assertion, with that expression as its subject. */
  readonly assertion: Assertion;
  /** Whether nothing but other assertions has run since. */
  readonly isFresh: boolean;
  /** The variables that the code since then has used, and whose objects it may have changed. */
  readonly touched: readonly string[];
}

const ACTS = /Call|New|Await|Yield|Assignment|Update|Tagged/;
const LOOP = /^(?:For(?:In|Of)?|While|DoWhile)Statement$/;

/** The declaration of `variable`, as the assertion sees it. */
export function bindingOf(variable: Node, { bindings }: Assertion['running']): Binding | undefined {
  return bindings.find(({ name }) => name === nameOf(variable));
}

/** Whether `variable` is declared in this file, and never gets a second value. */
export function isFixed(variable: Node, written: CallInScript): boolean {
  const binding = bindingOf(variable, written);
  return (
    binding !== undefined && (binding.kind === 'const' || written.script.isFixed(binding.name))
  );
}

/**
 * Returns undefined if the variable may have changed, or if a name in its expression now means
 * another variable.
 */
export function originOf({ written, running }: Assertion): Origin | undefined {
  const binding = bindingOf(written.subject, written);
  const init = binding?.init;
  if (binding === undefined || init === undefined) return undefined;
  const inner = written.nodes.slice(0, written.nodes.indexOf(binding.scope));
  const hidden = bindingsIn(inner).map(({ name }) => name);
  if (freeVariables(init).some((variable) => hidden.includes(nameOf(variable)))) return undefined;

  const acts = actsBetween(init, written, binding.scope);
  const isFresh =
    acts.length === 0 &&
    !inner.some((node) => isFunction(node) || LOOP.test(node.type)) &&
    // Further away than this, `Excerpts` has emptied the blocks, so their code cannot be checked.
    written.subject.start - init.end <= Excerpts.REACH;
  if (!isFresh && !isFixed(written.subject, written)) return undefined;
  // A compiler for old engines takes a destructuring apart.
  const twin = running.subject && bindingOf(running.subject, running);
  const subject = twin?.pattern.type === binding.pattern.type ? twin.init : undefined;
  return {
    assertion: { written: { ...written, subject: init }, running: { ...running, subject } },
    isFresh,
    touched: acts.flatMap((act) => freeVariables(act)).map(nameOf),
  };
}

function actsBetween(init: Node, { script, subject }: CallInScript, scope: Node): Node[] {
  const onlyLooks = (code: string): boolean => code.startsWith('console.') || startsAssertion(code);
  return allIn(scope)
    .filter(({ start, end, type }) => start >= init.end && end <= subject.start && ACTS.test(type))
    .filter((node) => !(isCall(node) && onlyLooks(script.codeOf(node))));
}

/** The names and patterns that hold the current rows of the loops around an assertion. */
export function rowsAround({ nodes, bindings }: CallInScript): Node[] {
  return nodes.flatMap((node, index) => {
    if (LOOP.test(node.type))
      return bindings.filter(({ scope }) => scope === node).map(({ pattern }) => pattern);
    const owner = nodes[index + 1];
    const isCallback =
      isFunction(node) && isCall(owner) && /^(?:forEach|map)$/.test(calledName(owner) ?? '');
    return isCallback ? children(node, 'params').slice(0, 1) : [];
  });
}
