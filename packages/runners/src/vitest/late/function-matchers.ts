import { type Fields, isMatcher } from '@tellwhy/equality/values';
import { equalityTesters } from '../host.ts';

/** Vitest takes only objects for matchers, and `expect.it` gives a function. */
export function admitFunctionMatchers(): void {
  const testers = equalityTesters();
  if (!testers.includes(askFunctionMatcher)) testers.push(askFunctionMatcher);
}

export function hasUsersTesters(): boolean {
  return equalityTesters().some((tester) => tester !== askFunctionMatcher);
}

function askFunctionMatcher(a: unknown, b: unknown): boolean | undefined {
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
