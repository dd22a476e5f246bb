import { Verbatim } from '../values/verbatim.ts';
import { doubt, type Printed } from './printed.ts';

const WORDS = new Map<string, unknown>([
  ['undefined', undefined],
  ['null', null],
  ['true', true],
  ['false', false],
  ['-0', -0],
]);

const DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/**
 * Builds values from parsed snapshots. Use one reviver for both sides of a comparison, so that they
 * share their classes and symbols. It throws if no value would be true to the text.
 */
export class Reviver {
  readonly #known = new Map<string, unknown>();

  revive({ text, opening, members = [] }: Printed): unknown {
    if (opening === undefined) return this.#leafOf(text);
    const name = opening.slice(0, -2);
    const values = members.map(({ value }) => this.revive(value));
    if (opening.endsWith('[')) return this.#named(name, values, Array);
    if (name === 'Set') return ofSize(new Set(values), values.length);
    const keys = members.map(({ key = doubt() }) =>
      name === 'Map' ? this.revive(key) : this.keyOf(key),
    );
    const entries = ofSize(new Map(keys.map((key, at) => [key, values[at]])), values.length);
    if (name === 'Map') return entries;
    // The comparison would mistake a field named `constructor` for the class.
    if (entries.has('constructor')) doubt();
    return this.#named(name, Object.fromEntries(entries), Object);
  }

  /** Turns the printed key of an object into a string or a symbol. */
  keyOf({ text }: Printed): PropertyKey {
    if (text.startsWith('"')) return text.slice(1, -1);
    return this.#once(`key ${text}`, () => Symbol(/\((.*)\)/.exec(text)?.[1]));
  }

  #leafOf(text: string): unknown {
    if (WORDS.has(text)) return WORDS.get(text);
    if (String(Number(text)) === text) return Number(text);
    if (/^(?:0|-?[1-9]\d*)n$/.test(text)) return BigInt(text.slice(0, -1));
    if (DATE.test(text) && new Date(text).toJSON() === text) return new Date(text);
    return stringIn(text) ?? new Verbatim(text);
  }

  #named(name: string, value: object, Base: new () => object): object {
    if (name === '' || name === Base.name) return value;
    const Class = this.#once(`${Base.name} ${name}`, () =>
      Object.defineProperty(class extends Base {}, 'name', { value: name }),
    );
    return Object.setPrototypeOf(value, Class.prototype);
  }

  #once<T>(id: string, make: () => T): T {
    if (!this.#known.has(id)) this.#known.set(id, make());
    return this.#known.get(id) as T;
  }
}

/** Returns undefined for a string that may have escapes, as the text does not say whether `escapeString` was on. */
function stringIn(text: string): string | undefined {
  return /^".*"$/s.test(text) && !/\\["\\]/.test(text) ? text.slice(1, -1) : undefined;
}

function ofSize<T extends { size: number }>(collection: T, size: number): T {
  return collection.size === size ? collection : doubt();
}
