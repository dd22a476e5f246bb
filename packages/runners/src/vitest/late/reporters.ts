import { attempt } from '@tellwhy/equality/runtime';
import type { Fields } from '@tellwhy/equality/values';
import { AssertionError, ownTraceOf } from '@tellwhy/expect';
import { isReported } from '@tellwhy/journal';
import { print } from '@tellwhy/print/late';
import { watch } from '@tellwhy/watch/late';
import type { Task } from '../host.ts';
import { failThroughVitest } from '../matchers.ts';
import { type SentError, withoutColour } from '../terminal.ts';
import { isHeavy } from '../weight.ts';
import { worker } from '../worker.ts';

interface Sides {
  actual?: unknown;
  expected?: unknown;
}

/**
 * What reporters get of a failure. Editors make their side-by-side view from `actual` and
 * `expected`, and without a `diff` the terminal prints nothing of them.
 */
export function forReporters(error: Error): SentError & Fields {
  const { name } = error;
  const message = withoutColour(String(error.message));
  const colouredMessage = attempt(() => coloured(error));
  const description = isReported ? attempt(() => watch.describe(error)) : undefined;
  return {
    name,
    message,
    // The stack includes what a helper has added to the message, because Vitest prints failures
    // with equal stacks as one.
    stack: `${name}: ${message}\n${ownTraceOf(error)}`,
    showDiff: false,
    ...attempt(() => sidesOf(error)),
    ...((colouredMessage || description) && { diffOptions: { colouredMessage, description } }),
  };
}

function coloured(error: Error): string | undefined {
  const { utils } = worker.vitest.expect.anything().getMatcherContext();
  if (utils.EXPECTED_COLOR('x') === 'x') return undefined;
  return print.shielded(
    error instanceof AssertionError ? error.getErrorMessage('ansi').toString() : error.message,
  );
}

function sidesOf(error: Error): Sides | undefined {
  const { actual, expected } = error as Sides;
  if (actual === undefined && expected === undefined) return undefined;
  if (isHeavy([actual, expected], worker.isProxy ?? (() => false)))
    return { actual: outline(actual), expected: outline(expected) };

  // Vitest turns both sides into text when it records a soft failure, so one is recorded for a
  // dummy test.
  const test: Task = {};
  const bare = { actual, expected, showDiff: true };
  failThroughVitest({ object: undefined, soft: true, 'vitest-test': test }, bare);
  const [written] = test.result?.errors ?? [];
  const text = (side: unknown): string => (typeof side === 'string' ? side : outline(side));
  return { actual: text(written.actual), expected: text(written.expected) };
}

/** Prints only the first levels of a value on which Vitest would be very slow. */
function outline(value: unknown): string {
  const { utils } = worker.vitest.expect.anything().getMatcherContext();
  return utils.stringify(value, 4, { maxLength: 1_000_000, printBasicPrototype: false });
}
