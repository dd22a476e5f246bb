import { isPrimitive } from '@tellwhy/equality/values';
import { nameOfSurroundings, Verbatim } from '@tellwhy/print';

// A browser has no such module, and nothing is watched there.
const types = globalThis.process?.getBuiltinModule?.('util').types;

/** The printer would call these, and they may be the user's. */
const HOOKS =
  /^(?:toJSON|toString|valueOf|inspect|constructor|asymmetricMatch|toAsymmetricMatcher)$/;

/** Of Node's requests and responses, only these fields say anything. */
const TELLING: Partial<Record<string, readonly string[]>> = {
  IncomingMessage: ['method', 'url', 'statusCode', 'params', 'body'],
  ServerResponse: ['statusCode'],
  ClientRequest: ['method', 'path'],
  Socket: [],
  Server: [],
};

/**
 * A copy of `value` that can be printed without running any of the user's code: it has no proxy, no
 * getter that does anything, and no method. It holds up to `size` values, and `items` of each collection.
 */
export function inertCopy(value: unknown, size: number, items: number): unknown {
  const copies = new Map<unknown, unknown>();
  const unfilled: (() => void)[] = [];
  let room = size;
  const copy = (part: unknown): unknown => {
    room--;
    if (isPrimitive(part) || copies.has(part)) return isPrimitive(part) ? part : copies.get(part);
    if (room < 0) return new Verbatim('…');
    const { shell, fill } = shellOf(part as object, items, copy);
    copies.set(part, shell);
    if (fill !== undefined) unfilled.push(fill);
    return shell;
  };
  const root = copy(value);
  // The copy is filled level by level, so that one large field does not take all the room.
  for (const fill of unfilled) fill();
  return root;
}

interface Shell {
  readonly shell: unknown;
  readonly fill?: () => void;
}

function shellOf(value: object, items: number, copy: (part: unknown) => unknown): Shell {
  const owners = ownersOf(value);
  const closed = owners === undefined ? 'Proxy' : nameOfSurroundings(value);
  if (owners === undefined || closed !== undefined) return { shell: new Verbatim(`[${closed}]`) };
  if (typeof value === 'function')
    return { shell: new Verbatim(`[Function ${textAt([value], 'name') || 'anonymous'}]`) };
  if (types.isDate(value)) return { shell: new Date(Date.prototype.getTime.call(value)) };
  if (types.isMap(value) || types.isSet(value)) return collectionShell(value, items, copy);
  if (Array.isArray(value)) {
    const shell: unknown[] = [];
    shell.length = value.length;
    const indices = Array.from({ length: Math.min(value.length, items) }, (_, index) => index);
    return { shell, fill: () => copyFields(value, shell, indices.map(String), copy) };
  }

  const classes = owners.slice(1).map((owner) => textAt([dataAt([owner], 'constructor')], 'name'));
  const isPlatforms =
    types.isRegExp(value) ||
    ArrayBuffer.isView(value) ||
    textAt(owners.slice(1, 2), Symbol.toStringTag) !== '';
  if (isPlatforms) return { shell: value };
  const isError = classes.includes('Error');
  const name = classes.find((it) => it !== '') ?? 'Object';
  const shell = isError ? new Error(textAt(owners, 'message')) : {};
  if (name !== 'Object') {
    const made = Object.defineProperty(() => {}, 'name', { value: name });
    Object.setPrototypeOf(
      shell,
      Object.create(Object.getPrototypeOf(shell), { constructor: { value: made } }),
    );
  }
  const keys =
    classes.map((it) => TELLING[it]).find(Array.isArray) ?? Object.keys(value).slice(0, 10 * items);
  return { shell, fill: () => copyFields(value, shell, keys, copy) };
}

function collectionShell(value: object, items: number, copy: (part: unknown) => unknown): Shell {
  const Kind = types.isMap(value) ? Map : Set;
  const shell: Map<unknown, unknown> | Set<unknown> = Kind === Map ? new Map() : new Set();
  const fill = (): void => {
    let left = items;
    for (const [key, member] of Reflect.apply(Kind.prototype.entries, value, [])) {
      if (left-- === 0) break;
      if (shell instanceof Map) shell.set(copy(key), copy(member));
      else shell.add(copy(member));
    }
    Object.defineProperty(shell, 'size', { value: Reflect.get(Kind.prototype, 'size', value) });
  };
  return { shell, fill };
}

function copyFields(
  from: object,
  to: object,
  keys: readonly string[],
  copy: (part: unknown) => unknown,
): void {
  for (const key of keys) {
    const field = Object.getOwnPropertyDescriptor(from, key);
    if (field === undefined || (HOOKS.test(key) && !isPrimitive(field.value))) continue;
    const content = 'value' in field ? { value: copy(field.value) } : { get: () => undefined };
    Object.defineProperty(to, key, { ...content, enumerable: true });
  }
}

/** The value and its prototypes. Returns undefined if one of them is a proxy. */
function ownersOf(value: object): object[] | undefined {
  const owners: object[] = [];
  for (let at = value; at !== null; at = Object.getPrototypeOf(at)) {
    if (types.isProxy(at)) return undefined;
    owners.push(at);
  }
  return owners;
}

function dataAt(owners: readonly unknown[], key: PropertyKey): unknown {
  const fields = owners.map((owner) =>
    isPrimitive(owner) || types.isProxy(owner)
      ? undefined
      : Object.getOwnPropertyDescriptor(owner, key),
  );
  return fields.find((field) => field !== undefined)?.value;
}

function textAt(owners: readonly unknown[], key: PropertyKey): string {
  const text = dataAt(owners, key);
  return typeof text === 'string' ? text : '';
}
