import { attempt } from '@tellwhy/equality/runtime';
import { isPrimitive, tagOf } from '@tellwhy/equality/values';
import type { Use } from '@tellwhy/print';
import { matcherUtils } from '../extend/context.ts';
import { type AssertionError, setFailure, setResult } from './assertion-error.ts';

const MAX_LENGTH = 2000;

interface Values extends Use {
  readonly received: unknown;
  readonly args: readonly unknown[];
}

/**
 * Calls `describe`, and falls back to a plain message if that throws. A test may have mocked the
 * file system that the printer is loaded from, or a built-in that it uses.
 */
export function orPlainly(
  error: AssertionError,
  use: Values,
  describe: () => AssertionError,
  lead?: string,
): AssertionError {
  try {
    return describe();
  } catch (obstacle) {
    const { received, args, isNot } = use;
    let message = `${plainFirstLine(use, args.length > 0 ? 'expected' : '')}\n\n`;
    if (lead !== undefined) message += `${lead}\n\n`;
    if (args.length > 0)
      message += `Expected: ${isNot ? 'not ' : ''}${spell(args.length === 1 ? args[0] : args)}\n`;
    const reason = attempt(() => `${obstacle}`.split('\n')[0]) ?? 'an error';
    message += `Received: ${spell(received)}\n\nTellwhy could not explain this failure: ${reason}`;
    setFailure(error, { matcher: use.name, heading: message });
    attempt(() => setResult(error, { pass: isNot, message }));
    return error;
  }
}

export function plainFirstLine({ name, isNot, promise, message }: Use, parameters: string): string {
  const links = `${promise === '' ? '' : `.${promise}`}${isNot ? '.not' : ''}.${name}`;
  return `${message ? `${message}: ` : ''}expect(received)${links}(${parameters})`;
}

/** Prints a value without our printer. It tries Jest's, which inside Jest is always loaded. */
function spell(value: unknown): string {
  const text =
    attempt(() => matcherUtils().stringify(value)) ??
    attempt(() => (isPrimitive(value) ? String(value) : tagOf(value))) ??
    typeof value;
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
