import { registeredTesters } from '@tellwhy/equality';
import { isArray } from '@tellwhy/equality/values';
import { builtIns } from '../matchers/built-ins.ts';
import { comparing } from '../matchers/comparing.ts';
import { type Matcher, misuseOf, subjectOf } from '../matchers/matcher.ts';
import { AssertionError, setFailure } from '../report/assertion-error.ts';
import { withoutStack } from '../report/error-stack.ts';
import { describeFailure, misuseFailure } from '../report/failures.ts';
import type { CustomMatcher, MatcherContext } from '../types/extend.ts';
import { EXPLAIN, useIn } from './explained.ts';

/**
 * Wraps a built-in matcher as a custom one, which returns `{ pass, message }`. It is often called
 * with no `this`.
 */
export function customForm(name: string): CustomMatcher {
  return function (this: MatcherContext | undefined, received, ...args) {
    const context: MatcherContext = Object(this);
    const matcher = withTesters(builtIns[name], context);
    const use = useIn(context, name);
    const misuse = misuseOf(matcher, received, args, false);
    if (misuse !== undefined)
      throw setFailure(new TypeError(), misuseFailure(use, matcher.hint?.(args) ?? {}, misuse));

    const subject = subjectOf(matcher, received, args, false);
    const pass = matcher.test(subject, args[0], args);
    let failure: AssertionError | undefined;
    const explain = (): AssertionError => {
      const attempt = { ...use, isNot: pass, matcher, received, args };
      failure ??= describeFailure(withoutStack(AssertionError), attempt, subject);
      return failure;
    };
    const values = matcher.reportsValues && { actual: received, expected: args[0], name };
    return Object.defineProperty({ ...values, message: () => explain().message, pass }, EXPLAIN, {
      value: explain,
    });
  };
}

/**
 * Uses the testers of `context`, because a custom matcher that delegates to `toEqual` may add some
 * for that one call.
 */
function withTesters(matcher: Matcher, { customTesters: testers }: MatcherContext): Matcher {
  return matcher.rules === undefined || !isArray(testers) || testers === registeredTesters
    ? matcher
    : { ...matcher, ...comparing(matcher.rules.with({ testers })) };
}
