import { types } from 'node:util';
import { AsymmetricMatcher } from '@tellwhy/asymmetric';
import { bounds, endless } from '@tellwhy/equality/runtime';
import { type Fields, isArray, isDomNode, isObject, keysOf, tagOf } from '@tellwhy/equality/values';
import { isMockFunction } from '@tellwhy/mock';
import type { Serializers } from '@tellwhy/snapshot';
import { nativeMatcherFor } from './asymmetric.ts';
import type { BunTest } from './host.ts';

const MARK = 'tellwhy:serialized:';
const MARKED = new RegExp(`"${MARK}(\\d+)"`, 'g');

/**
 * Prepares one value for Bun's formatter, which knows neither our mocks, our asymmetric matchers
 * nor the serializers that were added to our `expect`.
 */
export class StandIns {
  readonly #bun: BunTest;
  readonly #serializers: Serializers;
  /**
   * The values that a serializer accepts. In the copy, each is replaced by a mark with its index.
   */
  readonly #serialized: unknown[] = [];
  /** The copy of each container, in the order in which they are to be filled. */
  readonly #twins = new Map<Fields, object>();
  #isNeeded = false;

  constructor(bun: BunTest, serializers: Serializers) {
    this.#bun = bun;
    this.#serializers = serializers;
  }

  /** A copy of `value` with the stand-ins in it, or `value` itself if it needs none. */
  putInto(value: unknown): unknown {
    const root = this.#standInFor(value);
    for (const [original, twin] of this.#twins) {
      if (this.#twins.size > bounds.maxItems)
        throw endless('maxItems', 'the snapshot goes on and on');
      this.#fill(twin, original);
    }
    return this.#isNeeded ? root : value;
  }

  /** Replaces the marks in what Bun wrote by the text of the serializers. */
  fillIn(printed: string): string {
    if (this.#serialized.length === 0) return printed;
    return printed.replace(MARKED, (_, index, at: number, text: string) => {
      const [indentation] = /^ */.exec(text.slice(text.lastIndexOf('\n', at) + 1, at)) ?? [''];
      return this.#serializers.write(this.#serialized[index], indentation);
    });
  }

  #standInFor(value: unknown): unknown {
    const replacement = this.#replacementFor(value);
    if (replacement !== undefined) {
      this.#isNeeded = true;
      return replacement;
    }
    if (!isObject(value)) return value;
    const twin = this.#twins.get(value) ?? emptyTwinOf(value);
    if (twin !== undefined) this.#twins.set(value, twin);
    return twin ?? value;
  }

  #replacementFor(value: unknown): unknown {
    if (this.#serializers.takes(value)) return MARK + (this.#serialized.push(value) - 1);
    if (typeof value === 'function' && isMockFunction(value)) return this.#bun.mock();
    if (!(value instanceof AsymmetricMatcher)) return undefined;
    return nativeMatcherFor(value, this.#bun.expect, (sample) => this.#standInFor(sample));
  }

  #fill(twin: object, original: Fields): void {
    if (twin instanceof Map && original instanceof Map) {
      for (const [key, item] of original)
        Map.prototype.set.call(twin, this.#standInFor(key), this.#standInFor(item));
    } else if (twin instanceof Set && original instanceof Set) {
      for (const item of original) Set.prototype.add.call(twin, this.#standInFor(item));
    }
    for (const key of keysOf(original)) {
      const value = this.#standInFor(original[key]);
      Object.defineProperty(twin, key, { value, enumerable: true, writable: true });
    }
  }
}

/** An empty container of the same class, or undefined if Bun does not write `value` by its parts. */
export function emptyTwinOf(value: unknown): object | undefined {
  if (!isObject(value) || types.isProxy(value) || isDomNode(value)) return undefined;
  const like = (empty: object): object =>
    Object.setPrototypeOf(empty, Object.getPrototypeOf(value));
  if (isArray(value)) return like(new Array(value.length));
  if (types.isMap(value)) return like(new Map());
  if (types.isSet(value)) return like(new Set());
  return tagOf(value) === '[object Object]' ? like({}) : undefined;
}
