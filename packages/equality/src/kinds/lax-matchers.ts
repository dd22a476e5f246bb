import { globalState } from '../global-state.ts';
import {
  type Fields,
  isArray,
  isObject,
  isPrimitive,
  keysOf,
  prototypeOf,
  tagOf,
} from '../recognise.ts';
import { nameOfMatcher } from './foreign-matchers.ts';
import { isBuiltIn } from './patterns.ts';

/** The ways in which a matcher can match without having checked what its author meant. */
export type Laxity =
  | 'not-an-object'
  | 'not-an-array'
  | 'not-a-string'
  | 'empty-text'
  | 'tolerance'
  | 'built-in-sample'
  | 'surplus-arguments'
  | 'async-predicate';

/** Matchers that were made with more arguments than they take. */
export const withSurplus: WeakSet<object> = globalState('surplus', () => new WeakSet());

/** Matchers and predicates that have answered with a promise. */
const promising: WeakSet<object> = globalState('promising', () => new WeakSet());

/** Takes the answer of a user's matcher or predicate, and notes it if it is a promise. */
export function noteAnswer(callback: object, answer: unknown): unknown {
  if (typeof answer === 'object' && tagOf(answer) === '[object Promise]') promising.add(callback);
  return answer;
}

type Check = (matcher: Fields, other: unknown) => Laxity | undefined;

const onObject: Check = (_, other) => (isPrimitive(other) ? 'not-an-object' : undefined);
const onArray: Check = (_, other) => (isArray(other) ? undefined : 'not-an-array');
const onString: Check = (_, other) =>
  tagOf(other) === '[object String]' ? undefined : 'not-a-string';
const onText: Check = ({ sample }, other) =>
  isEmptyPattern(sample) && other !== '' ? 'empty-text' : undefined;

const CHECKS = new Map<string | undefined, Check>([
  [
    'Any',
    ({ sample }, other) => (sample === Object && other === null ? 'not-an-object' : undefined),
  ],
  ['Anything', () => undefined],
  ['ObjectContaining', (matcher, other) => onObject(matcher, other) ?? onFields(matcher, other)],
  ['ObjectNotContaining', onObject],
  ['ArrayContaining', onArray],
  ['ArrayNotContaining', onArray],
  ['NotArrayOf', onArray],
  ['StringContaining', onText],
  ['StringMatching', onText],
  ['StringNotContaining', onString],
  ['StringNotMatching', onString],
  ['NumberCloseTo', ({ precision }) => (isTolerance(precision) ? 'tolerance' : undefined)],
]);

/** Why strict mode does not accept that `matcher` matches `other`. */
export function laxityOf(matcher: unknown, other: unknown): Laxity | undefined {
  // A WeakSet says no to a primitive.
  if (tagOf(matcher) === '[object AsyncFunction]' || promising.has(matcher as object))
    return 'async-predicate';
  if (!isObject(matcher)) return undefined;
  return withSurplus.has(matcher)
    ? 'surplus-arguments'
    : CHECKS.get(nameOfMatcher(matcher))?.(matcher, other);
}

/** The common matchers have no side effects, so that they can be asked twice. */
export function isPure(matcher: unknown): boolean {
  return CHECKS.has(nameOfMatcher(matcher));
}

/** It holds no other matcher, so asking it runs no code of the user's. */
export function isSimple(matcher: unknown): boolean {
  return /^(?:Any|Anything|String(?:Not)?(?:Containing|Matching)|Number(?:Not)?CloseTo)$/.test(
    nameOfMatcher(matcher) ?? '',
  );
}

/** It has an `asymmetricMatch` only because it answers every key: no object owns one, or that is a mock. */
export function isDeepMock(value: unknown): boolean {
  if (isPrimitive(value) || typeof (value as Fields).asymmetricMatch !== 'function') return false;
  for (let owner = value as object | null; owner !== null; owner = prototypeOf(owner)) {
    const own = Object.getOwnPropertyDescriptor(owner, 'asymmetricMatch');
    if (own !== undefined) return '_isMockFunction' in Object(own.value);
  }
  return true;
}

/** `''` and `/(?:)/` are found in every text. */
export function isEmptyPattern(pattern: unknown): boolean {
  return (
    pattern === '' ||
    (tagOf(pattern) === '[object RegExp]' && (pattern as RegExp).source === '(?:)')
  );
}

/** As a number of digits, 0.001 allows a difference of nearly 0.5. */
export function isTolerance(digits: unknown): boolean {
  return typeof digits === 'number' && digits > 0 && digits < 1;
}

/** `list.map(expect.any)` passes an index and the list, and means nothing by them. */
export function hasSurplus(args: readonly unknown[], arity: number): boolean {
  if (args.length <= arity) return false;
  const isFromLoop = args.length === 3 && typeof args[1] === 'number' && isArray(args[2]);
  return !isFromLoop && args.slice(arity).some((argument) => argument !== undefined);
}

/** The contents of a Date, a Map or an Error are no keys, so as a sample it asks for nothing. */
function onFields({ sample }: Fields, other: unknown): Laxity | undefined {
  if (!isObject(sample) || sample === other) return undefined;
  return isBuiltIn(sample) && keysOf(sample).every((key) => typeof key === 'symbol')
    ? 'built-in-sample'
    : undefined;
}
