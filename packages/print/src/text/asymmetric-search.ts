import { type Fields, isArray, isMatcher, tagOf } from '@tellwhy/equality/values';
import type { Search } from './search.ts';

/**
 * The matchers that search a string. They are recognised by name, so that Jest's and Vitest's count
 * too.
 */
const SEARCHERS = /^(?:String(?:Not)?(?:Containing|Matching)|(?:not\.)?to(?:Contain|Match))$/;

/**
 * Describes the search that a failed string matcher made in `received`. Returns undefined for any
 * other matcher.
 */
export function searchBehind(matcher: unknown, received: unknown): Search | undefined {
  if (typeof received !== 'string') return undefined;
  // In `toSatisfy`, a regular expression is itself the matcher.
  if (isPattern(matcher)) return { text: received, sought: matcher, isFound: false };
  if (!isMatcher(matcher)) return undefined;
  // Each of the matchers in `SEARCHERS` is an object with these two fields.
  const { sample, inverse } = matcher as unknown as Fields;
  const sought = isArray(sample) ? sample[0] : sample;
  if (typeof sought !== 'string' && !isPattern(sought)) return undefined;
  if (!SEARCHERS.test(String(matcher))) return undefined;
  return { text: received, sought, isFound: inverse === true };
}

function isPattern(value: unknown): value is RegExp {
  return tagOf(value) === '[object RegExp]';
}
