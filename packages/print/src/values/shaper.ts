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
import { byRelevance, isRoutineHeader, isTelling } from './relevance.ts';
import { hasContent, isSecretKey, isSecretName, isSecretUnder, MASK } from './secrets.ts';
import { maskText } from './secrets-in-text.ts';
import { isProxy, nameOfSurroundings } from './surroundings.ts';

/** Masking shortens a text, so this many characters beyond the available room are masked too. */
const MASKED_BEYOND = 5000;

/**
 * Each field of an object leaves `KEPT_PER_FIELD` of the room for each later field, up to
 * `MOST_KEPT_FOR` of them.
 */
const [KEPT_PER_FIELD, MOST_KEPT_FOR] = [0.15, 3];

type ValueLimits = Omit<Limits, 'bytes' | 'differences' | 'lines'>;

/** Turns one value into a shape. It stops when its room is used up, however large the value. */
export class Shaper implements ValuePrinter {
  readonly #limits: ValueLimits;
  readonly #ancestors: unknown[] = [];
  /** The keys that lead to the value being printed. */
  readonly #keys: unknown[] = [];
  /** Whether the value being printed lies under a secret's name, at any depth. */
  #isInSecret: boolean;
  #showsSecrets: boolean;
  #room: number;

  constructor(limits: ValueLimits) {
    this.#limits = limits;
    this.#room = limits.value;
    this.#isInSecret = limits.isSecret === true;
    this.#showsSecrets = limits.showsSecrets === true;
  }

  /**
   * How many characters a string may have. A nested one gets a quarter of the limit, unless its key
   * is one such as `message`.
   */
  get room(): number {
    const { value, sharesRoom } = this.#limits;
    const isWhole = this.#ancestors.length === 0 || (sharesRoom && isTelling(this.#keys.at(-1)));
    const share = isWhole ? value : value / 4;
    return Math.max(20, Math.floor(Math.min(this.#room, share)));
  }

  get isUntouched(): boolean {
    return this.#limits.isUntouched === true;
  }

  shape(value: unknown): Shape {
    if (this.#masksAll && hasContent(value)) return this.leaf(token(MASK, 'muted'));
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
    // A value printed as one piece of text, such as a date or a DOM node, can only be masked as a
    // whole.
    const isText = shape !== undefined && (shape.parts === undefined || shape.isMarkup);
    if (this.#masksAll && isText && typeof value !== 'function')
      return this.call(nameOfClass(object), MASK);
    return shape ?? this.leaf(token(`[unreadable ${nameOfClass(object)}]`, 'muted'));
  }

  leaf(...tokens: Token[]): Shape {
    this.#room -= lengthOf(tokens) + 2;
    return { head: tokens };
  }

  mask(text: string): string {
    if (this.#showsSecrets) return text;
    if (this.#isInSecret && text !== '') return MASK;
    const end = this.room + MASKED_BEYOND;
    return maskText(text.slice(0, end)) + text.slice(end);
  }

  call(name: string, argument: unknown): Shape {
    const inside = this.#masksAll
      ? [token(MASK, 'muted')]
      : printPrimitive(typeof argument === 'string' ? this.mask(argument) : argument, this.room);
    return this.leaf(token(tidyName(name), 'class'), token('('), ...inside, token(')'));
  }

  under(key: unknown, value: unknown): Shape {
    const isSecret = isSecretKey(key, this.#keys.at(-1));
    if (isSecret && !this.#showsSecrets && isSecretUnder(key, value))
      return this.leaf(token(MASK, 'muted'));
    const wasInSecret = this.#isInSecret;
    if (isSecret && !isPrimitive(value)) this.#isInSecret = true;
    this.#keys.push(key);
    const shape = this.shape(typeof value === 'string' ? this.mask(value) : value);
    this.#keys.pop();
    this.#isInSecret = wasInSecret;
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
    if (this.#limits.sharesRoom) return this.#relevantFields(name, object, keys);
    const fields = lazily(keys, (key: PropertyKey) => this.field(object, key));
    return this.group(name, '{}', fields, keys.length);
  }

  /**
   * Prints an object, giving room to its most relevant fields first, but not all to one. The fields
   * keep their own order.
   */
  #relevantFields(name: string, object: Fields, keys: readonly PropertyKey[]): Shape {
    const ranked = byRelevance(object, keys).filter((key) => !this.#isRoutine(key));
    const drawn = new Map<PropertyKey, Shape>();
    const fields = lazily(ranked, (key: PropertyKey) => {
      const later = Math.min(ranked.length - drawn.size - 1, MOST_KEPT_FOR);
      const kept = Math.floor(this.#room * KEPT_PER_FIELD * (isTelling(key) ? later / 3 : later));
      this.#room -= kept;
      const shape = this.field(object, key);
      this.#room += kept;
      drawn.set(key, shape);
      return shape;
    });
    const { head, close } = this.group(name, '{}', fields);
    const parts = keys.flatMap((key) => drawn.get(key) ?? []);
    if (parts.length < keys.length) parts.push(leftOut(parts.length, keys.length));
    return { head, parts, close };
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
        parts.push(leftOut(parts.length, size));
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

  get #masksAll(): boolean {
    return this.#isInSecret && !this.#showsSecrets;
  }

  #isRoutine(key: unknown): boolean {
    return this.isUntouched && isRoutineHeader([...this.#keys, key]);
  }
}

function leftOut(shown: number, size = 0): Shape {
  const left = shown === 0 ? 0 : Math.max(0, size - shown);
  return leaf(token(left === 0 ? '…' : `… ${count(left, 'more item')}`, 'muted'));
}

/**
 * Returns the name that decides whether a field is a secret. In `{ name: 'Authorization', value }`,
 * that is the `name`.
 */
function nameOfField(object: Fields, key: PropertyKey): unknown {
  if (key !== 'value') return key;
  return [ownValue(object, 'name'), ownValue(object, 'key')].find(isSecretName) ?? key;
}

function* lazily<T>(items: object, shape: (item: T) => Shape): Generator<() => Shape> {
  // The calling kind has checked that it is iterable.
  for (const item of items as Iterable<T>) yield () => shape(item);
}
