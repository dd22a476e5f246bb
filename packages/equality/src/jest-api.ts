import { compareArraysStrictly } from './kinds/arrays.ts';
import { compareBytes } from './kinds/bytes.ts';
import { areIterables, compareIterables } from './kinds/iterables.ts';
import { comparePattern } from './kinds/patterns.ts';
import { haveSameClass, isArray, isObject } from './recognise.ts';
import { BARE, type Rules, type Tester, type TesterContext } from './rules.ts';
import { slice } from './runtime/intrinsics.ts';
import type { JestApi, Walk } from './walk.ts';

// Jest's own rules are testers in a list, and custom testers and matchers pass that list back to
// `equals`. This file translates between such lists and `Rules`.

type Flag = 'iterables' | 'classes' | 'holes' | 'bytes' | 'patterns';
type Kind = (received: unknown, expected: unknown, rules: Rules, walk: Walk) => boolean | undefined;
type FlagTester = Tester & { [FLAG]?: Flag };

const FLAG = Symbol.for('tellwhy.rule');

export interface FullJestApi extends JestApi {
  /** Jest's `equals`: with no testers it compares keys and values, and does not look into Sets. */
  readonly equals: TesterContext['equals'];
  /** Compares Sets, Maps and other iterables by what they hold. */
  readonly iterableEquality: Tester;
  /** Treats the second value as a pattern, as `toMatchObject` does. */
  readonly subsetEquality: Tester;
}

/**
 * Builds Jest's equality functions. Each call of one is a separate comparison, on a new walk from
 * `startWalk`.
 */
export function createJestApi(startWalk: () => Walk): FullJestApi {
  /**
   * Makes the tester that stands for one flag of `Rules`. It also works when another `equals` calls
   * it.
   */
  const testerFor = (flag: Flag, kind: Kind): Tester => {
    const tester = (
      first: unknown,
      second: unknown,
      testers: FlagTester[] = [],
    ): boolean | undefined => {
      const others = testers.filter((other) => other[FLAG] !== flag);
      return kind(first, second, rulesOf(others, false).with({ [flag]: true }), startWalk());
    };
    return Object.assign(tester, { [FLAG]: flag });
  };
  const iterableEquality = testerFor('iterables', ofIterables);
  const subsetEquality = testerFor('patterns', comparePattern);
  const typeEquality = testerFor('classes', ofClasses);
  const sparseArrayEquality = testerFor('holes', ofHoles);
  const arrayBufferEquality = testerFor('bytes', ofBytes);

  const equals: FullJestApi['equals'] = (first, second, testers, strictKeys) =>
    startWalk().part(first, second, rulesOf(testers || [], !!strictKeys));

  const testersOf = (rules: Rules): Tester[] => {
    const testers = [...rules.testers];
    if (rules.patterns && rules.patternsFirst) testers.push(subsetEquality);
    if (rules.iterables) testers.push(iterableEquality);
    if (rules.classes) testers.push(typeEquality);
    if (rules.holes) testers.push(sparseArrayEquality);
    if (rules.bytes) testers.push(arrayBufferEquality);
    if (rules.patterns && !rules.patternsFirst) testers.push(subsetEquality);
    return testers;
  };
  return { context: { equals }, testersOf, equals, iterableEquality, subsetEquality };
}

/**
 * Turns a list of testers into `Rules`. Our own testers at the end of the list become flags. Those
 * that come before a custom tester stay in the list, so that the order is kept.
 */
export function rulesOf(testers: readonly FlagTester[], strictKeys: boolean): Rules {
  const rules = BARE.with({ strictKeys });
  let count = testers.length;
  for (; count > 0; count--) {
    const flag = testers[count - 1][FLAG];
    if (flag === undefined) break;
    if (flag === 'patterns' || flag === 'iterables') rules.patternsFirst = flag === 'patterns';
    rules[flag] = true;
  }
  rules.testers = slice(testers, 0, count);
  return rules;
}

const ofIterables: Kind = (received, expected, rules, walk) =>
  isObject(received) && isObject(expected) && areIterables(received, expected)
    ? compareIterables(received, expected, rules, walk)
    : undefined;

const ofClasses: Kind = (received, expected) => {
  if (!isObject(received) || !isObject(expected) || (isArray(received) && isArray(expected)))
    return undefined;
  return haveSameClass(received, expected) ? undefined : false;
};

const ofHoles: Kind = (received, expected, rules, walk) =>
  isObject(received) && isObject(expected) && isArray(received) && isArray(expected)
    ? compareArraysStrictly(received, expected, rules, walk)
    : undefined;

const ofBytes: Kind = (received, expected, rules, walk) =>
  isObject(received) && isObject(expected)
    ? compareBytes(received, expected, rules, walk)
    : undefined;
