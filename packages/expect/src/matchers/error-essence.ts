import { bounds, endless, host } from '@tellwhy/equality/runtime';
import { type Fields, isObject, isPrimitive } from '@tellwhy/equality/values';

// `toThrow(error)` does not use the equality engine. In Jest, an error with a cause is compared as
// the JSON of its own properties, and any other by its message alone.

const WHEREABOUTS = new Set(['stack', 'fileName', 'lineNumber']);

export function haveSameEssence(thrown: unknown, expected: Fields): boolean {
  if (isPrimitive(thrown)) return !hasCause(expected) && expected.message === undefined;
  // A value that is not a primitive can be read as `Fields`.
  const error = thrown as Fields;
  if (!hasCause(error) && !hasCause(expected)) return error.message === expected.message;
  if (hasCause(error) !== hasCause(expected)) return false;
  const [first, second] = [chainOf(error), chainOf(expected)].map(toJsonLines);
  return first.length === second.length && first.every((line, index) => line === second[index]);
}

/**
 * Copies the parts of `error` that `toThrow` compares with `other` into a plain object, for the
 * message.
 */
export function essenceOf(error: Fields, other: Fields): unknown {
  if (!hasCause(error) && !hasCause(other)) return { message: error.message };
  return chainOf(error).reduceRight((cause, link) => (isObject(link) ? { ...link, cause } : link));
}

function hasCause(error: Fields): boolean {
  if (host.jestMajor < 29) return false;
  return host.jestMajor < 30 ? error.cause instanceof Error : !!error.cause;
}

/**
 * Lists the properties of an error and of each of its causes. The list is flat, as the chain may be
 * very long.
 */
function chainOf(error: Fields): unknown[] {
  const links: unknown[] = [];
  const seen = new Set<unknown>();
  let link: unknown = error;
  for (; isObject(link) && !seen.has(link); link = link.cause) {
    if (seen.add(link).size > bounds.maxDepth) throw endless('maxDepth', 'the causes go on and on');
    const owner = link;
    const names = host.jestMajor < 30 ? ['message'] : Object.getOwnPropertyNames(owner).sort();
    const kept = names.filter((name) => name !== 'cause' && !WHEREABOUTS.has(name));
    links.push(Object.fromEntries(kept.map((name) => [name, owner[name]])));
    if (host.jestMajor < 30 ? !hasCause(owner) : !names.includes('cause')) return links;
  }
  return [...links, isObject(link) ? '[Circular]' : link];
}

function toJsonLines(links: unknown[]): (string | undefined)[] {
  const seen = new WeakSet<object>();
  const replace = (_key: string, value: unknown): unknown => {
    if (typeof value === 'bigint' || value === undefined) return String(value);
    if (!isObject(value)) return value;
    return seen.has(value) ? undefined : seen.add(value) && value;
  };
  // The innermost cause is written first, as `cause` sorts before most keys. That decides which
  // copy of a shared object is written.
  const lines = links.toReversed().map((link) => JSON.stringify(link, replace));
  return lines.filter((line) => line !== undefined);
}
