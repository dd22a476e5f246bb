import { variable } from './host.ts';

/** What one of Tellwhy's variables of the environment asks for. Nothing if it is not set. */
export function meaningOfVariable<T>(
  name: string,
  meanings: readonly [text: string, value: T][],
): T | undefined {
  const text = variable(name);
  if (!text) return undefined;
  const values = new Map(meanings);
  if (values.has(text)) return values.get(text);
  throw new TypeError(
    `${name} cannot be ${JSON.stringify(text)}. Its values are: ${[...values.keys()].join(', ')}.`,
  );
}

/** `TELLWHY=off` leaves a runner its own `expect`. */
export function isSwitchedOff(): boolean {
  return (
    meaningOfVariable('TELLWHY', [
      ['on', false],
      ['off', true],
    ]) === true
  );
}
