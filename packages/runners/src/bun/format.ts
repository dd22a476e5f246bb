import { isArray, isError } from '@tellwhy/equality/values';
import { type BunsFormat, framed, type Subject, Trouble } from '@tellwhy/snapshot';
import { type BunTest, messageThrownBy } from './host.ts';
import { withMatchersOf } from './properties.ts';
import { StandIns } from './stand-ins.ts';

/** Beyond this many bytes, Bun leaves parts of a value out of its failure messages. */
const MOST_BYTES = 1_000_000;

const TOO_LARGE =
  "The value does not match a snapshot of Bun's, and at over 1 MB it is too large for Tellwhy to show or write in Bun's format. Run bun test with TELLWHY=off, and add -u to update it.";

/** The message of Bun's failed `.not.toEqual`. The groups are a colour, if any, and the value. */
const QUOTED = /\n\nExpected: not (\p{Cc}\[\d+m)?(.*)\n$/su;
const END_OF_COLOUR = '\x1b[0m';

/**
 * Matches what Bun stores without line breaks around it: an error, a symbol, JSX, or a built-in
 * with unquoted keys, such as a Response.
 */
const UNFRAMED = /^(?:\[\w|Symbol\(|<|.*\{\n {2}\w+: )/;

/** Writes values with Bun's own formatter, so that none of its quirks has to be imitated. */
export function bunsFormat(bun: BunTest): BunsFormat {
  return {
    write(subject, serializers, stored): string {
      const standIns = new StandIns(bun, serializers);
      const value = standIns.putInto(storedPartOf(subject));
      const printed = print(bun, value);
      if (typeof value === 'object' && Buffer.byteLength(printed) >= MOST_BYTES) {
        if (stored !== undefined && isAccepted(bun, value, stored)) return stored;
        throw new Trouble(TOO_LARGE);
      }
      const text = standIns.fillIn(printed);
      return stored?.replace(/^\n|\n$/g, '') === text ? stored : withBunsFrame(text, printed);
    },

    rejectionOf(promise): unknown {
      // Bun's `toThrow` runs the event loop until the promise has settled.
      if (messageThrownBy(() => bun.expect(() => promise).toThrow()) !== undefined)
        return undefined;
      return Reflect.get(globalThis, 'Bun').peek(promise);
    },
  };
}

function storedPartOf({ received, properties, thrown }: Subject): unknown {
  if (thrown !== undefined) return isError(thrown) ? thrown.message : undefined;
  return properties === undefined ? received : withMatchersOf(properties, received);
}

/** Bun has no function that formats a snapshot, but this failure quotes a value in the same format. */
function print(bun: BunTest, value: unknown): string {
  const message = messageThrownBy(() => bun.expect(value).not.toEqual(value));
  // An asymmetric matcher need not equal itself, but a list that holds it does.
  if (message === undefined && !isArray(value)) return onlyItemOf(print(bun, [value]));
  const [, colour, text] = QUOTED.exec(message ?? '') ?? [];
  if (text === undefined)
    throw new Trouble(`Bun could not write the value in its format. ${message ?? ''}`.trim());
  return colour === undefined ? text : text.slice(0, -END_OF_COLOUR.length);
}

/** Takes the one matcher out of a printed list, and returns it as Bun would write it alone. */
function onlyItemOf(list: string): string {
  return list
    .slice('[\n  '.length, -',\n]'.length)
    .replaceAll('\n  ', '\n')
    .replace(/^(.* )([[{]\n)/, '$1\n$2');
}

/**
 * Asks Bun whether `value` matches `stored`. Even under `-u` Bun writes nothing, because this call
 * is not in a test file.
 */
function isAccepted(bun: BunTest, value: unknown, stored: string): boolean {
  return messageThrownBy(() => bun.expect(value).toMatchInlineSnapshot(stored)) === undefined;
}

/** Adds the line breaks that Bun puts around a snapshot. The start of `printed` shows the kind of value. */
function withBunsFrame(text: string, printed: string): string {
  if (UNFRAMED.test(printed)) return text;
  // The first line is an object's `Symbol.toStringTag`, or the name of a matcher.
  return /^[^"\n]* \n/.test(printed) ? `${text}\n` : framed(text);
}
