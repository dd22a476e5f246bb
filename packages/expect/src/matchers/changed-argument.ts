import { Recheck } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import { argumentsAsCalled } from '@tellwhy/mock';
import { advice, note, type Part } from '../report/parts.ts';
import type { Call, Calls } from './mocks.ts';

// A mock keeps its arguments by reference, so a call shows them as they are now.

const BUDGET = 20_000;
const MAX_CALLS = 1000;

const MEND =
  "To keep arguments as they were, use mockCopyArguments() on a mock of Tellwhy's, or copy them in the mock's implementation.";

/**
 * Reports that an argument matched at the call and was changed later. This is known only if the
 * mock saved its arguments.
 */
export function changedAfterCall(call: Call, { expected, rules, readings }: Calls): Part[] {
  const past = attempt(() => argumentsAsCalled(call));
  if (past === undefined || !new Recheck(readings, BUDGET).agree(past, expected, rules)) return [];
  return [
    note('An argument was changed after the call. At the call, it matched.', 'changed-argument'),
    advice(MEND),
  ];
}

/**
 * Suggests that an argument was changed between two calls, if it differs and another call was given
 * the same object.
 */
export function sharedWithOtherCall(
  { all: calls, expected, rules, readings }: Calls,
  index: number,
): Part[] {
  const recheck = new Recheck(readings, BUDGET);
  const others = calls.slice(0, MAX_CALLS);
  for (const [at, argument] of calls[index].entries()) {
    if (!isObject(argument) || !isObject(expected[at])) continue;
    const other = others.findIndex((call, nth) => nth !== index && call.includes(argument));
    if (other === -1 || recheck.agree(argument, expected[at], rules)) continue;
    const [first, second] = [Math.min(index, other) + 1, Math.max(index, other) + 1];
    return [
      advice(
        `Calls ${first} and ${second} were given the same object, and both show it as it is now. Was it changed between them?\n${MEND}`,
      ),
    ];
  }
  return [];
}
