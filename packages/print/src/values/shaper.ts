import {
  attempt,
  bytesOf,
  type Fields,
  isArray,
  isArrayBuffer,
  isError,
  isImmutable,
  isIndex,
  isMatcher,
  isObject,
  isPrimitive,
  isTypedArray,
  keysOf,
  prototypeOf,
  tagOf,
} from '@tellwhy/equality';
import { count, type Limits } from '../output/size.ts';
import { type Token, textOf, token } from '../output/token.ts';
import { labelled, leaf, onOneLine, type Shape } from './layout.ts';
import { printFunction, printLeafObject } from './leaves.ts';
import { nameOfClass, nameOfFunction, tidyName } from './names.ts';
import { printKey, printPrimitive } from './primitives.ts';

/** An array longer than this is not searched for named keys, as that lists every index. */
const MAX_LISTED = 1000;

function namesItself(matcher: Fields): boolean {
  return (
    typeof matcher.toAsymmetricMatcher === 'function' ||
    attempt(() => String(matcher) !== tagOf(matcher)) === true
  );
}

/** Turns one value into a shape. It stops when its room is used up, however large the value. */
export class Shaper {
  readonly #limits: Limits;
  readonly #ancestors: unknown[] = [];
  #room: number;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#room = limits.value;
  }

  shape(value: unknown): Shape {
    if (isPrimitive(value)) return this.#leaf(printPrimitive(value, this.#roomForText()));
    if (this.#ancestors.includes(value)) return this.#leaf([token('[Circular]', 'muted')]);
    this.#ancestors.push(value);
    // Not a primitive, so it has keys.
    const shape = attempt(() => this.#object(value as Fields));
    this.#ancestors.pop();
    return shape ?? this.#leaf([token(`[unreadable ${nameOfClass(value as Fields)}]`, 'muted')]);
  }

  #object(value: Fields): Shape {
    // A stub may answer every key with a function. A function that is a matcher has the brand too.
    if (!isObject(value) && typeof (value as Fields).$$typeof !== 'symbol')
      return this.#leaf(printFunction(value));
    if (isMatcher(value) && namesItself(value)) return this.#matcher(value);
    const whole = attempt(() => printLeafObject(value, this.#roomForText()));
    if (whole !== undefined) return this.#leaf(whole);

    const name = nameOfClass(value);
    if (isArray(value))
      return this.#group(name === 'Array' ? '' : name, '[]', this.#items(value), value.length);
    if (isTypedArray(value)) return this.#members(name, '[]', value, value.length);
    if (isArrayBuffer(value) || ArrayBuffer.isView(value)) {
      return this.#members(name, '[]', bytesOf(value), value.byteLength);
    }
    if (isError(value)) return this.#error(value);
    return attempt(() => this.#collection(value, name)) ?? this.#record(value, name);
  }

  #record(value: Fields, name: string): Shape {
    if (typeof value.$$typeof === 'symbol' && isObject(value.props) && 'type' in value) {
      const type =
        typeof value.type === 'string' ? tidyName(value.type) : nameOfFunction(value.type);
      return labelled([token(`<${type}> `, 'class')], this.shape(value.props));
    }
    const keys = keysOf(value);
    const prefix = prototypeOf(value) === null ? '[no prototype]' : name === 'Object' ? '' : name;
    return this.#group(prefix, '{}', this.#fields(value, keys), keys.length);
  }

  /** Only iterables that are known to survive being read are read. */
  #collection(value: Fields, name: string): Shape | undefined {
    const tag = tagOf(value);
    const size = typeof value.size === 'number' ? value.size : undefined;
    if (
      value['@@__IMMUTABLE_ITERABLE__@@'] === true ||
      value['@@__IMMUTABLE_RECORD__@@'] === true
    ) {
      if (isImmutable(value, 'SEQ') && size === undefined)
        return this.#leaf([token('Immutable.Seq [ … ]', 'class')]);
      const isKeyed = isImmutable(value, 'KEYED') || isImmutable(value, 'RECORD');
      const label = `Immutable.${name}`;
      return isKeyed ? this.#entries(label, value, size) : this.#members(label, '[]', value, size);
    }
    if (tag === '[object Set]') return this.#members(name, '{}', value, size);
    const isKeyed =
      tag === '[object Map]' || tag === '[object Headers]' || tag === '[object FormData]';
    return isKeyed ? this.#entries(name, value, size) : undefined;
  }

  #matcher(matcher: Fields): Shape {
    if (typeof matcher.toAsymmetricMatcher === 'function') {
      return this.#leaf([token(tidyName(String(matcher.toAsymmetricMatcher()), 200), 'class')]);
    }
    const name = tidyName(String(matcher));
    if (!('sample' in matcher) || matcher.sample === undefined)
      return this.#leaf([token(name, 'class')]);
    return labelled([token(`${name} `, 'class')], this.shape(matcher.sample));
  }

  #error(error: Error & Fields): Shape {
    const title = `[${tidyName(String(error.name))}: ${tidyName(String(error.message), this.#roomForText())}]`;
    const hidden = ['cause', 'errors'].filter((key) => Object.hasOwn(error, key));
    const keys = [...new Set([...keysOf(error), ...hidden])].filter(
      (key) => key !== 'stack' && key !== 'message' && key !== 'name',
    );
    if (keys.length === 0) return this.#leaf([token(title, 'class')]);
    return this.#group(title, '{}', this.#fields(error, keys), keys.length);
  }

  #members(name: string, brackets: string, members: object, size: number | undefined): Shape {
    return this.#group(
      name,
      brackets,
      this.#each(members, (member) => this.shape(member)),
      size,
    );
  }

  #entries(name: string, entries: object, size: number | undefined): Shape {
    const shapes = this.#each(entries, (entry) => {
      // Keyed collections yield pairs.
      const [key, value] = entry as [unknown, unknown];
      return labelled([...onOneLine(this.shape(key)), token(' => ')], this.shape(value));
    });
    return this.#group(name, '{}', shapes, size);
  }

  *#each(iterable: object, shape: (item: unknown) => Shape): Generator<() => Shape> {
    // The caller recognised it as a collection.
    for (const item of iterable as Iterable<unknown>) yield () => shape(item);
  }

  *#fields(object: Fields, keys: readonly PropertyKey[]): Generator<() => Shape> {
    for (const key of keys) {
      yield () =>
        labelled([...this.#leaf(printKey(key)).head, token(': ')], this.#read(object, key));
    }
  }

  *#items(array: unknown[] & Fields): Generator<() => Shape> {
    for (let index = 0; index < array.length; index++) {
      yield index in array
        ? () => this.#read(array, index)
        : () => this.#leaf([token('<hole>', 'muted')]);
    }
    if (array.length <= MAX_LISTED)
      yield* this.#fields(
        array,
        keysOf(array).filter((key) => !isIndex(key)),
      );
  }

  #read(object: Fields, key: PropertyKey): Shape {
    return (
      attempt(() => this.shape(object[key])) ?? this.#leaf([token('[getter throws]', 'muted')])
    );
  }

  #group(
    name: string,
    brackets: string,
    makers: Iterable<() => Shape>,
    size: number | undefined,
  ): Shape {
    const head = [token(name === '' ? '' : `${name} `, 'class'), token(brackets[0])];
    this.#room -= name.length + 4;
    const isTooDeep = this.#ancestors.length > this.#limits.depth;
    const parts: Shape[] = [];
    for (const make of makers) {
      if (isTooDeep || this.#room <= 0 || parts.length >= this.#limits.items) {
        const left =
          parts.length === 0 || size === undefined || size <= parts.length
            ? 0
            : size - parts.length;
        parts.push(leaf(token(left === 0 ? '…' : `… ${count(left, 'more item')}`, 'muted')));
        break;
      }
      parts.push(make());
    }
    return { head, parts, close: brackets[1] };
  }

  #leaf(tokens: Token[]): Shape {
    this.#room -= textOf(tokens).length + 2;
    return leaf(...tokens);
  }

  /** A text inside a structure leaves room for its neighbours. */
  #roomForText(): number {
    const share = this.#ancestors.length > 0 ? this.#limits.value / 4 : this.#limits.value;
    return Math.max(20, Math.floor(Math.min(this.#room, share)));
  }
}
