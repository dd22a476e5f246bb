import type { AsymmetricMatcher } from '@tellwhy/asymmetric';
import { type Fields, isArray } from '@tellwhy/equality/values';
import { session } from '@tellwhy/expect';
import type { NativeExpect } from './host.ts';

/** Maps the snapshot name of each of Tellwhy's matchers to the name of the same matcher in Bun. */
const NAMESAKES: Record<string, string> = {
  Any: 'any',
  Anything: 'anything',
  ArrayContaining: 'arrayContaining',
  NumberCloseTo: 'closeTo',
  ObjectContaining: 'objectContaining',
  StringContaining: 'stringContaining',
  StringMatching: 'stringMatching',
};

/**
 * The patterns as they were given to `stringMatching`. Bun prints them that way, and Tellwhy's
 * matcher keeps only a RegExp.
 */
const patterns = new WeakMap<object, unknown>();

/** Makes `stringMatching` of `expect` or of `expect.not` remember the pattern that it is given. */
export function rememberPatterns(side: { stringMatching(pattern: never): object }): void {
  side.stringMatching = new Proxy(side.stringMatching, {
    apply(make, self, args): object {
      const matcher = Reflect.apply(make, self, args);
      patterns.set(matcher, args[0]);
      return matcher;
    },
  });
}

/**
 * Returns the matcher that plain Bun would have made in place of Tellwhy's. It is only printed, and
 * never matched.
 */
export function nativeMatcherFor(
  matcher: AsymmetricMatcher,
  native: NativeExpect,
  convert: (sample: unknown) => unknown,
): unknown {
  // These fields are protected, but it is by them that every formatter prints a matcher.
  const { sample, inverse, precision } = matcher as unknown as Fields;
  const side = inverse ? native.not : native;
  const name = matcher.toString();
  const namesake = NAMESAKES[name.replace('Not', '')];
  if (namesake === 'objectContaining') return side[namesake](convert(sample));
  if (namesake !== undefined) return side[namesake](patterns.get(matcher) ?? sample, precision);

  // Bun writes a custom matcher by the name of its function, and not by the key that it was added under.
  const key = name.replace(/^not\./, '');
  const displayName = session.matchers[key]?.name ?? key;
  native.extend({ tellwhyStandIn: Object.assign(() => ({ pass: true }), { displayName }) });
  return side.tellwhyStandIn(...(isArray(sample) ? sample : [sample]).map(convert));
}
