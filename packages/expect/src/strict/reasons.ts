import {
  type Fields,
  type Finding,
  gettersOf,
  isBuiltIn,
  isError,
  isObject,
  laxityOf,
  MapKey,
  MethodCall,
  type Place,
  Position,
  type Rules,
} from '@tellwhy/equality';

/** Why an assertion passed although it should not have, and how to write what was meant. */
export interface Reason {
  /** It completes "this passes only because". */
  readonly because: string;
  readonly remedy: string;
}

const ONLY_SOME =
  'If the difference does not matter, name the parts that do, with expect.objectContaining({ … }).';

export const REASONS = {
  getter: { because: 'the state behind a getter is not compared', remedy: ONLY_SOME },
  slots: { because: 'the state that a value keeps to itself is not compared', remedy: ONLY_SOME },
  bytes: {
    because: 'the bytes of a buffer are not compared',
    remedy: 'If any bytes will do, write expect.any(ArrayBuffer).',
  },
  opaque: {
    because: 'the content of these values cannot be read',
    remedy:
      'Await or read the content and compare that, or accept any such value with expect.any(…).',
  },
  error: {
    because: 'errors are compared by their message alone',
    remedy:
      'Expect an error of the same class with the same fields, or only its message: expect.objectContaining({ message }).',
  },
  pairing: {
    because: 'one member is matched twice',
    remedy:
      'Give each member a partner, or check for some with expect.arrayContaining on a spread copy.',
  },
  members: {
    because: 'the members of an iterable are not compared here',
    remedy: 'If any members will do, write expect.any(Set) or the like.',
  },
  'built-in-sample': {
    because: 'a built-in object has no keys, so as a pattern it matches anything',
    remedy:
      'Give an equal value. To run a regular expression against a text, write expect.stringMatching(…).',
  },
  'not-an-object': {
    because: 'a pattern for an object also matches what is no such object',
    remedy: 'Expect the value that is meant, or accept any with expect.anything().',
  },
  'not-an-array': {
    because: 'a pattern for an array also matches what is no array',
    remedy:
      'Expect the value that is meant, or allow it by name: expect.arrayContaining(…).or(undefined).',
  },
  'not-a-string': {
    because: 'a pattern for a string also matches what is no string',
    remedy:
      'Expect the value that is meant, or allow it by name: expect.not.stringContaining(…).or(undefined).',
  },
  'empty-text': {
    because: 'every text contains the empty one',
    remedy:
      'For an empty text write /^$/. For any text, leave the pattern out or write expect.any(String).',
  },
  'empty-options': {
    because: 'an empty list of options accepts every value',
    remedy: 'List the values that are allowed.',
  },
  tolerance: {
    because:
      'the second argument is a number of digits, not a tolerance, so this allows a difference of nearly 0.5',
    remedy: 'Write 3 for about 0.001, or use expect.approximately(value, tolerance).',
  },
  'surplus-arguments': {
    because: 'the matcher ignores its surplus arguments',
    remedy:
      'Make an assertion for each, or join matchers with .and(…). A message goes into expect(value, message).',
  },
  'async-predicate': {
    because: 'the predicate returns a promise, which is always truthy',
    remedy: 'Await the predicate, and assert on its result.',
  },
  'primitive-owner': {
    because: "the value of a primitive's property is not compared",
    remedy: 'Read the property and assert on it, or use toHaveLength.',
  },
  'returned-promise': {
    because: 'the function returned a promise, which may yet reject',
    remedy: 'Await the call, or write await expect(promise).resolves.not.toThrow().',
  },

  'changed-arguments': {
    because: 'an argument was changed after the call',
    remedy: 'Expect what it was at the time of the call, or pass the very same object.',
  },
  'no-matcher': {
    because: 'expect(…) was not followed by a call of a matcher',
    remedy: 'Call a matcher, such as .toBe(true).',
  },
  'not-awaited': {
    because: 'the test did not wait for the assertion',
    remedy: 'Put await before it, or return it.',
  },
} as const satisfies Record<string, Reason>;

/** Why the default rules overlooked what strict mode found. */
export function reasonOf({ kind, place }: Finding, rules: Rules): Reason {
  const { expected, received } = place;
  if (kind === 'lax')
    return REASONS[laxityOf(expected, received) ?? laxityOf(received, expected) ?? 'not-an-object'];
  if (kind === 'opaque') return REASONS.opaque;
  const places: Place[] = [];
  for (let at: Place | undefined = place; at !== undefined; at = at.parent) places.push(at);

  if (places.some((at) => isError(at.expected) || isError(at.received))) return REASONS.error;
  if (places.some(({ step }) => step instanceof MethodCall)) return REASONS.slots;
  if (places.some(isBehindGetter)) return REASONS.getter;
  if (kind === 'bytes' && !rules.patterns) return REASONS.bytes;
  const isMember = places.some(({ step }) => step instanceof Position || step instanceof MapKey);
  if (isMember) return places.some(isInsideMatcher) ? REASONS.members : REASONS.pairing;
  return rules.patterns && isObject(expected) && isBuiltIn(expected)
    ? REASONS['built-in-sample']
    : REASONS.slots;
}

function isBehindGetter({ parent, step }: Place): boolean {
  return (
    typeof step === 'string' && isObject(parent?.received) && gettersOf(parent.received).has(step)
  );
}

function isInsideMatcher({ expected }: Place): boolean {
  return typeof (expected as Fields | undefined)?.asymmetricMatch === 'function';
}
