import { globalState, isObject } from '@tellwhy/equality';
import { rememberArguments } from '@tellwhy/mock';
import { glance, textOf } from '@tellwhy/print';

export interface Settings {
  /** Shows much more of large values and long lists of differences. By default the runner decides. */
  expand?: boolean;
  /** Fails an assertion that passes by accident, or with `'warn'` reports it. The default is `TELLWHY_STRICT`. */
  strict?: boolean | 'warn';
}

const VALID: Record<keyof Settings, readonly unknown[]> = {
  expand: [true, false],
  strict: [true, false, 'warn'],
};

const STRICT_BY_VARIABLE = new Map<string, boolean | 'warn'>([
  ['1', true],
  ['true', true],
  ['warn', 'warn'],
  ['0', false],
  ['false', false],
]);

export const settings: Settings & Required<Pick<Settings, 'strict'>> = globalState(
  'settings',
  () => {
    const strict = strictByDefault();
    rememberArguments(strict !== false);
    return { expand: undefined, strict };
  },
);

/**
 * Changes the given settings, and leaves the others. `undefined` puts a default back.
 *
 * @example
 * configure({ strict: true });
 */
export function configure(changes: Settings): void {
  checkSettings('configure()', changes);
  Object.assign(settings, changes);
  settings.strict ??= strictByDefault();
  rememberArguments(settings.strict !== false);
}

export function checkSettings(caller: string, changes: Settings): void {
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

function strictByDefault(): boolean | 'warn' {
  const text = (typeof process === 'undefined' ? undefined : process.env?.TELLWHY_STRICT) || '0';
  const strict = STRICT_BY_VARIABLE.get(text);
  if (strict !== undefined) return strict;
  throw new TypeError(
    `TELLWHY_STRICT cannot be ${spell(text)}. Its values are: ${[...STRICT_BY_VARIABLE.keys()].join(', ')}.`,
  );
}

function isOption(name: string): name is keyof Settings {
  return Object.hasOwn(VALID, name);
}

function spell(value: unknown): string {
  return textOf(glance(value));
}
