import { areEqual, type Rules } from '@tellwhy/equality';
import type { Loose } from '@tellwhy/mock';
import { diff } from '../diffs/diff.ts';
import type { Hook, Perform } from '../hooks.ts';
import type { Format } from '../pen/format.ts';
import { Pen, type PenOwner } from '../pen/pen.ts';
import type { PluginFor } from '../plugins.ts';
import type { Structure } from '../satisfy/structure.ts';
import type { Surroundings } from '../surroundings.ts';
import { BUILT_IN_TYPES } from '../types/built-ins.ts';
import { Catalogue } from '../types/catalogue.ts';
import { equalityOf } from '../types/equality.ts';
import { inspect } from '../types/inspect.ts';
import type { Type, TypeDefinition } from '../types/type.ts';
import { bySpecificity, type Signature, signaturesOf } from './signature.ts';

/** The verdict of a built-in assertion, before any `not`. */
export type Test = (
  subject: Loose,
  args: readonly Loose[],
  vocabulary: Vocabulary,
  overload: Overload,
) => boolean;

/** What an assertion does. A vocabulary only keeps the handler, and need not know its type. */
export interface Definition<Handler = Loose> {
  readonly handler: Handler;
  /** If this is set, the handler runs only to report a failure, and a pass needs no `Scope`. */
  readonly test?: Test;
  /** How "to satisfy" takes the pair apart when it is nested in another. */
  readonly structure?: Structure;
  /** The child instance that the handler runs in. */
  readonly home?: Vocabulary;
}

export interface Overload extends Signature, Definition {}

/** Runs one assertion. It returns its value, throws its failure, or returns a pending promise. */
export type Run = (
  vocabulary: Vocabulary,
  subject: unknown,
  words: unknown,
  args: unknown[],
  outer?: Surroundings,
) => unknown;

const NONE: readonly Overload[] = [];

/** All that one instance of `expect` knows: its phrases, types and styles. */
export class Vocabulary implements PenOwner {
  /** A child sees all that its parent has, including what is added there later. */
  readonly parent: Vocabulary | undefined;
  readonly types: Catalogue;
  /** The rules of "to equal". */
  readonly rules: Rules;
  /** Every output is a clone of this one. */
  readonly output: Pen;
  readonly plugins: PluginFor<Loose>[];
  readonly hooks: Hook[] = [];
  /** Runs a sentence through the hooks. It is undefined if there are none. */
  hooked: Perform | undefined = undefined;
  /** The format of messages, or undefined to let the terminal decide. */
  format: Format | undefined;
  /** The most specific overload of each phrase comes first. The lists are shared with clones. */
  readonly #overloads: Map<string, readonly Overload[]>;

  constructor(origin?: Vocabulary, kinship: 'clone' | 'child' = 'clone') {
    const twin = kinship === 'clone' ? origin : undefined;
    this.parent = kinship === 'child' ? origin : twin?.parent;
    this.types = new Catalogue(twin?.types, this.parent?.types);
    this.rules = equalityOf(this.types);
    this.output = origin
      ? Object.assign(origin.output.clone(), { vocabulary: this })
      : new Pen(this);
    this.plugins = [...(twin?.plugins ?? [])];
    this.format = origin?.format;
    this.#overloads = new Map(twin === undefined ? [] : twin.#overloads);
  }

  /** Adds overloads. Of two that are equally specific, the later one wins. */
  add(overloads: readonly Overload[]): void {
    for (const overload of overloads) {
      const others = this.#overloads.get(overload.phrase) ?? NONE;
      const at = others.findIndex((other) => bySpecificity(overload, other) <= 0);
      this.#overloads.set(
        overload.phrase,
        others.toSpliced(at === -1 ? others.length : at, 0, overload),
      );
    }
  }

  /**
   * Adds a type. `home` is the instance whose styles it writes with. If it takes the name of a
   * built-in type, the built-in assertions on that name rank below any that are added for it.
   */
  addType(definition: TypeDefinition, home: Vocabulary = this): void {
    const { name, level } = this.types.add(definition, home);
    if (!BUILT_IN_TYPES.has(name)) return;
    const lowered = (overload: Overload): Overload =>
      overload.subject.name === name
        ? { ...overload, specificity: overload.specificity.with(0, level - 0.5) }
        : overload;
    for (const [phrase, overloads] of this.#overloads)
      this.#overloads.set(phrase, overloads.map(lowered).sort(bySpecificity));
  }

  get phrases(): string[] {
    return [...new Set([...this.#overloads.keys(), ...(this.parent?.phrases ?? [])])];
  }

  overloadsOf(phrase: string): readonly Overload[] {
    const own = this.#overloads.get(phrase) ?? NONE;
    return this.parent === undefined ? own : [...own, ...this.parent.overloadsOf(phrase)];
  }

  /**
   * Finds the overload for these values. It prefers one for their own types to one whose types
   * merely accept them.
   */
  find(subject: unknown, phrase: string, args: readonly unknown[]): Overload | undefined {
    const overloads = this.overloadsOf(phrase);
    const { types } = this;
    const subjectType = types.of(subject);
    let firstType: Type | undefined;
    for (const overload of overloads) {
      if (!subjectType.is(overload.subject) || !takesCount(overload, args)) continue;
      let index = 0;
      for (; index < args.length; index++) {
        const wanted = typeAt(overload, index);
        if (wanted.level === 0 || isPhraseFor(wanted, args[index])) continue;
        firstType ??= types.of(args[0]);
        if (!(index === 0 ? firstType : types.of(args[index])).is(wanted)) break;
      }
      if (index === args.length) return overload;
    }
    return overloads.find((overload) => this.#accepts(overload, subject, args));
  }

  equal(actual: unknown, expected: unknown): boolean {
    return areEqual(actual, expected, this.rules);
  }

  inspect(value: unknown, depth: number | null | undefined, output: Pen): Pen {
    return inspect(this.types, value, depth, output);
  }

  diff(actual: unknown, expected: unknown, output: Pen): Pen | null {
    return diff(this.types, actual, expected, output);
  }

  createOutput(format: Format = 'text'): Pen {
    return this.output.clone(format);
  }

  /** Returns an output that has the styles and types of this instance, and writes into `output`. */
  adopt(output: Pen): Pen {
    for (let kin: PenOwner | undefined = output.vocabulary; kin; kin = kin.parent) {
      if (kin === this) return output;
    }
    const { lines, inline, preferredWidth } = output;
    const omission = 'omitSubject' in output && { omitSubject: output.omitSubject };
    return Object.assign(
      this.createOutput(output.format),
      { lines, inline, preferredWidth },
      omission,
    );
  }

  #accepts(overload: Overload, subject: unknown, args: readonly unknown[]): boolean {
    const { types } = this;
    const fits = (arg: unknown, index: number): boolean =>
      isPhraseFor(typeAt(overload, index), arg) || types.accepts(typeAt(overload, index), arg);
    return (
      takesCount(overload, args) && types.accepts(overload.subject, subject) && args.every(fits)
    );
  }
}

export function overloadsOf(
  declarations: readonly string[],
  { handler, test, structure, home }: Definition,
  types: Catalogue,
): Overload[] {
  // Every overload gets the same fields, so that V8 can read them quickly.
  return signaturesOf(declarations, types).map((signature) =>
    Object.assign(signature, { handler, test, structure, home }),
  );
}

function takesCount({ least, most }: Overload, { length }: readonly unknown[]): boolean {
  return length >= least && length <= most;
}

export function typeAt({ parameters }: Overload, index: number): Type {
  return parameters[Math.min(index, parameters.length - 1)].type;
}

function isPhraseFor(type: Type, arg: unknown): boolean {
  return type.name === 'assertion' && typeof arg === 'string';
}
