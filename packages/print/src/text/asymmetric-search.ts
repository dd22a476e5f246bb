import { type Fields, isArray, isMatcher, tagOf } from '@tellwhy/equality/values';
import type { Search } from './search.ts';

/** By name, so that the matchers of Jest and Vitest are known too. */
const SEARCHERS = /^(?:String(?:Not)?(?:Containing|Matching)|(?:not\.)?to(?:Contain|Match))$/;

/** The search behind an asymmetric matcher that has refused `received`, if it is one. */
export function searchBehind(matcher: unknown, received: unknown): Search | undefined {
  if (typeof received !== 'string') return undefined;
  // A pattern stands for itself where a value has to satisfy it.
  if (isPattern(matcher)) return { text: received, sought: matcher, isFound: false };
  if (!isMatcher(matcher)) return undefined;
  // Each of those matchers is an object with these two fields.
  const { sample, inverse } = matcher as unknown as Fields;
  const sought = isArray(sample) ? sample[0] : sample;
  if (typeof sought !== 'string' && !isPattern(sought)) return undefined;
  if (!SEARCHERS.test(String(matcher))) return undefined;
  return { text: received, sought, isFound: inverse === true };
}

function isPattern(value: unknown): value is RegExp {
  return tagOf(value) === '[object RegExp]';
}
