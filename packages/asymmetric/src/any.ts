import { isArray } from '@tellwhy/equality/values';
import { AsymmetricMatcher } from './asymmetric-matcher.ts';

// These are read once, because globals are slow to reach in Jest's sandbox.
const realm = { String, Number, Boolean, Function };

/**
 * Returns the `typeof` of a class's primitives, if it has any. As in Jest, a spy that has replaced
 * the global class counts as that class.
 */
function primitiveOf(type: unknown): string | undefined {
  if (type === realm.String) return 'string';
  if (type === realm.Number) return 'number';
  if (type === realm.Boolean) return 'boolean';
  if (type === realm.Function) return 'function';
  if (type === String) return 'string';
  if (type === Number) return 'number';
  if (type === Boolean) return 'boolean';
  if (type === Function) return 'function';
  if (type === BigInt) return 'bigint';
  return type === Symbol ? 'symbol' : undefined;
}

type Constructor = abstract new () => unknown;

class Any extends AsymmetricMatcher<Constructor> {
  asymmetricMatch(other: unknown): boolean {
    const sample: unknown = this.sample;
    // `any(Object)` matches `null` too, as in Jest.
    if (sample === Object) return typeof other === 'object';
    if (sample === Array) return isArray(other);
    return typeof other === primitiveOf(sample) || other instanceof this.sample;
  }

  toString(): string {
    return 'Any';
  }

  override getExpectedType(): string {
    const sample: unknown = this.sample;
    return (
      primitiveOf(sample) ??
      (sample === Object ? 'object' : sample === Array ? 'array' : nameOf(this.sample))
    );
  }

  override toAsymmetricMatcher(): string {
    return `Any<${nameOf(this.sample)}>`;
  }
}

class Anything extends AsymmetricMatcher<undefined> {
  asymmetricMatch(other: unknown): boolean {
    return other !== null && other !== undefined;
  }

  toString(): string {
    return 'Anything';
  }

  override toAsymmetricMatcher(): string {
    return 'Anything';
  }
}

/**
 * Matches an instance of `type`, or a primitive of that type.
 *
 * @example
 * expect({ id: 7 }).toEqual({ id: any(Number) });
 */
export function any(type: unknown): AsymmetricMatcher {
  if (type === undefined) {
    throw new TypeError(
      'any() expects to be passed a constructor function. To match any value, use anything().',
    );
  }
  // Jest checks only for `undefined`. `instanceof` throws later for a value that is not a
  // constructor.
  return new Any(type as Constructor);
}

/**
 * Matches everything but `null` and `undefined`.
 *
 * @example
 * expect({ id: 0 }).toEqual({ id: anything() });
 */
export function anything(): AsymmetricMatcher {
  return new Anything(undefined);
}

function nameOf(type: Constructor): string {
  return type.name || '<anonymous>';
}
