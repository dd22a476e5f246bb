import { type Fields, isArray, isObject } from '@tellwhy/equality/values';
import { failureOf } from '@tellwhy/expect';
import { BRIEF, clip, contextTokens, fromAnsi, Output, textOf } from '@tellwhy/print';

const MOST_CAUSES = 3;

/** The whole message for a report, with colour codes: the error, a runner's `diff`, and the errors behind it. */
export function messageOf(thrown: unknown, diff?: string): string {
  const { getErrorMessage, message }: Fields = Object(thrown);
  if (typeof getErrorMessage === 'function' && failureOf(thrown) !== undefined)
    return capped(String(getErrorMessage.call(thrown, 'ansi')));
  if (failureOf(thrown) !== undefined) return capped(String(message));
  // Vitest's reporter writes these words into the name of a cause.
  const causes = causesOf(thrown).map(
    (cause) => `Caused by: ${textOfError(cause).replace(/^(?:Caused by: )+/, '')}`,
  );
  return capped([textOfError(thrown), diff?.trim(), ...causes].filter(Boolean).join('\n\n'));
}

/** Returns a text such as `TypeError: x is not a function`, for any thrown value. */
export function textOfError(thrown: unknown): string {
  if (typeof thrown === 'string') return capped(thrown);
  const { name, message }: Fields = Object(thrown);
  if (typeof message !== 'string') return `Thrown: ${textOf(contextTokens('', thrown, BRIEF))}`;
  const hasName = typeof name === 'string' && name !== '';
  return capped([...(hasName ? [name] : []), ...(message === '' ? [] : [message])].join(': '));
}

function causesOf(thrown: unknown): unknown[] {
  const all = new Set([thrown]);
  for (const error of all) {
    if (!isObject(error) || all.size > MOST_CAUSES) continue;
    const inner = [
      error.cause,
      ...(isArray(error.errors) ? error.errors.slice(0, MOST_CAUSES) : []),
    ];
    for (const cause of inner) if (cause !== undefined) all.add(cause);
  }
  return [...all].slice(1, MOST_CAUSES + 1);
}

function capped(text: string): string {
  if (text.length < BRIEF.bytes) return text;
  return new Output(clip(fromAnsi(text), BRIEF.bytes)).toString('ansi');
}
