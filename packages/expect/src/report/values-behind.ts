import { attempt, globalState } from '@tellwhy/equality/runtime';
import { isArray, isObject, isPrimitive } from '@tellwhy/equality/values';
import type { Behind, LastTry } from '@tellwhy/inspect';
import { inspect } from '@tellwhy/inspect/late';
import type { Failure } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { settings } from '../settings.ts';
import { session } from '../state.ts';
import { AssertionError, addToFailure } from './assertion-error.ts';
import { emptyQuery } from './empty-query.ts';
import { framesOf, setMessage, setPlainly } from './error-stack.ts';
import { failureOf, limits } from './record.ts';
import type { Inquiry } from './step.ts';

/**
 * The matcher and the received value of each failure that may be the last try of a `waitFor` or a
 * poll.
 */
const tries = globalState(
  'tries',
  () => new WeakMap<object, Pick<LastTry, 'matcherName' | 'received'>>(),
);

/** The step that adds the values of the parts of `expect(…)`. */
export function valuesBehind(inquiry: Inquiry): Partial<Failure> | undefined {
  const { name: matcherName, received, entry, error } = inquiry;
  if (!settings.inspect || !saysLittle(inquiry)) return undefined;
  tries.set(error, { matcherName, received });
  if (entry === undefined) return undefined;
  if (inspect.isInLibrarysTry(entry)) return void whenLibraryGivesUp(error);
  const call = {
    ...session.runner.turn(),
    entry,
    matcherName,
    received,
    hasRunner: session.hasAdapter,
  };
  const behind = inspect.valuesBehind(call, limits());
  inquiry.calls.push(...(behind?.calls ?? []));
  return behind && additionsTo(error, behind);
}

/** Adds the values to the failure that `waitFor` or `expect.poll` gives up with. */
export function addValuesOfLastTry(thrown: unknown, from: LastTry['from']): void {
  const tried = tries.get(Object(thrown));
  if (tried === undefined) return;
  const error = thrown as Error;
  const failure = { ...session.runner.turn(), ...tried, from };
  const behind = attempt(() =>
    inspect.valuesOfLastTry({ ...failure, frames: framesOf(error) }, limits()),
  );
  const more = behind && additionsTo(error, behind);
  const onPage = behind && attempt(() => emptyQuery({ ...tried, calls: [...behind.calls] }));
  const remarks = [failureOf(error), more, onPage].flatMap((part) => part?.remarks ?? []);
  if (more || onPage) addToFailure(error, { ...more, remarks });
  // The stack has been read now, and must still get what `waitFor` adds to the message.
  else setMessage(error, error.message);
}

/**
 * Adds the values when Testing Library's `waitFor` gives up. It has no hook for that, but it then
 * reads the `name` of the last error.
 */
function whenLibraryGivesUp(error: Error): void {
  const { name } = error;
  const settle = (value: unknown): void => setPlainly(error, 'name', value);
  function get(): string {
    if (inspect.isLibraryGivingUp(get)) {
      settle(name);
      addValuesOfLastTry(error, { calledByLibrary: get });
    }
    return name;
  }
  if (!Object.hasOwn(error, 'name'))
    Object.defineProperty(error, 'name', { get, set: settle, configurable: true });
}

function additionsTo(error: Error, behind: Behind): Partial<Failure> | undefined {
  if (error instanceof AssertionError) error.expressions = behind.expressions;
  const { values, notice } = behind;
  const remarks = notice === undefined ? undefined : [[print.token(notice, 'advice')]];
  if (values.length > 0) return { values, remarks };
  return remarks && { remarks };
}

/**
 * Whether the failure's own message says little. That of an object, a text of several lines or a
 * snapshot usually says enough.
 */
function saysLittle({ name, received, isCustom }: Inquiry): boolean {
  if (/snapshot/i.test(name)) return false;
  // A matcher of jest-dom shows little more of an element than its tag.
  if (isCustom && isObject(received) && 'ownerDocument' in received) return !/Markup/.test(name);
  if (typeof received === 'string') return !received.includes('\n');
  return (
    isPrimitive(received) || name === 'toHaveLength' || (isArray(received) && received.length === 0)
  );
}
