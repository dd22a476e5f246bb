import type { Catalogue } from '../types/catalogue.ts';
import type { Type } from '../types/type.ts';
import { type Choice, faultIn, type Pattern, parsePattern } from './pattern.ts';
import { countPhrasings, type Phrasing, phrasingsOf } from './phrases.ts';

export interface Parameter {
  readonly type: Type;
  readonly least: number;
  readonly most: number;
}

/** One phrase with one type in each place. */
export interface Signature extends Phrasing {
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

/** A pattern's signatures are limited, because flags, alternations and unions multiply. */
const MAX_SIGNATURES = 20_000;

export function signaturesOf(declarations: readonly string[], types: Catalogue): Signature[] {
  const patterns = declarations.map(parsePattern);
  const flagNames = patterns.flatMap(({ wording }) =>
    wording.flatMap((part) => (typeof part === 'object' && 'flag' in part ? [part.flag] : [])),
  );
  const lowered = Object.fromEntries(flagNames.map((flag) => [flag, false]));
  return patterns.flatMap((pattern, index) => {
    const declaration = declarations[index];
    const lists = parameterListsOf(pattern, declaration, types);
    return phrasingsOf(pattern.wording).flatMap(({ phrase, flags, alternations }) =>
      lists.map(
        ([{ type: subject }, ...parameters]): Signature => ({
          phrase,
          flags: { ...lowered, ...flags },
          alternations,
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
function parameterListsOf(
  { subject, wording, args }: Pattern,
  text: string,
  types: Catalogue,
): Parameter[][] {
  const slots = [subject, ...args];
  const total = slots.reduce(
    (product, slot) => product * slot.choices.length,
    countPhrasings(wording),
  );
  if (total > MAX_SIGNATURES)
    throw new SyntaxError(
      `A pattern may stand for at most ${MAX_SIGNATURES} signatures, and this has more: ${text}`,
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
  let lists: Parameter[][] = [[]];
  for (const slot of slots) {
    const ways = slot.choices.flatMap(waysOf);
    lists = lists.flatMap((before) => ways.map((way) => [...before, ...way]));
  }
  return lists;
}

/**
 * Orders signatures with the more specific first. The subject's type counts before the arguments'.
 */
export function bySpecificity(
  { specificity: a }: Signature,
  { specificity: b }: Signature,
): number {
  const at = a.findIndex((level, index) => index < b.length && level !== b[index]);
  return at === -1 ? b.length - a.length : b[at] - a[at];
}
