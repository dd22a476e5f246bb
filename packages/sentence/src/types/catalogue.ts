import { isObject } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { diffOf, toolsFor } from '../diffs/diff.ts';
import type { Pen } from '../pen/pen.ts';
import { TYPE_NAME } from '../vocabulary/pattern.ts';
import { BUILT_IN_TYPES, builtInTypeOf } from './built-ins.ts';
import {
  ANY,
  derive,
  type Equal,
  type Type,
  type TypeDefinition,
  type TypeFinder,
} from './type.ts';

/**
 * These built-in types may be replaced, as plugins from before they were built in bring their own.
 */
const REPLACEABLE = ['Set', 'Map'];

/** The instance that a type was written for. */
interface Home {
  readonly types: Catalogue;
  equal: Equal;
  adopt(output: Pen): Pen;
}

/** The types of one instance. */
export class Catalogue implements TypeFinder {
  readonly #parent: Catalogue | undefined;
  /** The types added to this instance, the most recent first. */
  readonly #added: Type[];

  constructor(twin: Catalogue | undefined, parent: Catalogue | undefined) {
    this.#parent = parent;
    this.#added = twin === undefined ? [] : [...twin.#added];
  }

  /** `home` is the instance whose styles the type writes with. */
  add(definition: TypeDefinition, home: Home): Type {
    const base = this.#baseFor(definition, home.types);
    const type = derive(base, definition, withCallbacks(base, home));
    const { inspect, diff } = type;
    if (home.types !== this) {
      type.inspect = function (value, depth, output, nested): unknown {
        return inspect.call(this, value, depth, home.adopt(output), nested);
      };
      type.diff = function (actual, expected, output, ...tools): Loose {
        return (
          diff.call(this, actual, expected, home.adopt(output), ...tools) ??
          (definition.diff && output)
        );
      };
    }
    this.#added.unshift(type);
    return type;
  }

  /** All types, the most recently added first. */
  get all(): Type[] {
    return [...this.#added, ...(this.#parent?.all ?? [...BUILT_IN_TYPES.values()].reverse())];
  }

  named(name: string): Type | undefined {
    const added = this.#added.find((type) => type.name === name);
    return added ?? (this.#parent ? this.#parent.named(name) : BUILT_IN_TYPES.get(name));
  }

  /** The type that was added last among those that identify `value`. */
  of(value: unknown): Type {
    for (const type of this.#added) if (identifies(type, value)) return type;
    return this.#parent ? this.#parent.of(value) : builtInTypeOf(value);
  }

  /** Like `of`, but it prefers a type that is based on `ancestor`. */
  within(ancestor: Type, value: unknown): Type {
    const own = this.of(value);
    return own.is(ancestor) ? own : (this.#identifying(ancestor, value) ?? own);
  }

  /** True when `type` identifies `value`, even if `of` would return another type. */
  accepts(type: Type, value: unknown): boolean {
    return type.identify ? identifies(type, value) : this.#identifying(type, value) !== undefined;
  }

  commonTo(actual: unknown, expected: unknown): Type {
    return this.above(this.of(actual), this.of(expected));
  }

  above(first: Type, second: Type): Type {
    if (first === second) return first;
    return this.named(first.lineage.find((name) => second.is(name)) ?? 'any') ?? ANY;
  }

  #identifying(ancestor: Type, value: unknown): Type | undefined {
    const fits = (type: Type): boolean => type.is(ancestor) && identifies(type, value);
    const others = (): Type | undefined =>
      this.#parent
        ? this.#parent.#identifying(ancestor, value)
        : [...BUILT_IN_TYPES.values()].findLast(fits);
    return this.#added.find(fits) ?? others();
  }

  #baseFor(definition: TypeDefinition, known: Catalogue): Type {
    const {
      name,
      identify,
      base = 'any',
    }: Partial<TypeDefinition> = isObject(definition) ? definition : {};
    if (typeof name !== 'string' || !TYPE_NAME.test(name))
      throw new TypeError(
        'A type needs a name of letters, digits, "_", "." and "-", with a letter first.',
      );
    if (typeof identify !== 'function' && identify !== false)
      throw new TypeError(
        `The type ${name} needs an identify function, or identify: false to be abstract.`,
      );
    const isBuiltIn = !this.#parent && BUILT_IN_TYPES.has(name) && !REPLACEABLE.includes(name);
    if (isBuiltIn || this.#added.some((type) => type.name === name))
      throw new Error(`The type with the name ${name} already exists`);
    const type = known.named(base);
    if (type === undefined) throw new Error(`Unknown base type: ${base}`);
    return type;
  }
}

function identifies(type: Type, value: unknown): boolean {
  return type.identify !== false && Boolean(type.identify(value));
}

function withCallbacks(base: Type, home: Home): Type {
  const demandOutput = (output: Pen | undefined, method: string): Pen => {
    if (output?.isMagicPen) return output;
    throw new TypeError(`baseType.${method}() needs the output as its third argument.`);
  };
  return Object.assign(Object.create(base), {
    equal: (actual: unknown, expected: unknown, equal: Equal = (x, y) => home.equal(x, y)) =>
      base.equal(actual, expected, equal),
    inspect(value: unknown, depth: number, given?: Pen): unknown {
      const output = demandOutput(given, 'inspect');
      const nested = (part: unknown, level?: number | null): Pen =>
        output.clone().appendInspected(part, level ?? depth - 1);
      return base.inspect(value, depth, output, nested) ?? output;
    },
    diff(actual: unknown, expected: unknown, given?: Pen): Pen | undefined {
      const output = demandOutput(given, 'diff').clone();
      return toolsFor(output, (...tools) => diffOf(base.diff(actual, expected, output, ...tools)));
    },
  });
}
