import { isObject, isPrimitive } from '@tellwhy/equality/values';
import { type Variable, wishes } from '@tellwhy/journal';
import {
  BRIEF,
  contextTokens,
  isProxy,
  isSecretName,
  type Limits,
  nameOfSurroundings,
  textOf,
} from '@tellwhy/print';
import { inertCopy } from './inert-copy.ts';
import type { Scope } from './pauses.ts';
import { namesIn, type Written } from './source-lines.ts';

const MOST_VARIABLES = 8;
const SHORT: Limits = { ...BRIEF, value: 240, items: 10 };
const LONG: Limits = { ...BRIEF, value: 8000, items: 200, depth: 12 };

/** The variables of one frame as text, with those of its statement first. */
export function variablesIn(scopes: readonly Scope[], written: Written): Variable[] {
  const all = new Map<string, { value: unknown; isOwn: boolean }>();
  for (const { isOwn, variables } of scopes) {
    for (const [running, { value }] of Object.entries(
      Object.getOwnPropertyDescriptors(variables),
    )) {
      const name = writtenName(running, written);
      if (name !== undefined && !all.has(name)) all.set(name, { value, isOwn });
    }
  }
  const used = usedIn(written.statement, all.get('this')?.value);
  const inStatement = [...used.keys()].flatMap((name) => {
    const known = used.get(name) ?? all.get(name);
    return known === undefined ? [] : [[name, known.value] as const];
  });
  // A variable that is declared further down is `undefined` too, which says nothing.
  const others = [...all]
    .filter(([name, { isOwn, value }]) => isOwn && value !== undefined && !used.has(name))
    .map(([name, { value }]) => [name, value] as const);
  return [...inStatement, ...others]
    .filter(([name, value]) => saysSomething(value) && !isBeingDeclared(name, value, written))
    .slice(0, MOST_VARIABLES)
    .map(([name, value]) => printVariable(name, value));
}

/** Runs none of the user's code, and masks what the name marks as a secret. */
export function printVariable(expression: string, value: unknown): Variable {
  const print = (limits: Limits): string =>
    textOf(
      contextTokens(
        expression.replace(/^this\./, ''),
        inertCopy(value, limits.value, limits.items + 1),
        limits,
      ),
    );
  const short = print(SHORT);
  const whole = wishes.includes('html') && short.includes('…') ? print(LONG) : undefined;
  return { expression, value: short, whole };
}

/** Compilers rename a variable that shadows another: Babel to `_line`, and esbuild to `line2`. */
function writtenName(running: string, written: Written): string | undefined {
  const names = [running, running.replace(/^_+|[_$]?\d+$/g, '')];
  const name = names.find((it) => written.has(it));
  // `_a` and `_this` are a compiler's own.
  return name !== running && /^(?:.|this)$/.test(name ?? '') && running[0] === '_'
    ? undefined
    : name;
}

/** The names that a statement uses, in their order. A field of `this` comes with its value. */
function usedIn(statement: string, self: unknown): Map<string, { value: unknown } | undefined> {
  const code = statement.replace(/'[^'\n]*'|"[^"\n]*"|\/\/.*/g, '');
  const used = new Map<string, { value: unknown } | undefined>();
  for (const [path] of code.matchAll(
    /(?:\.\.\.|\??\.\s*)?[\p{ID_Continue}$]+(?:(?<=\bthis)\.\w+)?/gu,
  )) {
    const [name, field] = namesIn(path);
    if (name === undefined || /^\??\.(?!\.)/.test(path)) continue;
    const own = name === 'this' && field && isObject(self) && !isProxy(self);
    const member = own ? Object.getOwnPropertyDescriptor(self, field) : undefined;
    if (member !== undefined && 'value' in member)
      used.set(`this.${field}`, { value: member.value });
    else used.set(name, undefined);
  }
  return used;
}

function isBeingDeclared(name: string, value: unknown, { line }: Written): boolean {
  if (value !== undefined) return false;
  const declared = [...line.matchAll(/\b(?:const|let|var)\b([^=;]*)=/g)];
  return name === 'this' || declared.some(([, names]) => namesIn(names).includes(name));
}

/**
 * Returns false for functions, modules and the environment, which are never what a reader looks
 * for.
 */
function saysSomething(value: unknown): boolean {
  if (typeof value === 'function') return false;
  if (isPrimitive(value)) return true;
  if (isProxy(value) || nameOfSurroundings(value) !== undefined) return false;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return true;
  const members = Object.keys(Object(value))
    .slice(0, 50)
    .map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
  const functions = members.filter((member) => typeof member === 'function').length;
  return functions === 0 || (functions < members.length && functions < 10);
}

/** The texts that these scopes hold under a secret's name. Other variables may hold copies of them. */
export function secretsIn(scopes: readonly Scope[]): string[] {
  return scopes.flatMap(({ variables }) =>
    Object.keys(variables)
      .filter(isSecretName)
      .map((name) => Object.getOwnPropertyDescriptor(variables, name)?.value)
      .filter((value) => typeof value === 'string'),
  );
}
