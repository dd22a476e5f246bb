import type { StrictRule } from '@tellwhy/equality/strict';

/** The rules that only the audit has. Its command applies them, once it has seen the whole run. */
export const RULES_OF_WHOLE_RUNS = [
  {
    name: 'never-ran',
    because: 'the assertion never ran',
    remedy:
      'Assert without a condition, or make the test fail when it is missed, with expect.assertions(n).',
    isAdded: true,
  },
  {
    name: 'swallowed-failure',
    because: 'the failure of the assertion was caught',
    remedy: 'Let the error reach the test, or keep the values and assert on them afterwards.',
    isAdded: true,
  },
  {
    name: 'ran-too-late',
    because: 'the assertion ran after its test had ended',
    remedy:
      'Await or return the promise that leads to it. In place of an async forEach, write for…of.',
    isAdded: true,
  },
  {
    name: 'no-assertion',
    because: 'the test checks nothing',
    remedy: 'Assert on the result. If not throwing is all that counts, write not.toThrow().',
    isDoubtful: true,
    isAdded: true,
  },
  {
    name: 'leftover-once-value',
    because: 'a mock gave a value that another test had queued',
    remedy: 'Remove it, or reset the mock between tests. Clearing a mock keeps its queue.',
    isAdded: true,
  },
  {
    name: 'unused-stub',
    because: 'a stub was never used',
    remedy: 'Check that the test takes the path that it is meant to, or remove the stub.',
    isDoubtful: true,
    isAdded: true,
  },
  {
    name: 'snapshot-pattern',
    because: 'a property matcher stands for a whole list',
    remedy: 'Give a pattern for each row, as in rows.map(() => ({ id: expect.any(Number) })).',
    isDoubtful: true,
    isAdded: true,
  },
] as const satisfies StrictRule[];
