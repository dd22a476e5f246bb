import type { Finding, Place, Readings, Rules } from '@tellwhy/equality';
import type { Fields } from '@tellwhy/equality/values';
import type { Token } from '../output/token.ts';
import type { Shape } from './layout.ts';

/** All that is known of one kind of value. What throws in it only makes the message plainer. */
export interface ValueKind {
  is(value: Fields): boolean;
  show(value: Fields, printer: ValuePrinter): Shape;
  /** The differences in a value of this kind, as its users would name them. Nothing leaves them as they are. */
  retell?(pair: DifferingPair): Finding[] | undefined;
  /** For a kind that retells, but of which some values are known by their own fields. */
  hidesFields?(value: Fields): boolean;
}

/** Two values, of which at least one is of the kind, with the findings at them and inside them. */
export interface DifferingPair {
  readonly place: Place;
  readonly found: readonly Finding[];
  readonly rules: Rules;
  readonly readings: Readings | undefined;
  /** The side that is of the kind. It is the received one where both are. */
  readonly side: 'expected' | 'received';
  /** Both values, where both are of the kind. */
  readonly both: { readonly expected: Fields; readonly received: Fields } | undefined;
}

/** What a kind draws with. It keeps to the limits, and masks secrets. */
export interface ValuePrinter {
  /** How many characters a text may have here. */
  readonly room: number;
  /** Whether the value is only context, which no assertion has touched. */
  readonly isUntouched: boolean;
  shape(value: unknown): Shape;
  leaf(...tokens: Token[]): Shape;
  /** `text` without the secrets in it. */
  mask(text: string): string;
  /** `Name(argument)` */
  call(name: string, argument: unknown): Shape;
  /** The value that is kept under `key`. */
  under(key: unknown, value: unknown): Shape;
  /** `key: value` */
  field(object: Fields, key: PropertyKey): Shape;
  /** `Name { key: value }` */
  record(name: string, object: Fields, keys?: readonly PropertyKey[]): Shape;
  /** `Name [member]` */
  members(name: string, brackets: string, members: object, size: number | undefined): Shape;
  /** `Name { key => value }` */
  entries(name: string, entries: object, size: number | undefined): Shape;
  /** As many of the parts as there is room for. Each is made only if it is shown. */
  group(name: string, brackets: string, parts: Iterable<() => Shape>, size?: number): Shape;
  /** Draws with secrets masked or shown, whatever the limits say. */
  withSecrets(areShown: boolean, draw: () => Shape): Shape;
}
