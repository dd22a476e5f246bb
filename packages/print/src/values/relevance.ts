import { isPrimitive } from '@tellwhy/equality/values';
import { ownValue } from './properties.ts';

// This file ranks the parts of a large value that is only shown as context, as not all of them fit.

/** The fields in which a response, a result or an error usually gives its reason. */
const TELLING =
  /^(?:status(?:Code)?|code|errors?|message|reason|issues|details?|cause|body|data|json|text|result|stderr)$/;

/** The fields that say how a value was fetched, and not what the result was. */
const PLUMBING = /^(?:[_$].*|headers?|rawHeaders|config|options|request|req|raw|socket)$/;

/** The headers that a server or its middleware adds to every response. */
const ROUTINE_HEADER =
  /^(?:date|etag|server|vary|connection|keep-alive|content-length|transfer-encoding|accept-ranges|last-modified|content-security-policy|cross-origin-.*|origin-agent-cluster|referrer-policy|strict-transport-security|x-(?:powered-by|content-type-options|dns-prefetch-control|download-options|frame-options|permitted-cross-domain-policies|xss-protection))$/i;

/** Keys beyond these are not ranked, so that the work does not grow with the record. */
const MAX_RANKED = 200;

export function isTelling(key: unknown): boolean {
  return typeof key === 'string' && TELLING.test(key);
}

/** Whether the last of `keys` names a routine header in the `headers` of a larger value. */
export function isRoutineHeader(keys: readonly unknown[]): boolean {
  const [owner, name] = keys.slice(-2);
  return (
    keys.length > 2 && owner === 'headers' && typeof name === 'string' && ROUTINE_HEADER.test(name)
  );
}

/** Sorts the first keys of an object so that the most relevant come first. It runs no getter. */
export function byRelevance(record: object, keys: readonly PropertyKey[]): PropertyKey[] {
  const rankOf = (key: PropertyKey): number => {
    const value = ownValue(record, key);
    if (typeof key !== 'string' || PLUMBING.test(key) || typeof value === 'function') return 4;
    // A primitive takes little room, so it goes before the objects of its rank.
    return (isTelling(key) ? 0 : 2) + (isPrimitive(value) ? 0 : 1);
  };
  const ranks = new Map(keys.slice(0, MAX_RANKED).map((key) => [key, rankOf(key)]));
  return [...ranks].sort(([, a], [, b]) => a - b).map(([key]) => key);
}
