import { type Fields, isMatcher } from '@tellwhy/equality';
import type { Runner } from '@tellwhy/expect';
import { hostGlobal, type Vitest } from './host.ts';
import { watchTest } from './loose-ends.ts';

export function runnerOf({ chai, expect, TestRunner }: Vitest): Runner {
  const state = expect.getState();
  return {
    count: (): void => void state.assertionCalls++,
    watchTest(): { owner: unknown } | undefined {
      const test = TestRunner?.getCurrentTest();
      return test && watchTest(test);
    },
    hasMatcher: (name) => name in chai.Assertion.prototype,
    admitFunctionMatchers(): void {
      const testers = hostGlobal<{ customEqualityTesters: unknown[] }>(
        '$$jest-matchers-object',
      ).customEqualityTesters;
      if (!testers.includes(askFunctionMatcher)) testers.push(askFunctionMatcher);
    },
  };
}

/** An equality tester. Vitest takes only objects for matchers, and `expect.it` gives a function. */
export function askFunctionMatcher(a: unknown, b: unknown): boolean | undefined {
  const [first, second] = [a, b].map((value) =>
    typeof value === 'function' &&
    isMatcher(value) &&
    typeof (value as unknown as Fields).$$typeof === 'symbol'
      ? value
      : undefined,
  );
  if (first !== undefined && second !== undefined) return undefined;
  return (first?.asymmetricMatch(b) ?? second?.asymmetricMatch(a)) as boolean | undefined;
}
