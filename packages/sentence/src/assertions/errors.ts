import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';
import { orElse, satisfies } from '../satisfy/outcomes.ts';
import type { Scope } from '../scope.ts';
import { define, failBecause } from './definition.ts';

/**
 * Matches an error that the subject threw or was rejected with. A failure has that error as its
 * cause.
 */
export function matchError(expect: Scope, originalError: unknown, spec: unknown): unknown {
  expect.errorMode = 'nested';
  return orElse(
    expect,
    () => satisfies(expect, originalError, spec),
    (failure) => {
      throw Object.assign(failure, { originalError });
    },
  );
}

function failBecauseOf(expect: Scope, what: string, originalError: unknown): never {
  const output = (pen: Pen): Pen => pen.error(`${what}: `).appendErrorMessage(originalError);
  return failBecause(expect, { output, originalError });
}

function thrownBy(expect: Scope, action: () => unknown): unknown {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
  return failBecause(expect, 'did not throw');
}

/**
 * Like `thrownBy`, but if nothing is thrown, the failure is nested below the sentence of a plain
 * "to throw".
 */
function thrownWithin(expect: Scope, action: () => unknown): Loose {
  expect.errorMode = 'nested';
  return expect(action, 'to throw');
}

export const ERRORS = define({
  /** Resolves to the error. */
  '<function> to (throw|throw error|throw exception)': thrownBy,
  '<function> to (throw|throw error|throw exception) <any>': (expect, subject, spec) =>
    thrownWithin(expect, subject).then((error: unknown) => matchError(expect, error, spec)),
  '<function> to throw (a|an) <function>'(
    expect: Scope,
    subject: () => unknown,
    type: Loose,
  ): unknown {
    if (type.name) expect.argsOutput = [(output: Pen) => output.jsFunctionName(type.name)];
    return thrownWithin(expect, subject).tap((error: unknown) => expect(error, 'to be a', type));
  },
  '<function> not to throw'(expect: Scope, subject: () => unknown): void {
    try {
      subject();
    } catch (thrown) {
      failBecauseOf(expect, 'threw', thrown);
    }
  },

  /**
   * Passes if the function throws, or returns a promise that is rejected. Resolves to the error.
   */
  '<function> to error': (expect, subject) =>
    expect
      .promise(() => subject())
      .then(
        () => expect.fail(),
        (error) => error,
      ),
  '<function> to error [with] <any>': (expect, subject, spec) =>
    expect(subject, 'to error').then((error) => matchError(expect, error, spec)),
  '<function> not to error'(expect: Scope, subject: () => unknown): unknown {
    let result: unknown;
    try {
      result = subject();
    } catch (thrown) {
      failBecauseOf(expect, 'threw', thrown);
    }
    return expect.promise
      .resolve(result)
      .catch((reason) => failBecauseOf(expect, 'returned promise rejected with', reason));
  },
});
