import { globalState } from '@tellwhy/equality/runtime';
import type { Failure, Limits, Token } from '@tellwhy/print';
import { print } from '@tellwhy/print/late';
import { settings } from '../settings.ts';
import { session } from '../state.ts';

/** The failure behind each error, with the message that was rendered from it. */
const records = globalState(
  'failures',
  () => new WeakMap<object, { failure: Failure; limits: Limits | undefined; message: string }>(),
);

/** How much a message shows, by the settings and the runner's own switch. */
export function limits(): Limits {
  return (settings.expand ?? session.state.expand === true) ? print.EXPANDED : print.BRIEF;
}

/** Keeps `failure` as the one behind `error`, and returns its message. */
export function recordFailure(error: object, failure: Failure): string {
  const { heading, explanation, values, remarks } = failure;
  // Plain text must not need the printer, which Jest refuses to load between two tests.
  const isPlain = typeof heading === 'string' && !explanation && !values && !remarks;
  const within = isPlain ? undefined : limits();
  const message = within ? print.renderFailure(failure, within) : String(heading);
  records.set(error, { failure, limits: within, message });
  return message;
}

/** Returns undefined for anything that did not come from Tellwhy. */
export function failureOf(thrown: unknown): Failure | undefined {
  return records.get(Object(thrown))?.failure;
}

/** Returns the message of `error` as styled tokens. */
export function tokensOf(error: Error): readonly Token[] {
  const { message } = error;
  const record = records.get(error);
  // A library may have added to the message of an error that it caught.
  return record?.message === message && record.limits !== undefined
    ? print.printFailure(record.failure, record.limits)
    : print.fromAnsi(String(message));
}
