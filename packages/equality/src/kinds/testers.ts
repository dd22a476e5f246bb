import type { Rules } from '../rules.ts';
import { fromCallback } from '../runtime/callbacks.ts';
import type { Walk } from '../walk.ts';
import { inJestsOrder } from './order.ts';

/**
 * Returns the answer of the first of the user's testers that gives one, or undefined if none does.
 */
export function askTesters(
  received: unknown,
  expected: unknown,
  rules: Rules,
  walk: Walk,
): boolean | undefined {
  if (rules.testers.length === 0) return undefined;
  const answer = firstAnswer(inJestsOrder(received, expected, rules), rules, walk);
  return answer === false ? walk.mismatch('tester', received, expected, rules) : answer;
}

function firstAnswer(
  [first, second]: unknown[],
  rules: Rules,
  { jestApi }: Walk,
): boolean | undefined {
  const all = jestApi.testersOf(rules);
  try {
    for (const tester of rules.testers) {
      const answer = tester.call(jestApi.context, first, second, all);
      if (answer !== undefined) return !!answer;
    }
    return undefined;
  } catch (error) {
    throw fromCallback(error);
  }
}
