import { isArray, isObject, isPrimitive } from '@tellwhy/equality/values';
import { inspect } from '@tellwhy/inspect/late';
import type { Failure } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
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
  const { values, calls, notice } = behind;
  inquiry.calls.push(...calls);
  const remarks = notice === undefined ? undefined : [[print.token(notice, 'advice')]];
  if (values.length > 0) return { values, remarks };
  return remarks && { remarks };
}

/** A structure, a text of several lines or a snapshot has told its own story. */
function saysLittle({ name, received, isCustom }: Inquiry): boolean {
  if (/snapshot/i.test(name)) return false;
  // A matcher of jest-dom shows little more of an element than its tag.
  if (isCustom && isObject(received) && 'ownerDocument' in received) return !/Markup/.test(name);
  if (typeof received === 'string') return !received.includes('\n');
  return (
    isPrimitive(received) || name === 'toHaveLength' || (isArray(received) && received.length === 0)
  );
}
