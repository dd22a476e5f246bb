import { isClassless, isObject } from '@tellwhy/equality/values';
import { isProxy, isSecretName, type Node, nameOfSurroundings } from '@tellwhy/print';
import type { Reader } from '../frame/reader.ts';
import { allIn, freeVariables, isMember, isVariable, keyOf, nameOf } from '../source/nodes.ts';
import type { Script } from '../source/script.ts';

/** Returns false for a value that is only noise, or that must never be shown. */
export function tellsSomething(
  node: Node,
  value: unknown,
  script: Script,
  reader: Reader,
): boolean {
  if (typeof value === 'function' || isProxy(value) || nameOfSurroundings(value) !== undefined)
    return false;
  if (isOfEnvironment(node, reader) || isCopyOfEnvironment(value)) return false;
  // The value of `Math.PI`, `NaN` or `Array.from('ab')` is plain from the code.
  if (freeVariables(node).every((variable) => isGlobal(variable, reader))) return false;
  return !(isVariable(node) && isModule(script.imports.get(nameOf(node)), value));
}

/** Whether `node` reads an environment variable, which may be a secret whatever its name is. */
export function isOfEnvironment(node: Node, reader: Reader): boolean {
  return allIn(node).some((inner) => {
    if (isMember(inner) && keyOf(inner) === 'env') return true;
    return isVariable(inner) && nameOfSurroundings(reader.valueOf(inner)?.value) === 'process.env';
  });
}

/**
 * Whether `value` comes from an environment variable, as after `const key = process.env.KEY`. Short
 * texts such as `test` are ignored, as they match by chance.
 */
function isCopyOfEnvironment(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return Object.entries(process.env).some(
    ([name, text = '']) =>
      text.length >= 8 && (isSecretName(name) ? value.includes(text) : value === text),
  );
}

function isGlobal(variable: Node, reader: Reader): boolean {
  const own = Object.getOwnPropertyDescriptor(globalThis, nameOf(variable));
  // A global that a test has added is enumerable, and the language's own are not.
  return (
    own?.enumerable === false &&
    (!('value' in own) ||
      Object.is(own.value, reader.valueOf(variable)?.value) ||
      own.value === undefined)
  );
}

/**
 * Whether an imported value is a whole module. A default export may be an object of functions,
 * which counts, or data, which does not.
 */
function isModule(imported: string | undefined, value: unknown): boolean {
  if (!isObject(value) || !isClassless(value)) return imported === '*' && !Array.isArray(value);
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  const functions = members.filter((member) => typeof member.value === 'function').length;
  return (
    imported === '*' || (functions > 0 && (imported === 'default' || functions === members.length))
  );
}
