import { globalState } from '@tellwhy/equality/runtime';
import { checkTarget, configurableDescriptor, patch, put } from './patches.ts';
import { registry } from './registry.ts';
import type { Replaced } from './types.ts';

const replacements = globalState(
  'replacements',
  () => new WeakMap<object, Map<PropertyKey, Replaced>>(),
);

/**
 * Gives a property another value until it is restored.
 *
 * @example
 * const env = replaceProperty(process, 'env', { TZ: 'UTC' });
 * env.restore();
 */
export function replaceProperty<T extends object, K extends keyof T>(
  object: T,
  key: K,
  value: T[K],
): Replaced<T[K]>;
export function replaceProperty(object: object, key: PropertyKey, value: unknown): Replaced {
  checkTarget('replaceProperty', object, key);
  refuseCode(configurableDescriptor(object, key), String(key));

  const active = replacements.get(object) ?? new Map<PropertyKey, Replaced>();
  const earlier = active.get(key);
  if (earlier !== undefined && registry.restorers.has(earlier.restore))
    return earlier.replaceValue(value);

  const own = Object.getOwnPropertyDescriptor(object, key);
  const assign = (next: unknown): void => {
    object[key] = next;
  };
  const replaced: Replaced = {
    replaceValue(next: unknown): Replaced {
      assign(next);
      return replaced;
    },
    restore: patch(
      object,
      key,
      () => assign(value),
      () => put(object, key, own),
    ),
  };
  replacements.set(object, active.set(key, replaced));
  return replaced;
}

function refuseCode({ get, set, value }: PropertyDescriptor, key: string): void {
  const refusal = (reason: string, access: string): TypeError =>
    new TypeError(
      `Cannot replace the \`${key}\` property because it ${reason}. Use spyOn(object, '${key}'${access}).`,
    );
  if (get !== undefined) throw refusal('has a getter', ", 'get'");
  if (set !== undefined) throw refusal('has a setter', ", 'set'");
  if (typeof value === 'function') throw refusal('is a function', '');
}
