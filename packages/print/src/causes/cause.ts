import type { Finding, Place, Recheck, Rules } from '@tellwhy/equality';
import {
  type Fields,
  isArray,
  isMatcher,
  isObject,
  keysOf,
  nameOfMatcher,
  tagOf,
} from '@tellwhy/equality/values';
import type { NamedCause } from './ids.ts';

/** A pair of values that differ, for which a `Cause` is tried. */
export interface Site {
  readonly place: Place;
  readonly rules: Rules;
  /** The findings at this place and below it. */
  readonly found: readonly Told[];
  /** False when the search for differences stopped early, so `found` may lack some. */
  readonly isComplete: boolean;
  readonly recheck: Recheck;
  /** What the members of a list are called here: `item`, or `argument`. */
  readonly noun: string;
}

/**
 * A finding as the message presents it. With an `account`, it replaces all the findings that the
 * account explains.
 */
export interface Told extends Finding {
  readonly account?: Account;
}

export interface Account extends NamedCause {
  /** What to show in place of the two values. */
  readonly shown?: Shown;
  /** The sentence that sums up this mistake when it is made at many paths. */
  readonly summary?: string;
  /** True when it names no specific mistake, so the two values are shown at full length. */
  readonly isBare?: boolean;
  /** True when the sentence is enough, so each of the two values gets only one line. */
  readonly isOutlined?: boolean;
}

export interface Shown {
  readonly expected: unknown;
  readonly received: unknown;
  /** A note on how the values were shortened. */
  readonly note?: string;
  /** The label of the expected value, instead of "Expected". */
  readonly label?: string;
}

/**
 * Checks one guess at why a pair differs. Returns what replaces the site's findings, or undefined
 * if the guess is wrong.
 */
export type Cause = (site: Site) => readonly Told[] | undefined;

/**
 * Builds the result of a `Cause`: one account of the whole pair, then the differences that it does
 * not explain.
 */
export function accountFor(
  { place }: Site,
  account: Account,
  rest: readonly Finding[] = [],
): Told[] {
  return [{ kind: 'value', place, account }, ...rest];
}

/** True when the only finding is about the pair itself, and not about one of its parts. */
export function differAsWholes({ place, found }: Site): boolean {
  return found.length === 1 && found[0].place === place;
}

/** Returns the findings about the pair's own keys or items, without those deeper inside. */
export function directFindings({ place, found }: Site): Told[] {
  return found.filter((finding) => finding.place.parent === place);
}

/**
 * Returns the value if it is an ordinary object, the sample if it is an `objectContaining`, and
 * otherwise undefined.
 */
export function recordIn(value: unknown): Fields | undefined {
  const record =
    isObject(value) && nameOfMatcher(value) === 'ObjectContaining' ? value.sample : value;
  const isRecord =
    isObject(record) &&
    !isArray(record) &&
    !isMatcher(record) &&
    tagOf(record) === '[object Object]';
  return isRecord && !(Symbol.iterator in record) ? record : undefined;
}

/** The first few indices of an array, or keys of a record. */
export function keysIn(value: unknown, most: number = 100): PropertyKey[] {
  return isArray(value)
    ? Array.from({ length: Math.min(value.length, most) }, (_, index) => index)
    : keysOf(recordIn(value) ?? {}).slice(0, most);
}
