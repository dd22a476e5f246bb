import { attempt } from '@tellwhy/equality/runtime';
import {
  COMPARISON_RULES,
  hasSurplus,
  inSecondLook,
  isOffLimits,
  secondLook,
} from '@tellwhy/equality/strict';
import { renewRoomForArguments } from '@tellwhy/mock';
import { withStackDepth } from '@tellwhy/stack';
import type { AssertionError } from '../report/assertion-error.ts';
import { type Attempt, describeFalsePass } from '../report/failures.ts';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { auditWritten } from './audit-written.ts';
import { auditing } from './auditor.ts';
import { clueOf } from './clues.ts';
import { enforce, mostFrames } from './enforce.ts';
import { type FalsePass, lax } from './false-pass.ts';
import { isOn } from './is-on.ts';
import { CALL_RULES } from './rules.ts';
import { safeToPrint } from './safe-to-print.ts';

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
  // With no runner, no test ever ends.
  if (!session.hasAdapter) renewRoomForArguments();
  const locate = (): AssertionError =>
    settings.strict === 'warn' ? withStackDepth(mostFrames(), makeError) : makeError();
  // A warning changes no result, so it runs no matcher, tester or getter that may keep count.
  return inSecondLook(settings.strict === 'warn', () => {
    const phrase = use.isNot ? `not.${use.name}` : use.name;
    attempt(() =>
      auditing.auditor?.onPass({
        received: use.received,
        thrown: use.name.startsWith('toThrow') ? Object(subject).value : undefined,
        clue: clueOf(use, subject),
        isSettled: use.promise !== '',
        locate,
      }),
    );
    const found = [
      surplusOf(use),
      isJestsUse ? lookAgain(use, subject) : undefined,
      ...CALL_RULES.map((rule) => attempt(() => rule.find(phrase, use.received, use.args))),
      attempt(() => auditWritten(use, subject, locate)),
    ];
    for (const falsePass of found) {
      if (falsePass === undefined || !isOn(falsePass.rule)) continue;
      const described = describeFalsePass(
        locate(),
        use,
        secondLook.isQuiet ? safeToPrint(falsePass) : falsePass,
      );
      const error = enforce(described, falsePass.rule, session.runner.testName());
      if (error !== undefined) return error;
    }
    return undefined;
  });
}

function surplusOf({ matcher: { arity }, args }: Attempt): FalsePass | undefined {
  return hasSurplus(args, arity)
    ? lax(COMPARISON_RULES.surplusArguments, undefined, args.slice(arity), 'Ignored')
    : undefined;
}

function lookAgain(
  { matcher, name, args, isNot }: Attempt,
  subject: unknown,
): FalsePass | undefined {
  // `toThrow` reads its two values itself, and not through a comparison.
  const read = name.startsWith('toThrow') ? [Object(subject).value, args[0]] : [];
  if (read.some((value) => isOffLimits(value, ['message', 'test']))) return undefined;
  // A tester or a matcher that is asked again may make assertions of its own.
  const { assertionCalls, numPassingAsserts } = session.state;
  const falsePass = attempt(() =>
    (isNot ? matcher.auditMiss : matcher.audit)?.(subject, args[0], args),
  );
  Object.assign(session.state, { assertionCalls, numPassingAsserts });
  return falsePass;
}
