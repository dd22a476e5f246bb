import { attempt } from '@tellwhy/equality/runtime';
import { print } from '@tellwhy/print/late';
import { blankError, setFailure, setResult } from './report/assertion-error.ts';
import { startStackAt } from './report/error-stack.ts';

/** As in Vitest, `expect.assert` exists to narrow a type, and does not count as an assertion. */
export function assert(condition: unknown, message?: string): asserts condition {
  if (condition) return;
  const received = attempt(() => print.textOf(print.glance(condition))) ?? String(condition);
  const facts = `expect.assert(received)\n\nExpected: a truthy value\nReceived: ${received}`;
  const whole = message ? `${message}\n\n${facts}` : facts;
  const error = startStackAt(setFailure(blankError(), { heading: whole }), assert);
  setResult(error, { message: whole, pass: false });
  throw error;
}
