export { type Description, describe, describeSent } from './describe.ts';
export { failuresOf, type TestFacts } from './failures.ts';
