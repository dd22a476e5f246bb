import { globalState } from './runtime/global-state.ts';

// biome-ignore lint/suspicious/noExplicitAny: as in Jest, a tester may declare the types it handles.
type Tested = any;

/** Compares two values, or returns `undefined` to leave them to the next tester. */
export type Tester = (
  this: TesterContext,
  a: Tested,
  b: Tested,
  testers: Tester[],
) => boolean | undefined;

export interface TesterContext {
  equals(a: unknown, b: unknown, testers?: Tester[], strictKeys?: boolean): boolean;
}

/** The testers that `expect.addEqualityTesters` added. */
export const registeredTesters: Tester[] = globalState('testers', () => []);

/** The outermost pair of iterables around a place, and the rules for what they hold. */
export interface Collection {
  readonly received: object;
  readonly expected: object;
  readonly members: Rules;
}

/** The outermost pattern around a place: how many ancestors it has, and the rules for its fields. */
export interface Pattern {
  readonly depth: number;
  readonly fields: Rules;
}

/** The state of strict mode while it compares again a pair that has passed. */
export interface Strictness {
  /** How many getters were read on the path to this pair. */
  readonly getterDepth: number;
  /** True when the received value is a copy from an earlier time, which no matcher has seen yet. */
  readonly looksBack: boolean;
  readonly isInMatcher?: boolean;
}

/**
 * What counts in a comparison. Every matcher is a set of rules for the one engine. Jest changes its
 * rules on the way down, so each kind of value derives the rules for its parts.
 */
export class Rules {
  testers: readonly Tester[] = registeredTesters;
  /** Iterables are compared by what they yield. Without this, any two Sets are equal. */
  iterables = false;
  /** A key that holds `undefined` differs from a key that is absent. */
  strictKeys = false;
  /** Objects must have the same constructor. */
  classes = false;
  /** Arrays must have the same keys in the same order, and turn `strictKeys` on. */
  holes = false;
  /** Buffers and views are compared by their bytes. */
  bytes = false;
  /** Errors are compared by name, cause and fields too, as in Vitest, and not by message alone. */
  wholeErrors = false;
  /** An expected object is a pattern: only its keys are looked at. */
  patterns = false;
  /** An expected iterable is treated as a pattern, instead of being compared by what it yields. */
  patternsFirst = false;
  /** Jest passes the expected value to `equals` first. See `inJestsOrder`. */
  expectedFirst = false;
  collection: Collection | undefined = undefined;
  pattern: Pattern | undefined = undefined;

  // The next three fields pick the rulebook. The code in `kinds/` never reads them.

  /** The expected value is a specification, as in `toSatisfy`. */
  specs = false;
  strict: Strictness | undefined = undefined;
  /** True for `CustomRules`. */
  isCustom = false;

  #insideArray: Rules | undefined = undefined;
  #latestPattern: Pattern | undefined = undefined;

  with(changes: Partial<Rules>): Rules {
    // Each field is copied by name, because `Object.assign` and spread cost ten times as much here.
    const rules = new Rules();
    rules.testers = changes.testers ?? this.testers;
    rules.iterables = changes.iterables ?? this.iterables;
    rules.strictKeys = changes.strictKeys ?? this.strictKeys;
    rules.classes = changes.classes ?? this.classes;
    rules.holes = changes.holes ?? this.holes;
    rules.bytes = changes.bytes ?? this.bytes;
    rules.wholeErrors = changes.wholeErrors ?? this.wholeErrors;
    rules.patterns = changes.patterns ?? this.patterns;
    rules.patternsFirst = changes.patternsFirst ?? this.patternsFirst;
    rules.expectedFirst = changes.expectedFirst ?? this.expectedFirst;
    rules.specs = changes.specs ?? this.specs;
    rules.strict = changes.strict ?? this.strict;
    rules.collection = this.collection;
    rules.pattern = this.pattern;
    return rules;
  }

  /**
   * Returns these rules for use inside a matcher, in strict mode if the rules around the matcher
   * are.
   */
  within({ strict }: Rules): Rules {
    if (strict === undefined) return this;
    return this.with({ strict: { ...strict, isInMatcher: true }, iterables: true });
  }

  /**
   * True when only the values decide the verdict: there is no tester, pattern or other rulebook.
   */
  get arePlain(): boolean {
    return (
      this.testers.length === 0 &&
      !this.patterns &&
      !this.specs &&
      this.strict === undefined &&
      !this.isCustom
    );
  }

  /** The rules inside the first array that `toStrictEqual` meets on a path. */
  get insideArray(): Rules {
    this.#insideArray ??= this.with({ holes: false, strictKeys: true });
    return this.#insideArray;
  }

  /** Returns the `Pattern` for an outermost pattern that starts at `depth` under these rules. */
  patternAt(depth: number): Pattern {
    if (this.#latestPattern?.depth === depth) return this.#latestPattern;
    const fields = this.with({ patternsFirst: false, strictKeys: false });
    fields.pattern = { depth, fields };
    this.#latestPattern = fields.pattern;
    return fields.pattern;
  }

  /** True when a verdict reached under `other` also holds under these rules. */
  agreeWith(other: Rules): boolean {
    if (this.isCustom || other.isCustom) return this === other;
    return (
      this.testers.length === other.testers.length &&
      this.testers.at(-1) === other.testers.at(-1) &&
      this.specs === other.specs &&
      (this.strict === undefined) === (other.strict === undefined) &&
      this.iterables === other.iterables &&
      this.strictKeys === other.strictKeys &&
      this.classes === other.classes &&
      this.holes === other.holes &&
      this.bytes === other.bytes &&
      this.wholeErrors === other.wholeErrors &&
      this.patterns === other.patterns &&
      this.patternsFirst === other.patternsFirst &&
      this.expectedFirst === other.expectedFirst
    );
  }
}

/** Rules that compare keys and values and nothing else, without even the registered testers. */
export const BARE: Rules = new Rules().with({ testers: [] });

/** The rules of `toEqual`. */
export const EQUAL: Rules = new Rules().with({ iterables: true });

/** The rules of `toStrictEqual`. */
export const STRICT_EQUAL: Rules = EQUAL.with({
  strictKeys: true,
  classes: true,
  holes: true,
  bytes: true,
});

/** The rules of `toMatchObject`. */
export const MATCH_OBJECT: Rules = EQUAL.with({ patterns: true });

/** The rules of `toSatisfy`. */
export const SATISFY: Rules = MATCH_OBJECT.with({ specs: true });

/** The rules of the call and return matchers. */
export const CALLED_WITH: Rules = EQUAL.with({ expectedFirst: true });

/** The rules inside `objectContaining` and its kin, where Jest does not look into iterables. */
export const CONTAINING: Rules = new Rules().with({ expectedFirst: true });
