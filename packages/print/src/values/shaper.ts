import { attempt } from '@tellwhy/equality/runtime';
import { type Fields, isArray, isPrimitive } from '@tellwhy/equality/values';
import { count, type Limits } from '../output/size.ts';
import { lengthOf, type Token, token } from '../output/token.ts';
import type { ValuePrinter } from './kind.ts';
import { recordKind } from './kinds/record.ts';
import { kindOfValue } from './kinds.ts';
import { labelled, leaf, onOneLine, type Shape } from './layout.ts';
import { nameOfClass, tidyName } from './names.ts';
import { printKey, printPrimitive } from './primitives.ts';
import { ownValue, shownKeysOf } from './properties.ts';
import { holdsSecrets, isSecretName, isSecretUnder, MASK, maskText } from './secrets.ts';
import { isProxy, nameOfSurroundings } from './surroundings.ts';

/** Masking shortens a text, so more of it is masked than there is room for. */
const MASKED_BEYOND = 5000;

type ValueLimits = Omit<Limits, 'bytes' | 'differences' | 'lines'>;

/** Turns one value into a shape. It stops when its room is used up, however large the value. */
export class Shaper implements ValuePrinter {
  readonly #limits: ValueLimits;
  readonly #ancestors: unknown[] = [];
  /** The keys that lead to the value in hand. */
  readonly #keys: unknown[] = [];
  /** The secret name above a list or a record whose members are all secret. */
  #vault: unknown;
  #showsSecrets: boolean;
  #room: number;

  constructor(limits: ValueLimits) {
    this.#limits = limits;
    this.#room = limits.value;
    this.#showsSecrets = limits.showsSecrets === true;
  }

  /** A text inside a structure leaves room for its neighbours. */
  get room(): number {
    const share = this.#ancestors.length > 0 ? this.#limits.value / 4 : this.#limits.value;
    return Math.max(20, Math.floor(Math.min(this.#room, share)));
  }

  shape(value: unknown): Shape {
    if (this.#hides(this.#vault, value)) return this.leaf(token(MASK, 'muted'));
    if (isPrimitive(value)) return this.leaf(...printPrimitive(value, this.room));
    if (this.#ancestors.includes(value)) return this.leaf(token('[Circular]', 'muted'));
    const closed =
      this.#limits.isUntouched && (nameOfSurroundings(value) ?? (isProxy(value) && 'Proxy'));
    if (closed) return this.leaf(token(`[${closed}]`, 'muted'));
    this.#ancestors.push(value);
    // Not a primitive, so it has keys.
    const object = value as Fields;
    const shape =
      attempt(() => kindOfValue(object).show(object, this)) ??
      attempt(() => recordKind.show(object, this));
    this.#ancestors.pop();
    return shape ?? this.leaf(token(`[unreadable ${nameOfClass(object)}]`, 'muted'));
  }

  leaf(...tokens: Token[]): Shape {
    this.#room -= lengthOf(tokens) + 2;
    return { head: tokens };
  }

  mask(text: string): string {
    if (this.#showsSecrets) return text;
    const end = this.room + MASKED_BEYOND;
    return maskText(text.slice(0, end)) + text.slice(end);
  }

  call(name: string, argument: unknown): Shape {
    const isSecret = this.#hides(this.#keys.at(-1), argument) || this.#hides(this.#vault, argument);
    const inside = isSecret
      ? [token(MASK, 'muted')]
      : printPrimitive(typeof argument === 'string' ? this.mask(argument) : argument, this.room);
    return this.leaf(token(tidyName(name), 'class'), token('('), ...inside, token(')'));
  }

  under(key: unknown, value: unknown): Shape {
    // `errors.password` says what is wrong with a password, and is often the very reason.
    const owner = this.#keys.at(-1);
    const isSecret = isSecretName(key) && !(typeof owner === 'string' && /errors$/i.test(owner));
    if (isSecret && this.#hides(key, value)) return this.leaf(token(MASK, 'muted'));
    const vault = this.#vault;
    if (isSecret && attempt(() => holdsSecrets(key, value))) this.#vault = key;
    this.#keys.push(key);
    const shape = this.shape(typeof value === 'string' ? this.mask(value) : value);
    this.#keys.pop();
    this.#vault = vault;
    return shape;
  }

  field(object: Fields, key: PropertyKey): Shape {
    const label = [...this.leaf(...printKey(key)).head, token(': ')];
    if (this.#limits.isUntouched && Object.getOwnPropertyDescriptor(object, key)?.get)
      return labelled(label, this.leaf(token('[getter]', 'muted')));
    const shape = attempt(() => this.under(nameOfField(object, key), object[key]));
    return labelled(label, shape ?? this.leaf(token('[getter throws]', 'muted')));
  }

  record(name: string, object: Fields, keys: readonly PropertyKey[] = shownKeysOf(object)): Shape {
    const fields = lazily(keys, (key: PropertyKey) => this.field(object, key));
    return this.group(name, '{}', fields, keys.length);
  }

  members(name: string, brackets: string, members: object, size: number | undefined): Shape {
    const shapes = lazily(members, (member) => this.shape(member));
    return this.group(name, brackets, shapes, size);
  }

  entries(name: string, entries: object, size: number | undefined): Shape {
    const shapes = lazily(entries, (entry) => {
      if (!isArray(entry)) return this.shape(entry);
      const key = onOneLine(this.shape(entry[0]));
      return labelled([...key, token(' => ')], this.under(entry[0], entry[1]));
    });
    return this.group(name, '{}', shapes, size);
  }

  group(name: string, brackets: string, makers: Iterable<() => Shape>, size?: number): Shape {
    const head = [token(name === '' ? '' : `${name} `, 'class'), token(brackets[0])];
    this.#room -= name.length + 4;
    const isTooDeep = this.#ancestors.length > this.#limits.depth;
    const parts: Shape[] = [];
    for (const make of makers) {
      if (isTooDeep || this.#room <= 0 || parts.length >= this.#limits.items) {
        const left = parts.length === 0 ? 0 : Math.max(0, (size ?? 0) - parts.length);
        parts.push(leaf(token(left === 0 ? '…' : `… ${count(left, 'more item')}`, 'muted')));
        break;
      }
      parts.push(make());
    }
    return { head, parts, close: brackets[1] };
  }

  withSecrets(areShown: boolean, draw: () => Shape): Shape {
    const before = this.#showsSecrets;
    this.#showsSecrets = areShown;
    try {
      return draw();
    } finally {
      this.#showsSecrets = before;
    }
  }

  #hides(name: unknown, value: unknown): boolean {
    return !this.#showsSecrets && isSecretUnder(name, value);
  }
}

/** In `{ name: 'Authorization', value }`, the value goes by the name beside it. */
function nameOfField(object: Fields, key: PropertyKey): unknown {
  if (key !== 'value') return key;
  return [ownValue(object, 'name'), ownValue(object, 'key')].find(isSecretName) ?? key;
}

function* lazily<T>(items: object, shape: (item: T) => Shape): Generator<() => Shape> {
  // Its kind recognised it as a collection.
  for (const item of items as Iterable<T>) yield () => shape(item);
}
