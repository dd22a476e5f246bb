import { align, type Difference, type Place, type Step } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import { isArray, isObject } from '@tellwhy/equality/values';
import type { Told } from '../causes/cause.ts';
import type { NamedCause } from '../causes/ids.ts';
import { leadAmong } from '../differences/lead.ts';
import { stepsShown } from '../differences/markup-path.ts';
import { type Speller, spellPath } from '../differences/path.ts';
import { causeOf } from '../differences/reasons.ts';
import { limitsAt } from '../differences/secret-places.ts';
import { limitsOfReceived } from '../differences/sides.ts';
import { BRIEF, type Limits, unmasked } from '../output/size.ts';
import { textOf } from '../output/token.ts';
import { boundaryAt, commonStart } from '../text/characters.ts';
import { diffQuoted } from '../text/inline-diff.ts';
import { compareJson } from '../text/json-differences.ts';
import { hasLines } from '../text/lines.ts';
import { tidyName } from '../values/names.ts';
import { glance } from '../values/print-value.ts';

/** The cause and the differences of a failure as text, by which a report groups it with others. */
export interface Facts {
  readonly cause?: NamedCause;
  readonly differences?: readonly PrintedDifference[];
  /** A fingerprint of the differences that were too many to list. */
  readonly otherDifferences?: string;
  /** The whole texts of a snapshot that differs, unmasked, and how the received one would be stored. */
  readonly snapshot?: {
    readonly expected: string;
    readonly received: string;
    readonly update?: object;
  };
}

export interface PrintedDifference {
  readonly path: string;
  readonly expected: string;
  readonly received: string;
  /** The id of its cause. */
  readonly cause?: string;
}

/** A finding as a message presents it, with the function that writes its path. */
export interface Spelled {
  readonly told: Told;
  readonly spell: Speller;
}

const ABSENT = '(absent)';
const SHARED_START = 40;
const ONE_VALUE: Limits = { ...BRIEF, value: 300 };

export function factsOfFindings(findings: readonly Spelled[]): Facts {
  const all = findings.map(({ told }) => told);
  const causes = all.map((told) => told.account ?? causeOf(told));
  const isShared = causes.every((cause) => cause?.id === causes[0]?.id);
  const cause = leadAmong(all, all.length)?.account ?? (isShared ? causes[0] : undefined);
  const printed = findings.flatMap(({ told, spell }, index) => {
    const path = spell(stepsShown(told.place));
    return sidesOf(told, path).map((sides) => ({ ...sides, cause: causes[index]?.id }));
  });
  return { cause: cause && { id: cause.id, text: cause.text }, ...capped(printed, findings) };
}

/** Makes the facts from the list in `error.differences`. */
export function factsOf(differences: unknown): Facts {
  return isArray(differences) ? factsOfFindings((differences as Difference[]).map(spelled)) : {};
}

/** Makes the facts from two texts, by comparing their lines. */
export function factsOfLines(expected: string, received: string): Facts {
  return capped(changedLines('', expected, received), []);
}

export function spelled({ path, kind, expected, received }: Difference): Spelled {
  const root: Place = { parent: undefined, step: undefined, expected, received };
  const place = path.reduce<Place>(
    (parent, step) => ({ parent, step: step as Step, expected, received }),
    path.length === 0 ? root : { ...root, expected: undefined, received: undefined },
  );
  return { told: { kind, place }, spell: spellPath };
}

function sidesOf(told: Told, path: string): PrintedDifference[] {
  const { kind, place, account } = told;
  const { expected, received } = account?.shown ?? place;
  if (typeof expected === 'string' && typeof received === 'string' && expected !== received)
    return sidesOfTexts(path, expected, received);
  // A cause is about a whole value, most of which did not differ and so is only context.
  const isContext = account !== undefined && isObject(received);
  const limits = isContext ? limitsAt(place, ONE_VALUE) : undefined;
  const print = (value: unknown, within: Limits): string => textOf(glance(value, limits ?? within));
  return [
    {
      path,
      expected: kind === 'unexpected' ? ABSENT : print(expected, unmasked(ONE_VALUE)),
      received: kind === 'missing' ? ABSENT : print(received, limitsOfReceived(told, ONE_VALUE)),
    },
  ];
}

/** Of long texts only the parts that differ are kept, so that one change looks the same in all of them. */
function sidesOfTexts(path: string, expected: string, received: string): PrintedDifference[] {
  const json = attempt(() => compareJson(expected, received));
  if (typeof json === 'object')
    return json.map((inner) => ({
      path: spellPath(inner.path, path),
      expected: tidyName(inner.expected ?? ABSENT, ONE_VALUE.value),
      received: tidyName(inner.received ?? ABSENT, ONE_VALUE.value),
    }));
  if (hasLines(expected) && hasLines(received)) return changedLines(path, expected, received);
  const sides = diffQuoted(expected, received);
  return [{ path, expected: textOf(sides.expected), received: textOf(sides.received) }];
}

function changedLines(path: string, expected: string, received: string): PrintedDifference[] {
  const [wanted, got] = [expected, received].map((text) => text.split('\n'));
  const gaps = align(wanted.length, got.length, (i, j) => wanted[i] === got[j]);
  return gaps.map(({ aStart, aEnd, bStart, bEnd }) =>
    printChangedLines(path, wanted.slice(aStart, aEnd), got.slice(bStart, bEnd)),
  );
}

/**
 * Prints some lines and those that replaced them, each side on one line. A long common prefix is
 * cut.
 */
export function printChangedLines(
  path: string,
  ...sides: [expected: readonly string[], received: readonly string[]]
): PrintedDifference {
  const trimmed = sides.map((lines) => lines.map((line) => line.trim()).join(' '));
  const texts = trimmed[0] === trimmed[1] ? sides.map((lines) => `"${lines.join('\n')}"`) : trimmed;
  const shared = commonStart(texts[0], texts[1]);
  const start = shared > SHARED_START ? boundaryAt(texts[0], shared - SHARED_START / 4) : 0;
  const [expected, received] = texts.map((text, side) =>
    sides[side].length === 0
      ? ABSENT
      : tidyName(`${start > 0 ? '…' : ''}${text.slice(start)}`, ONE_VALUE.value),
  );
  return { path, expected, received };
}

/**
 * Limits the number of differences. The first at each kind of path is kept before any repeats, as
 * an unusual one may come last.
 */
function capped(printed: readonly PrintedDifference[], findings: readonly Spelled[]): Facts {
  if (printed.length === 0) return {};
  if (printed.length <= BRIEF.differences) return { differences: printed };
  const slips = new Set<string | undefined>(findings.map(({ told }) => told.account?.id ?? ''));
  const patternOf = ({ path }: PrintedDifference): string => path.replace(/\[\d+\]/g, '[*]');
  const firsts = new Map(printed.toReversed().map((one) => [patternOf(one), one]));
  const ranked = new Set([...[...firsts.values()].reverse(), ...printed]);
  const kept = new Set([...ranked].slice(0, BRIEF.differences));
  const changeOf = (one: PrintedDifference): string =>
    `${patternOf(one)} ${slips.has(one.cause) ? one.cause : `${one.expected} ${one.received}`}`;
  const listed = new Set([...kept].map(changeOf));
  const others = new Set(printed.map(changeOf).filter((change) => !listed.has(change)));
  return {
    differences: printed.filter((one) => kept.has(one)),
    otherDifferences: others.size === 0 ? undefined : fingerprintOf([...others].sort().join('\n')),
  };
}

/** FNV-1a, in 32 bits. */
function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
