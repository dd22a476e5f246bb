import { type Fields, isSame } from './recognise.ts';
import type { Rules } from './rules.ts';
import { bounds, endlessIterator } from './runtime/bounds.ts';
import { OwnMap, push } from './runtime/intrinsics.ts';

const ITERATOR: typeof Symbol.iterator = Symbol.iterator;

/** One iterator, and the items that it has given. */
class Source {
  readonly items: unknown[] = [];
  /**
   * False when the iterable is its own iterator, so that reading more would use up the user's
   * value.
   */
  readonly isRepeatable: boolean;
  iterator: Iterator<unknown> | undefined;

  constructor(iterable: Fields) {
    // This throws if the value is not iterable after all. `Readings.start` catches that.
    this.iterator = (iterable as unknown as Iterable<unknown>)[ITERATOR]();
    this.isRepeatable = !isSame(this.iterator, iterable);
  }

  draw(): void {
    const step = this.iterator?.next();
    if (step === undefined || step.done) this.iterator = undefined;
    else push(this.items, step.value);
  }
}

/** Two iterators that are read in step. Their items are kept, as they may not give them again. */
export class Reading {
  readonly received: unknown[];
  readonly expected: unknown[];
  readonly #first: Source;
  readonly #second: Source;

  /** The two are read in Jest's order, which matters when both sides are the same iterator. */
  constructor(received: Fields, expected: Fields, { expectedFirst }: Rules) {
    this.#first = new Source(expectedFirst ? expected : received);
    this.#second = new Source(expectedFirst ? received : expected);
    this.received = (expectedFirst ? this.#second : this.#first).items;
    this.expected = (expectedFirst ? this.#first : this.#second).items;
  }

  get isRepeatable(): boolean {
    return this.#first.isRepeatable && this.#second.isRepeatable;
  }

  get isDone(): boolean {
    return this.#first.iterator === undefined && this.#second.iterator === undefined;
  }

  get isEven(): boolean {
    return this.received.length === this.expected.length;
  }

  /**
   * True when both sides have an item at `index`. Reads it from the iterators if it is the next
   * one.
   */
  has(index: number): boolean {
    if (index === this.received.length && this.isEven) this.draw();
    const isThere = index < this.received.length && index < this.expected.length;
    if (isThere && index >= bounds.maxItems && this.isEven) throw endlessIterator();
    return isThere;
  }

  draw(): void {
    this.#first.draw();
    this.#second.draw();
  }

  /** Treats both iterators as ended, so that only the items read so far are compared. */
  stop(): void {
    this.#first.iterator = undefined;
    this.#second.iterator = undefined;
  }
}

/**
 * The items that a comparison has read from iterators, kept because its explanation cannot read
 * them again.
 */
export class Readings {
  #byPair: Map<unknown, Map<unknown, Reading>> | undefined = undefined;

  find(received: Fields, expected: Fields): Reading | undefined {
    return this.#byPair?.get(received)?.get(expected);
  }

  start(received: Fields, expected: Fields, rules: Rules): Reading | undefined {
    let reading: Reading;
    try {
      reading = new Reading(received, expected, rules);
    } catch {
      // Jest compares objects that cannot be iterated by their keys.
      return undefined;
    }
    this.#byPair ??= new OwnMap();
    this.#byPair.set(received, (this.#byPair.get(received) ?? new OwnMap()).set(expected, reading));
    return reading;
  }
}
