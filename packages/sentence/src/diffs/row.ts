/** One part of a collection in a diff. A `target` is the empty line that a moved item belongs on. */
export interface Row {
  readonly state: 'same' | 'differs' | 'removed' | 'missing' | 'moved' | 'target';
  readonly key: unknown;
  readonly actual?: unknown;
  readonly expected?: unknown;
  /** For a moved item that has no target: the index at which it belongs. */
  readonly to?: number;
}
