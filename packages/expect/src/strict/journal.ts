import { attempt, variable } from '@tellwhy/equality/runtime';

// `tellwhy audit` names a folder in the environment, and every worker adds to the files in it. Nothing
// is kept back for later, as runners end their workers without a word.

export const JOURNAL = {
  variable: 'TELLWHY_AUDIT_FOLDER',
  /** A byte for each adapter that was switched on. */
  adapters: 'adapters',
  /** A byte for each assertion. */
  assertions: 'assertions',
  /** A line of JSON for each `Sighting`. */
  sightings: 'sightings',
} as const;

/** One test has reached one false pass. */
export interface Sighting<RuleName = string> {
  readonly rule: RuleName;
  readonly path: string;
  readonly line: number;
  readonly column: number;
  /** The text of that line. */
  readonly code: string;
  readonly message: string;
  readonly test: string | undefined;
}

const append = attempt(() => appenderTo(variable(JOURNAL.variable)));

export function isAudited(): boolean {
  return append !== undefined;
}

export function noteAdapter(): void {
  append?.(JOURNAL.adapters, '.');
}

export function noteAssertion(): void {
  append?.(JOURNAL.assertions, '.');
}

/** False outside an audit, and under a mock of the file system. */
export function noteSighting(sighting: Sighting): boolean {
  return append?.(JOURNAL.sightings, `${JSON.stringify(sighting)}\n`) === true;
}

function appenderTo(
  folder: string | undefined,
): ((name: string, text: string) => true | undefined) | undefined {
  if (!folder) return undefined;
  // Taken now, and these three, because `appendFileSync` would call a test's spies.
  const { openSync, writeSync, closeSync } = process.getBuiltinModule('fs');
  return (name, text) =>
    attempt(() => {
      const file = openSync(`${folder}/${name}`, 'a');
      writeSync(file, text);
      closeSync(file);
      return true;
    });
}
