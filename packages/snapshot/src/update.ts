/** What an update would store for one snapshot that differs. It is plain data, for `tellwhy accept`. */
export type Update = StoredUpdate | FileUpdate | InlineUpdate;

interface Texts {
  /** The runner whose way of writing the result must follow. */
  readonly keeper: 'Jest' | 'Vitest' | 'Tellwhy';
  /** Both are as they are stored, with the line breaks around them. */
  readonly before: string;
  readonly after: string;
}

export interface StoredUpdate extends Texts {
  readonly kind: 'stored';
  readonly path: string;
  readonly key: string;
  /** The first line that Jest or Vitest gives a file. */
  readonly header?: string;
}

export interface FileUpdate extends Texts {
  readonly kind: 'file';
  readonly path: string;
}

/** The update of an inline snapshot. The stack of the failure says which call it belongs to. */
export interface InlineUpdate extends Texts {
  readonly kind: 'inline';
  readonly jest?: JestSettings;
}

/** The settings that Jest uses when it writes an inline snapshot. */
export interface JestSettings {
  readonly major: number;
  readonly rootDir: string | undefined;
  readonly prettierPath: string | null;
}

/** An inline snapshot, with the index of its call among all calls of methods in the file. */
export interface PlacedInline extends InlineUpdate {
  readonly path: string;
  readonly call: number;
}

export type PlacedUpdate = StoredUpdate | FileUpdate | PlacedInline;

/** Why each snapshot that was not stored was refused. */
export type Refusals = Map<PlacedUpdate, string>;
