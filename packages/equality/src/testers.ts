import { fromCallback, secondLook } from './callbacks.ts';
import { slice } from './intrinsics.ts';
import { compareArraysStrictly } from './kinds/arrays.ts';
import { compareBytes } from './kinds/bytes.ts';
import { areIterables, compareIterables } from './kinds/iterables.ts';
import { comparePattern } from './kinds/patterns.ts';
import { haveSameClass, isArray, isClassless, isObject } from './recognise.ts';
import { BARE, type Rules, type Tester, type TesterContext } from './rules.ts';
import { Verdict } from './verdict/verdict.ts';
import type { Walk } from './walk.ts';

// Jest's own rules are testers in a list, and custom testers and matchers pass that list back to
// `equals`. This file translates between such lists and `Rules`.

type Rule = 'iterables' | 'classes' | 'holes' | 'bytes' | 'patterns';
type Kind = (a: unknown, b: unknown, rules: Rules, walk: Walk) => boolean | undefined;
type RuleTester = Tester & { [RULE]?: Rule };

const RULE = Symbol.for('tellwhy.rule');

/** A tester that stands for one rule. It also works when it is called, by anyone's `equals`. */
function testerFor(rule: Rule, kind: Kind): Tester {
  const tester = (a: unknown, b: unknown, testers: RuleTester[] = []): boolean | undefined => {
    const others = testers.filter((other) => other[RULE] !== rule);
    return kind(a, b, rulesOf(others, false).with({ [rule]: true }), new Verdict());
  };
  return Object.assign(tester, { [RULE]: rule });
}

/** Compares Sets, Maps and other iterables by what they hold. */
export const iterableEquality: Tester = testerFor('iterables', (a, b, rules, walk) =>
  isObject(a) && isObject(b) && areIterables(a, b)
    ? compareIterables(a, b, rules, walk)
    : undefined,
);

/** Takes the second value for a pattern, as `toMatchObject` does. */
export const subsetEquality: Tester = testerFor('patterns', (a, b, rules, walk) =>
  comparePattern(a, b, rules, walk),
);

const typeEquality = testerFor('classes', (a, b) => {
  const differ = isObject(a) && isObject(b) && !(isArray(a) && isArray(b)) && !haveSameClass(a, b);
  return differ ? false : undefined;
});

const sparseArrayEquality = testerFor('holes', (a, b, rules, walk) =>
  isObject(a) && isObject(b) && isArray(a) && isArray(b)
    ? compareArraysStrictly(a, b, rules, walk)
    : undefined,
);

const arrayBufferEquality = testerFor('bytes', (a, b, rules, walk) =>
  isObject(a) && isObject(b) ? compareBytes(a, b, rules, walk) : undefined,
);

export function testersOf(rules: Rules): Tester[] {
  const testers = [...rules.testers];
  if (rules.patterns && rules.patternsFirst) testers.push(subsetEquality);
  if (rules.iterables) testers.push(iterableEquality);
  if (rules.classes) testers.push(typeEquality);
  if (rules.holes) testers.push(sparseArrayEquality);
  if (rules.bytes) testers.push(arrayBufferEquality);
  if (rules.patterns && !rules.patternsFirst) testers.push(subsetEquality);
  return testers;
}

/** Testers of ours at the end of the list become rules. Any before a custom one keep their turn. */
export function rulesOf(testers: readonly RuleTester[], strictKeys: boolean): Rules {
  const rules = BARE.with({ strictKeys });
  let count = testers.length;
  for (; count > 0; count--) {
    const rule = testers[count - 1][RULE];
    if (rule === undefined) break;
    if (rule === 'patterns' || rule === 'iterables') rules.patternsFirst = rule === 'patterns';
    rules[rule] = true;
  }
  rules.testers = slice(testers, 0, count);
  return rules;
}

/** Jest's `equals`: with no testers it compares keys and values, and does not look into Sets. */
export function equalsWith(
  a: unknown,
  b: unknown,
  testers?: Tester[],
  strictKeys?: boolean,
): boolean {
  return new Verdict().part(a, b, rulesOf(testers || [], !!strictKeys));
}

const context: TesterContext = { equals: equalsWith };

export function askTesters(a: unknown, b: unknown, rules: Rules): boolean | undefined {
  // Testers are written for instances of classes, so a quiet look leaves those alone.
  if (secondLook.isQuiet) return [a, b].some(isInstance) || undefined;
  const all = testersOf(rules);
  try {
    for (const tester of rules.testers) {
      const answer = tester.call(context, a, b, all);
      if (answer !== undefined) return !!answer;
    }
    return undefined;
  } catch (error) {
    throw fromCallback(error);
  }
}

function isInstance(value: unknown): boolean {
  return isObject(value) && !isArray(value) && !isClassless(value);
}
