import { isArray, isPrimitive } from '@tellwhy/equality/values';
import { inspect } from '@tellwhy/inspect/late';
import type { Failure } from '@tellwhy/print';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { AssertionError } from './assertion-error.ts';
import { limits } from './record.ts';
import type { Inquiry } from './step.ts';

/** The step that adds the values of the parts of `expect(…)`. */
export function valuesBehind(inquiry: Inquiry): Partial<Failure> | undefined {
  const { name: matcherName, received, entry, error } = inquiry;
  if (!settings.inspect || entry === undefined || !saysLittle(inquiry)) return undefined;
  const { file, test } = session.runner.turn();
  const call = { file, test, entry, matcherName, received, hasRunner: session.hasAdapter };
  const behind = inspect.valuesBehind(call, limits());
  if (behind === undefined) return undefined;
  if (error instanceof AssertionError) error.expressions = behind.expressions;
  return { values: behind.values };
}

/** A structure, a text of several lines or a snapshot has told its own story. */
function saysLittle({ name, received }: Inquiry): boolean {
  if (/snapshot/i.test(name)) return false;
  if (typeof received === 'string') return !received.includes('\n');
  return (
    isPrimitive(received) || name === 'toHaveLength' || (isArray(received) && received.length === 0)
  );
}
