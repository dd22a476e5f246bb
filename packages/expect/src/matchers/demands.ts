import type { Demand } from './matcher.ts';

export const nothing: Demand<undefined> = {
  what: 'this matcher',
  must: 'not have an expected argument',
  holds: (value) => value === undefined,
};

export const something: Demand<NonNullable<unknown>> = {
  must: 'not be null nor undefined',
  holds: (value) => value !== null && value !== undefined,
};

export const naturalNumber: Demand<number> = {
  must: 'be a non-negative integer',
  holds: (value): value is number =>
    typeof value === 'number' && Number.isSafeInteger(value) && value >= 0,
};
