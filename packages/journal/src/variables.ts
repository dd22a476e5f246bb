const KINDS = ['audit', 'explain', 'reporter'] as const;

/** Who reads the journal: one of the two commands, or `tellwhy/reporter` in an ordinary run. */
export type KindOfRun = (typeof KINDS)[number];

/** A flag of the command for which the workers must record more. */
export type Wish = 'html' | 'suspects';

export interface Journal {
  readonly folder: string;
  readonly kind: KindOfRun;
  readonly wishes?: readonly Wish[];
}

/**
 * Turborepo hides every variable from its tasks that turbo.json does not list, except those that
 * begin with `TURBO_`. So each variable is set under that prefix as well.
 */
const PREFIXES = ['', 'TURBO_'];

/** The variables of the environment that make workers write to `journal`. */
export function variablesFor({ folder, kind, wishes = [] }: Journal): Record<string, string> {
  return Object.fromEntries(
    PREFIXES.flatMap((prefix) => [
      [`${prefix}TELLWHY_JOURNAL`, folder],
      [`${prefix}TELLWHY_RUN`, [kind, ...wishes].join(' ')],
    ]),
  );
}

/** The journal that the environment names, if any. */
export function namedJournal(): Journal | undefined {
  try {
    for (const prefix of PREFIXES) {
      const folder = process.env[`${prefix}TELLWHY_JOURNAL`];
      const [name, ...wishes] = process.env[`${prefix}TELLWHY_RUN`]?.split(' ') ?? [];
      const kind = KINDS.find((it) => it === name);
      if (folder && kind) return { folder, kind, wishes: wishes as Wish[] };
    }
  } catch {
    // A browser has no `process`, and Deno throws without the permission to read variables.
  }
  return undefined;
}
