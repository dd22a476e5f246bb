/** Why an assertion passed although it should not have, and how to write what was meant. */
export interface Rule {
  /** It completes "this passes only because". */
  readonly because: string;
  readonly remedy: string;
  /** Such a pass may be meant. The audit lists it apart. */
  readonly isDoubtful?: true;
  /** Strict mode leaves it alone unless it is asked for. */
  readonly isOptIn?: true;
}

const OPT_IN = { isDoubtful: true, isOptIn: true } as const;

const ONLY_SOME =
  'If the difference does not matter, name the parts that do, with expect.objectContaining({ … }).';

/** Each kind of false pass, by its name. Users write these names, so they never change. */
export const RULES = {
  'getter-state': { because: 'the state behind a getter is not compared', remedy: ONLY_SOME },
  'internal-state': {
    because: 'the state that a value keeps to itself is not compared',
    remedy: ONLY_SOME,
  },
  'buffer-bytes': {
    because: 'the bytes of a buffer are not compared',
    remedy: 'If any bytes will do, write expect.any(ArrayBuffer).',
  },
  'unreadable-value': {
    because: 'the content of these values cannot be read',
    remedy:
      'Await or read the content and compare that, or accept any such value with expect.any(…).',
    isDoubtful: true,
  },
  'error-fields': {
    because: 'errors are compared by their message alone',
    remedy:
      'Expect an error of the same class with the same fields, or only its message: expect.objectContaining({ message }).',
  },
  'matched-twice': {
    because: 'one member is matched twice',
    remedy:
      'Give each member a partner, or check for some with expect.arrayContaining on a spread copy.',
  },
  'iterable-members': {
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
  'deep-mock': {
    because: 'the received mock answers every key, and so is taken for a matcher of everything',
    remedy: 'Compare the mock with toBe, or give it an asymmetricMatch that is undefined.',
  },
  'no-matcher': {
    because: 'expect(…) was not followed by a call of a matcher',
    remedy: 'Call a matcher, such as .toBe(true).',
  },
  'not-awaited': {
    because: 'the test did not wait for the assertion',
    remedy: 'Put await before it, or return it.',
  },

  'truthy-promise': {
    because: 'a promise is truthy and defined, whatever it will give',
    remedy: 'Put await before the promise. To check that it is one, write toBeInstanceOf(Promise).',
    ...OPT_IN,
  },
  'defined-null': {
    because: 'null counts as defined',
    remedy: 'If null is meant, write toBeNull(). If it is not, write not.toBeNullable().',
    ...OPT_IN,
  },
  'undefined-error': {
    because: 'the expected error is undefined, and so any error will do',
    remedy: 'Check the spelling of the argument, or leave it out.',
    ...OPT_IN,
  },
  'not-called-with-nothing': {
    because: 'the mock was called, but never with no arguments',
    remedy: 'To check that it was not called, write not.toHaveBeenCalled().',
    ...OPT_IN,
  },
  'skipped-text': {
    because: 'the pattern has only a part of the text of an element, and the rest is let through',
    remedy:
      'Put the rest into the pattern, or set allChildren. An empty element stands for any content.',
    ...OPT_IN,
  },
} as const satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES;

/** Turns single rules on or off. `'all'` also turns on those that strict mode leaves alone. */
export type RuleSettings = 'all' | Partial<Record<RuleName, boolean>>;
