/** Vitest takes about as long for this many steps as the core takes to load. */
const MAX_STEPS = 5000;

/** Vitest's recursion is safe to about ten times this depth. */
const MAX_DEPTH = 200;

// These are read at load, because tests spy on built-ins.
const { getOwnPropertyDescriptor, keys, prototype: OBJECT, getPrototypeOf } = Object;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const [SET, MAP] = [Set.prototype, Map.prototype];
const lengthOf = getOwnPropertyDescriptor(getPrototypeOf(Uint8Array.prototype), 'length')?.get;
const { forEach: eachOfSet } = SET;
const { forEach: eachOfMap } = MAP;

/**
 * Whether Vitest would be very slow or overflow the stack in comparing `value` with a similar one.
 * The walk counts the steps that Vitest would take. It enters no proxy and calls no getter, so it
 * has no side effects.
 */
export function isHeavy(value: unknown, isProxy: (value: unknown) => boolean): boolean {
  if (!isComposite(value)) return false;
  const path: object[] = [];
  let steps = 0;

  const visit = (part: unknown): void => {
    if (++steps > MAX_STEPS || !isComposite(part) || isProxy(part) || path.includes(part)) return;
    if (path.push(part) > MAX_DEPTH) steps = MAX_STEPS + 1;
    else enter(part);
    path.pop();
  };

  const enter = (object: object): void => {
    const prototype = getPrototypeOf(object);
    if (prototype !== OBJECT && isView(object)) steps += lengthOf?.call(object) ?? 0;
    else if (prototype === SET || prototype === MAP) {
      // Each member that is an object is tried against all the others.
      let objects = 0;
      (prototype === SET ? eachOfSet : eachOfMap).call(object, (item: unknown, key: unknown) => {
        if (isComposite(key)) steps += 2 * objects++;
        visit(item);
      });
    } else if (isArray(object) && object.length > MAX_STEPS) steps += object.length;
    else for (const key of keys(object)) visit(getOwnPropertyDescriptor(object, key)?.value);
  };

  try {
    visit(value);
  } catch {
    // A value has the prototype of a collection without being one, or is a module that is still
    // loading.
    return false;
  }
  return steps > MAX_STEPS;
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
