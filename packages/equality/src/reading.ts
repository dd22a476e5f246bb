import { bounds, endlessIterator } from './bounds.ts';
import { push } from './intrinsics.ts';
import { type Fields, isSame } from './recognise.ts';

const ITERATOR: typeof Symbol.iterator = Symbol.iterator;

/** Two iterators that are read in step. What they gave is kept, as they may not give it again. */
export class Reading {
  readonly a: unknown[] = [];
  readonly b: unknown[] = [];
  /** False when reading on would use up a value that the user still holds. */
  readonly isRepeatable: boolean;

  #first: Iterator<unknown> | undefined;
  #second: Iterator<unknown> | undefined;

  private constructor(first: Iterator<unknown>, second: Iterator<unknown>, isRepeatable: boolean) {
    this.#first = first;
    this.#second = second;
    this.isRepeatable = isRepeatable;
  }

  static open(a: Fields, b: Fields): Reading | undefined {
    try {
      const first = iteratorOf(a);
      const second = iteratorOf(b);
      return new Reading(first, second, !isSame(first, a) && !isSame(second, b));
    } catch {
      // Jest compares such objects by their keys.
      return undefined;
    }
  }

  get isDone(): boolean {
    return this.#first === undefined && this.#second === undefined;
  }

  get isEven(): boolean {
    return this.a.length === this.b.length;
  }

  /** True when both sides have an item at `index`. Draws it if it is the next one. */
  has(index: number): boolean {
    if (index === this.a.length && this.isEven) this.draw();
    if (index >= bounds.maxItems && this.a.length > index && this.isEven) throw endlessIterator();
    return index < this.a.length && index < this.b.length;
  }

  draw(): void {
    this.#first = drawInto(this.a, this.#first);
    this.#second = drawInto(this.b, this.#second);
  }

  /** Makes do with the items drawn so far. */
  stop(): void {
    this.#first = undefined;
    this.#second = undefined;
  }
}

function iteratorOf(iterable: Fields): Iterator<unknown> {
  // When it is no iterable after all, this throws, and the caller is ready for that.
  return (iterable as unknown as Iterable<unknown>)[ITERATOR]();
}

/** Gives the iterator back until it ends. */
function drawInto(
  items: unknown[],
  iterator: Iterator<unknown> | undefined,
): Iterator<unknown> | undefined {
  const step = iterator?.next();
  if (step === undefined || step.done) return undefined;
  push(items, step.value);
  return iterator;
}
