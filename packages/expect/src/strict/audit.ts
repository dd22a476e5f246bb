import { attempt, globalState, hasSurplus } from '@tellwhy/equality';
import { print } from '@tellwhy/print/late';
import { type AssertionError, framesOf } from '../report/assertion-error.ts';
import { type Attempt, describeFalsePass } from '../report/failures.ts';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { type FalsePass, lax } from './false-pass.ts';

/** The places that have had their warning. */
const warned = globalState('warned', () => new Set<string>());

/**
 * Strict mode's second look at an assertion that has passed. Gives the error to fail it with, if any.
 * `isJestsUse` is false for values that only Vitest's matcher takes.
 */
export function audit(
  use: Attempt,
  subject: unknown,
  makeError: () => AssertionError,
  isJestsUse = true,
): AssertionError | undefined {
  const falsePass = surplusOf(use) ?? (isJestsUse ? lookAgain(use, subject) : undefined);
  return falsePass === undefined
    ? undefined
    : enforce(describeFalsePass(makeError(), use, subject, falsePass));
}

/** Gives `error` back to be thrown, or under `'warn'` reports it and lets the test go on. */
export function enforce(error: AssertionError): AssertionError | undefined {
  if (settings.strict === true) return error;
  const place = attempt(() => print.placeOfFrames(framesOf(error))) ?? 'an unknown place';
  if (warned.has(place)) return undefined;
  warned.add(place);
  const text = `Tellwhy: a false pass at ${place}\n${error.message.replace(/^(?=.)/gm, '  ')}\n`;
  // Not through `console`, on which tests spy, and which some suites make throw.
  if (typeof process !== 'undefined' && process.stderr) process.stderr.write(`${text}\n`);
  else console.warn(text);
  return undefined;
}

function surplusOf({ matcher: { arity }, args }: Attempt): FalsePass | undefined {
  return hasSurplus(args, arity)
    ? lax('surplus-arguments', undefined, args.slice(arity), 'Ignored')
    : undefined;
}

function lookAgain({ matcher, args, isNot }: Attempt, subject: unknown): FalsePass | undefined {
  // A tester or a matcher that is asked again may make assertions of its own.
  const { assertionCalls, numPassingAsserts } = session.state;
  const falsePass = attempt(() =>
    (isNot ? matcher.auditMiss : matcher.audit)?.(subject, args[0], args),
  );
  Object.assign(session.state, { assertionCalls, numPassingAsserts });
  return falsePass;
}
