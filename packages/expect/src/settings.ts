import { globalState, isObject } from '@tellwhy/equality';
import { glance, textOf } from '@tellwhy/print';

export interface Settings {
  /** Shows much more of large values and long lists of differences. By default the runner decides. */
  expand?: boolean;
}

const VALID: Record<keyof Settings, readonly unknown[]> = { expand: [true, false] };

export const settings: Settings = globalState('settings', () => ({}));

/**
 * Changes the given settings, and leaves the others. `undefined` puts a default back.
 *
 * @example
 * configure({ expand: true });
 */
export function configure(changes: Settings): void {
  checkSettings('configure()', changes);
  Object.assign(settings, changes);
}

export function checkSettings(caller: string, changes: Settings): void {
  const spell = (value: unknown): string => textOf(glance(value));
  if (!isObject(changes))
    throw new TypeError(`${caller} takes an object of options. It was given ${spell(changes)}.`);
  for (const [name, value] of Object.entries(changes)) {
    if (!isOption(name)) {
      throw new TypeError(
        `${caller} has no option ${spell(name)}. The options are: ${Object.keys(VALID).join(', ')}.`,
      );
    }
    if (value !== undefined && !VALID[name].includes(value)) {
      throw new TypeError(
        `The option ${name} cannot be ${spell(value)}. Its values are: ${VALID[name].map(spell).join(', ')}.`,
      );
    }
  }
}

function isOption(name: string): name is keyof Settings {
  return Object.hasOwn(VALID, name);
}
