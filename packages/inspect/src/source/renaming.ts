import type { Assertion } from './assertion.ts';
import { allIn, child, freeVariables, isMember, keyOf, nameOf } from './nodes.ts';

/**
 * Maps each variable in the written expression to the code that reads it in the running one. A
 * compiler turns an import into a member, and renames a variable that shadows another. The written
 * name would then find the outer variable, so a variable whose match is not certain is left out.
 */
export function runningNames({ written, running }: Assertion): Map<string, string> {
  if (running.subject === undefined) return new Map();
  const wanted = [...new Set(freeVariables(written.subject).map(nameOf))];
  const used = new Set(freeVariables(running.subject).map(nameOf));
  const added = [...used].filter((name) => !wanted.includes(name));
  const members = allIn(running.subject).filter(
    (node) => isMember(node) && added.includes(String(child(node, 'object').name)),
  );

  /** Finds the compiled name of an `import * as name` by the keys that are read from it. */
  const ownersOfKeysOf = (name: string): string[] => {
    const keys = allIn(written.subject)
      .filter((node) => isMember(node) && child(node, 'object').name === name)
      .map(keyOf);
    const reads = members.filter((member) => keys.includes(keyOf(member)));
    return [...new Set(reads.map((member) => nameOf(child(member, 'object'))))];
  };

  const matchesOf = (name: string): string[] => {
    const kin = wanted.filter((other) => stemOf(other) === stemOf(name));
    // With `row` and `row2` both in use, a renamed `row` may have become `row2`.
    if (used.has(name)) return kin.every((other) => used.has(other)) ? [name] : [];
    const renamed = kin.length === 1 ? added.filter((other) => stemOf(other) === stemOf(name)) : [];
    const imported = written.script.imports.get(name);
    if (imported === '*') return renamed.length > 0 ? renamed : ownersOfKeysOf(name);
    const reads = members.filter((member) => keyOf(member) === (imported ?? name));
    const codes = [...new Set(reads.map((member) => running.script.codeOf(member)))];
    // `_user` is the module of `import { user } from './user'`, and `_user.user` is the import.
    if (imported !== undefined && codes.length > 0) return codes;
    return renamed.length > 0 ? renamed : codes;
  };
  return new Map(
    wanted.flatMap((name): [string, string][] => {
      const matches = matchesOf(name);
      return matches.length === 1 ? [[name, matches[0]]] : [];
    }),
  );
}

/**
 * Returns the running name of a local variable that the running expression does not use. It
 * compares the declarations around the written and the running assertion.
 */
export function runningNameOfLocal(
  { written, running }: Assertion,
  name: string,
): string | undefined {
  const [before, after] = [written, running].map(
    ({ bindings }) => bindings.filter((binding) => binding.name === name).length,
  );
  const strangers = running.bindings.filter(
    ({ name: other, init }) =>
      stemOf(other) === stemOf(name) &&
      !written.bindings.some((binding) => binding.name === other) &&
      !(init && running.script.codeOf(init).includes('require(')),
  );
  if (strangers.length === 0) return before > 0 && before === after ? name : undefined;
  return strangers.length === 1 && before > after ? strangers[0].name : undefined;
}

/**
 * Returns `row` for the names that compilers give it: `_row`, `_row2`, `row_1`, `row2` and `row$1`.
 */
function stemOf(name: string): string {
  return name.replace(/^_+|[_$]?\d+$/g, '');
}
