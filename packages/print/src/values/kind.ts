import type { Finding, Place, Readings, Rules } from '@tellwhy/equality';
import type { Fields } from '@tellwhy/equality/values';
import type { Token } from '../output/token.ts';
import type { Shape } from './layout.ts';

/**
 * How to recognise, print and explain one kind of value. If a method throws, the message only gets
 * plainer.
 */
export interface ValueKind {
  is(value: Fields): boolean;
  show(value: Fields, printer: ValuePrinter): Shape;
  /**
   * Restates the differences in a value of this kind as its users would name them. Returns
   * undefined to keep them as they are.
   */
  retell?(pair: DifferingPair): Finding[] | undefined;
  /**
   * Whether users know this value by something other than its fields. It defaults to true if the
   * kind has `retell`.
   */
  hidesFields?(value: Fields): boolean;
}

/**
 * Two values, of which at least one is of the kind being asked, with the findings at and inside
 * them.
 */
export interface DifferingPair {
  readonly place: Place;
  readonly found: readonly Finding[];
  readonly rules: Rules;
  readonly readings: Readings | undefined;
  /** The side that is of the kind, or `received` if both are. */
  readonly side: 'expected' | 'received';
  /** Both values, or undefined unless both are of the kind. */
  readonly both: { readonly expected: Fields; readonly received: Fields } | undefined;
}

/** What a `ValueKind` prints with. It keeps to the limits, and masks secrets. */
export interface ValuePrinter {
  /** How many characters a text may have here. */
  readonly room: number;
  /** True when the value is shown only as context, and no assertion has read it. */
  readonly isUntouched: boolean;
  shape(value: unknown): Shape;
  leaf(...tokens: Token[]): Shape;
  /** Returns `text` with the secrets in it masked. */
  mask(text: string): string;
  /** `Name(argument)` */
  call(name: string, argument: unknown): Shape;
  /** Prints the value that is stored under `key`, masked if the key names a secret. */
  under(key: unknown, value: unknown): Shape;
  /** `key: value` */
  field(object: Fields, key: PropertyKey): Shape;
  /** `Name { key: value }` */
  record(name: string, object: Fields, keys?: readonly PropertyKey[]): Shape;
  /** `Name [member]` */
  members(name: string, brackets: string, members: object, size: number | undefined): Shape;
  /** `Name { key => value }` */
  entries(name: string, entries: object, size: number | undefined): Shape;
  /** Prints as many of the parts as there is room for. Each is made only if it is shown. */
  group(name: string, brackets: string, parts: Iterable<() => Shape>, size?: number): Shape;
  /** Draws with secrets masked or shown, whatever the limits say. */
  withSecrets(areShown: boolean, draw: () => Shape): Shape;
}
