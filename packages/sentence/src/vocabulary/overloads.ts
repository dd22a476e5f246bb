import type { Loose } from '@tellwhy/mock';
import type { Structure } from '../satisfy/structures.ts';
import type { Scope } from '../scope.ts';
import type { Catalogue } from '../types/catalogue.ts';
import type { Type } from '../types/type.ts';
import { type Choice, faultIn, type Pattern, parsePattern } from './pattern.ts';
import { countPhrasings, type Phrasing, phrasingsOf } from './phrases.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Does an assertion. It fails through `expect`, and returns a promise if it has to wait. */
export type Handler = (this: Scope, expect: Scope, subject: Loose, ...args: Loose[]) => Loose;

/** The verdict of a built-in assertion, before any `not`. */
export type Test = (
  subject: Loose,
  args: readonly Loose[],
  vocabulary: Vocabulary,
  overload: Overload,
) => boolean;

export interface Definition {
  readonly handler: Handler;
  /** With this, the handler runs only to fail, and a pass needs no `expect` of its own. */
  readonly test?: Test;
  /** For "to satisfy": how the pair is taken apart, when it is met inside another. */
  readonly structure?: Structure;
  /** The child instance that the handler runs in. */
  readonly home?: Vocabulary;
}

export interface Parameter {
  readonly type: Type;
  readonly least: number;
  readonly most: number;
}

/** One phrase with one type in each place. */
export interface Overload extends Phrasing, Definition {
  readonly declaration: string;
  readonly isNot: boolean;
  readonly subject: Type;
  readonly parameters: readonly Parameter[];
  readonly least: number;
  readonly most: number;
  /** The index of the argument that starts another assertion, or -1. */
  readonly shiftsAt: number;
  readonly specificity: readonly number[];
}

/** Flags, alternations and unions multiply. */
const MAX_OVERLOADS = 20_000;

export function overloadsOf(
  declarations: readonly string[],
  definition: Definition,
  types: Catalogue,
): Overload[] {
  const patterns = declarations.map(parsePattern);
  const flagNames = patterns.flatMap(({ wording }) =>
    wording.flatMap((part) => (typeof part === 'object' && 'flag' in part ? [part.flag] : [])),
  );
  const lowered = Object.fromEntries(flagNames.map((flag) => [flag, false]));
  return patterns.flatMap((pattern, index) => {
    const declaration = declarations[index];
    const signatures = signaturesOf(pattern, declaration, types);
    return phrasingsOf(pattern.wording).flatMap(({ phrase, flags, alternations }) =>
      signatures.map(
        ([{ type: subject }, ...parameters]): Overload => ({
          phrase,
          flags: { ...lowered, ...flags },
          alternations,
          handler: definition.handler,
          test: definition.test,
          structure: definition.structure,
          home: definition.home,
          declaration,
          isNot: flags.not === true,
          subject,
          parameters,
          least: parameters.reduce((sum, { least }) => sum + least, 0),
          most: parameters.reduce((sum, { most }) => sum + most, 0),
          shiftsAt: parameters.findIndex(
            ({ type }) => type.is('assertion') || type.is('expect.it'),
          ),
          specificity: [
            subject.level,
            ...parameters.map(({ type, least, most }) => type.level + (least === most ? 0.5 : 0)),
          ],
        }),
      ),
    );
  });
}

/** Each list of a subject and parameters that the pattern allows. */
function signaturesOf(
  { subject, wording, args }: Pattern,
  text: string,
  types: Catalogue,
): Parameter[][] {
  const slots = [subject, ...args];
  const total = slots.reduce(
    (product, slot) => product * slot.choices.length,
    countPhrasings(wording),
  );
  if (total > MAX_OVERLOADS)
    throw new SyntaxError(
      `A pattern may stand for at most ${MAX_OVERLOADS} signatures, and this has more: ${text}`,
    );

  const parameterOf = ({ type: name, at, least, most }: Choice): Parameter => {
    const type = types.named(name);
    if (type === undefined) throw faultIn(text, at, `Unknown type: ${name}`);
    return { type, least, most };
  };
  const waysOf = (choice: Choice): Parameter[][] => {
    if (choice.type !== 'assertion') return [[parameterOf(choice)]];
    const one = { ...choice, least: 1 };
    const more = parameterOf({ ...choice, type: 'any', least: 0, most: Number.POSITIVE_INFINITY });
    const ways = [[parameterOf(one), more], [parameterOf({ ...one, type: 'expect.it' })]];
    return choice.least === 0 ? [...ways, []] : ways;
  };
  let signatures: Parameter[][] = [[]];
  for (const slot of slots) {
    const ways = slot.choices.flatMap(waysOf);
    signatures = signatures.flatMap((before) => ways.map((way) => [...before, ...way]));
  }
  return signatures;
}

/** Negative when `a` is the more specific. The subject counts first. */
export function bySpecificity({ specificity: a }: Overload, { specificity: b }: Overload): number {
  const at = a.findIndex((level, index) => index < b.length && level !== b[index]);
  return at === -1 ? b.length - a.length : b[at] - a[at];
}
