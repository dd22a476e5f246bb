const KEY = Symbol.for('tellwhy.state');

type Holder = { [KEY]?: Map<string, unknown> };

/**
 * Returns the value stored under `name`, which all copies of Tellwhy in this global scope share.
 * Copies are common: Jest loads its `expect` twice in one test file, and again after
 * `resetModules`.
 */
export function globalState<T>(name: string, create: () => T): T {
  const holder: Holder = globalThis as Holder;
  const values = holder[KEY] ?? new Map<string, unknown>();
  // Not enumerable, so that checks for leaked globals do not see it.
  if (holder[KEY] === undefined) Object.defineProperty(holder, KEY, { value: values });
  if (!values.has(name)) values.set(name, create());
  // Each name is asked for in one place, so it always holds the same type.
  return values.get(name) as T;
}
