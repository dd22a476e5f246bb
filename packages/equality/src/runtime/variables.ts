import { variable } from './host.ts';

/**
 * Returns the meaning of an environment variable's text, or undefined if it is not set. Throws if
 * the text is not in `meanings`.
 */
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

/** True under `TELLWHY=off`, which makes a runner keep its own `expect`. */
export function isSwitchedOff(): boolean {
  return (
    meaningOfVariable('TELLWHY', [
      ['on', false],
      ['off', true],
    ]) === true
  );
}
