import { receivedRow } from '../report/parts.ts';
import { nothing } from './demands.ts';
import { type Matcher, matcher } from './matcher.ts';

function withoutArgument(test: (received: unknown) => boolean): Matcher {
  return matcher({
    arity: 0,
    takes: { expected: nothing },
    test,
    explain: (received) => [receivedRow('Received', received)],
    hint: () => ({ expected: [] }),
  });
}

export const toBeDefined: Matcher = withoutArgument((received) => received !== undefined);
export const toBeUndefined: Matcher = withoutArgument((received) => received === undefined);
export const toBeNull: Matcher = withoutArgument((received) => received === null);
export const toBeNullable: Matcher = withoutArgument(
  (received) => received === null || received === undefined,
);
export const toBeNaN: Matcher = withoutArgument(Number.isNaN);
export const toBeTruthy: Matcher = withoutArgument((received) => !!received);
export const toBeFalsy: Matcher = withoutArgument((received) => !received);
