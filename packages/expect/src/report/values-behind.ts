import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isPrimitive } from '@tellwhy/equality/values';
import { inspect } from '@tellwhy/inspect/late';
import { print } from '@tellwhy/print/late';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { AssertionError, type Entry, setMessage } from './assertion-error.ts';
import { type Attempt, limits } from './failures.ts';

/** Adds the values of the parts of `expect(…)` to a failure. The caller of `entry` must be on the stack. */
export function withValuesBehind<E extends Error>(error: E, use: Attempt, entry: Entry): E {
  attempt(() => {
    if (!settings.inspect || use.promise !== '' || !saysLittle(use)) return;
    const { file, test } = session.runner.turn();
    const { name: matcherName, received } = use;
    const failure = { file, test, entry, matcherName, received, hasRunner: session.hasAdapter };
    const behind = inspect.valuesBehind(failure, limits());
    if (behind === undefined) return;

    const isOurs = error instanceof AssertionError;
    const above = isOurs ? error.getErrorMessage().tokens() : print.fromAnsi(error.message);
    const tokens = print.clip(print.joinTokens([above, behind.tokens], '\n\n'), limits().bytes);
    setMessage(error, print.render(tokens), tokens);
    if (!isOurs) return;
    if (error.matcherResult !== undefined) error.matcherResult.message = error.message;
    error.expressions = behind.expressions;
  });
  return error;
}

/** A structure, or a text of several lines, has told its own story. */
function saysLittle({ name, received }: Attempt): boolean {
  if (typeof received === 'string') return !received.includes('\n');
  return (
    isPrimitive(received) || name === 'toHaveLength' || (isArray(received) && received.length === 0)
  );
}
