import { attempt } from '@tellwhy/equality/runtime';
import { print } from '@tellwhy/print/late';
import { AssertionError, setResult, startStackAt } from './report/assertion-error.ts';

/** As in Vitest, it is there to narrow a type, and does not count as an assertion. */
export function assert(condition: unknown, message?: string): asserts condition {
  if (condition) return;
  const received = attempt(() => print.textOf(print.glance(condition))) ?? String(condition);
  const facts = `expect.assert(received)\n\nExpected: a truthy value\nReceived: ${received}`;
  const whole = message ? `${message}\n\n${facts}` : facts;
  const error = startStackAt(new AssertionError(whole), assert);
  setResult(error, { message: whole, pass: false });
  throw error;
}
