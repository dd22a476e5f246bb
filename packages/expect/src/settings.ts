import {
  attempt,
  type Bounds,
  bounds,
  DEFAULT_BOUNDS,
  globalState,
  isSwitchedOff,
  loadNow,
  meaningOfVariable,
} from '@tellwhy/equality/runtime';
import { isObject } from '@tellwhy/equality/values';
import { kindOfRun } from '@tellwhy/journal';
import { rememberArguments } from '@tellwhy/mock';
import { print } from '@tellwhy/print/late';
import type { SnapshotSettings } from '@tellwhy/snapshot';
import { snapshots } from '@tellwhy/snapshot/late';
import { setGlobals } from './globals.ts';
import { RULES, type RuleSettings } from './strict/rules.ts';

export interface Settings extends SnapshotSettings, Partial<Bounds> {
  /** Shows much more of large values and long lists of differences. By default the runner decides. */
  expand?: boolean;
  /** Fails an assertion that passes by accident, or with `'warn'` reports it. The default is `TELLWHY_STRICT`. */
  strict?: boolean | 'warn';
  /** Turns single rules of strict mode on or off by their names, or all of them on. */
  rules?: RuleSettings;
  /** Shows the values behind a failed assertion. It is on, unless `TELLWHY_INSPECT` is 0. */
  inspect?: boolean;
  /** Calls `jest.clearAllMocks()` before each test, under node:test, Mocha and Bun. */
  clearMocks?: boolean;
  /** Calls `jest.resetAllMocks()` before each test, under node:test, Mocha and Bun. */
  resetMocks?: boolean;
  /** Calls `jest.restoreAllMocks()` before each test, under node:test, Mocha and Bun. */
  restoreMocks?: boolean;
  /** Sets the global `expect` and `jest`, under node:test, Mocha and Bun. */
  globals?: boolean;
}

interface Values {
  readonly include: (value: unknown) => boolean;
  readonly are: string;
}

const SWITCH: Values = { include: (value) => typeof value === 'boolean', are: 'true, false' };
const LIMIT: Values = {
  include: (value) => typeof value === 'number' && value >= 1,
  are: 'the numbers from 1 to Infinity',
};
const LIMITS = ['maxItems', 'maxDepth'] as const;

/** The values of each option. The snapshot package checks its own. */
const VALID: Record<keyof Settings, Values | undefined> = {
  expand: SWITCH,
  strict: {
    include: (value) => value === 'warn' || SWITCH.include(value),
    are: 'true, false, "warn"',
  },
  rules: {
    include: (value) =>
      value === 'all' ||
      (isObject(value) &&
        !Array.isArray(value) &&
        Object.entries(value).every(
          ([name, isOn]) =>
            Object.hasOwn(RULES, name) && (isOn === undefined || SWITCH.include(isOn)),
        )),
    get are(): string {
      return `"all", or an object with true or false under some of these names: ${Object.keys(RULES).join(', ')}`;
    },
  },
  inspect: SWITCH,
  maxItems: LIMIT,
  maxDepth: LIMIT,
  clearMocks: SWITCH,
  resetMocks: SWITCH,
  restoreMocks: SWITCH,
  globals: SWITCH,
  snapshotSerializers: undefined,
  snapshotFormat: undefined,
};

const ON = ['1', 'true'].map((text): [string, boolean] => [text, true]);
const OFF = ['0', 'false'].map((text): [string, boolean] => [text, false]);

export const settings: Settings & Required<Pick<Settings, 'strict'>> = globalState(
  'settings',
  () => {
    // This is called only so that it throws if `TELLWHY` has a wrong value.
    isSwitchedOff();
    const strict = strictByDefault();
    rememberArguments(strict !== false);
    return { expand: undefined, strict, inspect: inspectByDefault() };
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
  if ('snapshotSerializers' in changes || 'snapshotFormat' in changes)
    snapshots.configureSnapshots(changes);
  for (const name of LIMITS)
    if (name in changes) bounds[name] = changes[name] ?? DEFAULT_BOUNDS[name];
  const { rules } = settings;
  const before =
    rules === 'all' ? Object.fromEntries(Object.keys(RULES).map((name) => [name, true])) : rules;
  if ('globals' in changes) setGlobals(changes.globals === true);
  Object.assign(settings, changes);
  if (isObject(changes.rules)) settings.rules = { ...before, ...changes.rules };
  settings.strict = kindOfRun === 'audit' ? 'warn' : (settings.strict ?? strictByDefault());
  settings.inspect ??= inspectByDefault();
  rememberArguments(settings.strict !== false);
  // Strict mode reports loose ends between two tests, when Jest refuses to load anything.
  if (settings.strict !== false) attempt(() => loadNow(print));
}

export function checkSettings(
  caller: string,
  changes: Settings,
  names: readonly string[] = Object.keys(VALID),
): void {
  if (!isObject(changes))
    throw new TypeError(`${caller} takes an object of options. It was given ${spell(changes)}.`);
  for (const [name, value] of Object.entries(changes)) {
    if (!names.includes(name)) {
      throw new TypeError(
        `${caller} has no option ${spell(name)}. The options are: ${names.join(', ')}.`,
      );
    }
    // Each of `names` is a key.
    const values = VALID[name as keyof Settings];
    if (value !== undefined && values?.include(value) === false) {
      throw new TypeError(
        `The option ${name} cannot be ${spell(value)}. Its values are: ${values.are}.`,
      );
    }
  }
}

function strictByDefault(): boolean | 'warn' {
  if (kindOfRun === 'audit') return 'warn';
  return (
    meaningOfVariable<boolean | 'warn'>('TELLWHY_STRICT', [...ON, ['warn', 'warn'], ...OFF]) ??
    false
  );
}

function inspectByDefault(): boolean {
  return meaningOfVariable('TELLWHY_INSPECT', [...ON, ...OFF]) ?? true;
}

function spell(value: unknown): string {
  return print.textOf(print.glance(value));
}
