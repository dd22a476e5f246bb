import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isPrimitive } from '@tellwhy/equality/values';
import { inspect } from '@tellwhy/inspect/late';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { AssertionError, addToFailure } from './assertion-error.ts';
import type { Entry } from './error-stack.ts';
import type { Attempt } from './failures.ts';
import { limits } from './record.ts';

/** Adds the values of the parts of `expect(…)` to a failure. The caller of `entry` must be on the stack. */
export function withValuesBehind<E extends Error>(error: E, use: Attempt, entry: Entry): E {
  attempt(() => {
    if (!settings.inspect || use.promise !== '' || !saysLittle(use)) return;
    const { file, test } = session.runner.turn();
    const { name: matcherName, received } = use;
    const call = { file, test, entry, matcherName, received, hasRunner: session.hasAdapter };
    const behind = inspect.valuesBehind(call, limits());
    if (behind === undefined) return;
    addToFailure(error, { values: behind.values });
    if (error instanceof AssertionError) error.expressions = behind.expressions;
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
