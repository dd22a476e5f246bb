import type { Comparison, DifferenceKind } from '@tellwhy/equality';
import type { CauseId, ComparisonOptions, Part, Side } from '@tellwhy/print';

export type { ComparisonOptions, Part };

// The functions that a matcher builds its explanation with.

export const gap: Part = { type: 'gap' };

export function expectedRow(label: string, value: unknown, sign?: string): Part {
  return { type: 'row', label, side: 'expected', value, as: 'value', sign };
}

/** Makes the row for "one or more". Under `.not`, it shows 0. */
export function expectedSome(label: string): Part {
  return { type: 'row', label, side: 'expected', value: 1, as: 'value', sign: '>=', opposite: 0 };
}

export function receivedRow(label: string, value: unknown): Part {
  return { type: 'row', label, side: 'received', value, as: 'value' };
}

/** A row that `.not` leaves as it is. */
export function fact(label: string, value: unknown): Part {
  return { type: 'row', label, side: 'neutral', value, as: 'value' };
}

export function expectedName(label: string, name: string): Part {
  return { type: 'row', label, side: 'expected', value: name, as: 'name' };
}

export function receivedName(label: string, name: string): Part {
  return { type: 'row', label, side: 'received', value: name, as: 'name' };
}

export function argumentsRow(label: string, args: readonly unknown[], side: Side): Part {
  return { type: 'row', label, side, value: args, as: 'arguments' };
}

export function callList(calls: readonly (readonly unknown[])[]): Part {
  return { type: 'calls', calls };
}

/** Where the two sides differ. Under `.not`, it shows the values. */
export function differencesOf(comparison: Comparison, options?: ComparisonOptions): Part {
  return { type: 'comparison', comparison, ...options };
}

/** A sentence on why the test did not pass. It is left out under `.not`. With an `id`, it is the failure's cause. */
export function note(text: string, id?: CauseId): Part {
  return { type: 'note', text, id };
}

/** A sentence on why the test passed. It is shown only under `.not`. */
export function negatedNote(text: string): Part {
  return { type: 'negated-note', text };
}

/** A sentence on what was probably meant. It is left out under `.not`. */
export function advice(text: string): Part {
  return { type: 'advice', text };
}

/** An error that led to the failure. Runners print its stack below the message. */
export function cause(error: unknown): Part {
  return { type: 'cause', error };
}

/** An entry for `error.differences` that the rows have shown already. */
export function difference(
  kind: DifferenceKind,
  expected: unknown,
  received: unknown,
  path: readonly unknown[] = [],
): Part {
  return { type: 'difference', kind, expected, received, path };
}
