import { type Fields, tagOf } from '@tellwhy/equality/values';

const INSTEAD =
  'Mock the module with your runner (jest.mock, jest.unstable_mockModule, vi.mock or mock.module), or pass the function to the code that calls it.';

/**
 * Says why an export of a module cannot be replaced, and what to do. Returns undefined for any
 * other object.
 */
export function adviceOnExport(object: Fields, key: PropertyKey): string | undefined {
  const name = `\`${String(key)}\``;
  if (tagOf(object) === '[object Module]')
    return `${name} is an export of an ES module, whose namespace cannot be changed. ${INSTEAD}`;
  return Object.hasOwn(object, '__esModule')
    ? `${name} is an export of a compiled ES module, and the compiler made it read-only. ${INSTEAD}`
    : undefined;
}

/** Adds the reason and a remedy to the engine's error for a property that cannot be replaced. */
export function refusalToReplace(object: Fields, key: PropertyKey, thrown: unknown): unknown {
  const own = Object.getOwnPropertyDescriptor(object, key);
  const isLocked = own === undefined ? !Object.isExtensible(object) : !own.configurable;
  if (!isLocked || tagOf(thrown) !== '[object Error]') return thrown;
  const advice =
    adviceOnExport(object, key) ??
    (Object.isExtensible(object)
      ? `\`${String(key)}\` is read-only and not configurable. Pass a mock to the code that calls it.`
      : 'The object is frozen or sealed. Spy on a copy of it, or pass a mock to the code that uses it.');
  // The tag was checked above.
  return new TypeError(`${(thrown as Error).message}\n\n${advice}`);
}
