import { isClassless, isObject } from '@tellwhy/equality/values';
import { isProxy, isSecretName, type Node, nameOfSurroundings } from '@tellwhy/print';
import type { Reader } from '../frame/reader.ts';
import { allIn, freeVariables, isMember, isVariable, keyOf, nameOf } from '../source/nodes.ts';
import type { Script } from '../source/script.ts';

/** False for what is only noise, and for what must never be shown. */
export function tellsSomething(
  node: Node,
  value: unknown,
  script: Script,
  reader: Reader,
): boolean {
  if (typeof value === 'function' || isProxy(value) || nameOfSurroundings(value) !== undefined)
    return false;
  if (isOfEnvironment(node, reader) || isCopyOfEnvironment(value)) return false;
  // Such as `Math.PI`, `NaN` or `Array.from('ab')`, which the code says already.
  if (freeVariables(node).every((variable) => isGlobal(variable, reader))) return false;
  return !(isVariable(node) && isModule(script.imports.get(nameOf(node)), value));
}

/** A part that is made of a variable of the environment may be a secret under any name. */
export function isOfEnvironment(node: Node, reader: Reader): boolean {
  return allIn(node).some((inner) => {
    if (isMember(inner) && keyOf(inner) === 'env') return true;
    return isVariable(inner) && nameOfSurroundings(reader.valueOf(inner)?.value) === 'process.env';
  });
}

/** As after `const key = process.env.KEY`. A short text, such as `test`, is the same by chance. */
function isCopyOfEnvironment(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return Object.entries(process.env).some(
    ([name, text = '']) =>
      text.length >= 8 && (isSecretName(name) ? value.includes(text) : value === text),
  );
}

function isGlobal(variable: Node, reader: Reader): boolean {
  const own = Object.getOwnPropertyDescriptor(globalThis, nameOf(variable));
  // What a test puts on the global object is listed there. The language's own is not.
  return (
    own?.enumerable === false &&
    (!('value' in own) ||
      Object.is(own.value, reader.valueOf(variable)?.value) ||
      own.value === undefined)
  );
}

/** A default export may be a module's worth of functions, or be data. */
function isModule(imported: string | undefined, value: unknown): boolean {
  if (!isObject(value) || !isClassless(value)) return imported === '*' && !Array.isArray(value);
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  const functions = members.filter((member) => typeof member.value === 'function').length;
  return (
    imported === '*' || (functions > 0 && (imported === 'default' || functions === members.length))
  );
}
