import type { Rules } from '@tellwhy/equality';
import { isSame } from '@tellwhy/equality/values';
import type { Walk } from '@tellwhy/equality/walk';
import type { Loose } from '@tellwhy/mock';
import type { Pen } from '../pen/pen.ts';

export type Inspect = (value: unknown, depth?: number | null) => Pen;
export type Diff = (actual: unknown, expected: unknown) => Pen | null;
export type Equal = (actual: unknown, expected: unknown) => boolean;

/** A diff, the older form of one, or nothing where there is none to show. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that ends without a result fits.
export type Drawn = Pen | { diff: Pen; inline?: boolean } | null | undefined | void;

export type DiffWriter = (output: Pen, diff: Diff, inspect: Inspect, equal: Equal) => Drawn;

/** What a type can say of its values. Each member that it leaves out comes from its base. */
interface Behaviour {
  equal(actual: Loose, expected: Loose, equal: Equal): boolean;
  inspect(value: Loose, depth: number, output: Pen, inspect: Inspect): unknown;
  diff(actual: Loose, expected: Loose, ...tools: Parameters<DiffWriter>): Drawn;
  /**
   * @internal Tells the equality engine which parts must agree. It is used unless the type replaces
   * `equal`.
   */
  compare(actual: Loose, expected: Loose, rules: Rules, walk: Walk): boolean;

  // The members of types that are based on "object" or "wrapperObject".
  indent: boolean;
  forceMultipleLines: boolean;
  numericalPropertiesOnly: boolean;
  getKeys(value: Loose): Loose[];
  hasKey(value: Loose, key: Loose, own?: boolean): boolean;
  valueForKey(value: Loose, key: Loose): unknown;
  prefix(output: Pen, value: Loose): Pen;
  suffix(output: Pen, value: Loose): Pen;
  delimiter(output: Pen, index: number, length: number): Pen;
  property(output: Pen, key: Loose, value: Pen, isArrayLike?: boolean): Pen;
  /** True for two items that are better shown as one that changed. */
  similar(actual: Loose, expected: Loose): boolean;
  unwrap(value: Loose): Loose;
  [member: string]: Loose;
}

/** A base type fills in the callbacks that a call leaves out. */
interface BaseType extends Behaviour {
  equal(actual: Loose, expected: Loose, equal?: Equal): boolean;
  inspect(value: Loose, depth: number, output: Pen, inspect?: Inspect): Pen;
  diff(actual: Loose, expected: Loose, output: Pen, ...tools: unknown[]): Pen | null;
}

/** `false` makes a type abstract. */
type Identify = false | ((value: Loose) => unknown);

export interface Type extends Behaviour {
  readonly name: string;
  /** How many types are above it. */
  readonly level: number;
  readonly baseType: BaseType;
  /** @internal Its name, and then those of the types above it. */
  readonly lineage: readonly string[];
  readonly identify: Identify;
  is(type: string | { readonly name: string }): boolean;
}

/** Finds the types of values, among those of one instance. */
export interface TypeFinder {
  of(value: unknown): Type;
  /** Returns the nearest type that both are based on. */
  above(first: Type, second: Type): Type;
  commonTo(actual: unknown, expected: unknown): Type;
}

export type Members = Partial<Behaviour> & { name: string; base?: string } & ThisType<Type>;

export type TypeDefinition = Members & { identify: Identify };

/** The root of all types. It has only the members that every type has. */
export const ANY = {
  name: 'any',
  level: 0,
  lineage: ['any'],
  /** The mark that plugins look for. */
  _unexpectedType: true,
  identify: (): boolean => true,
  is(this: Type, type: string | Type): boolean {
    return this.lineage.includes(typeof type === 'string' ? type : type.name);
  },
  equal: isSame,
  inspect: (value: unknown, _: number, output: Pen): Pen => output.text(value),
  diff: (): null => null,
} as unknown as Type;

export function derive(base: Type, definition: TypeDefinition, baseType: unknown = base): Type {
  const { name } = definition;
  return {
    ...base,
    ...definition,
    baseType,
    level: base.level + 1,
    lineage: [name, ...base.lineage],
  } as Type;
}
