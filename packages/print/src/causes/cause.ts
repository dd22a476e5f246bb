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

/** A pair of values that differ, at which a cause may lie. */
export interface Site {
  readonly place: Place;
  readonly rules: Rules;
  /** The findings at this place and below it. */
  readonly found: readonly Told[];
  /** False when the search for them was cut short. */
  readonly isComplete: boolean;
  readonly recheck: Recheck;
  /** What the members of a list are called here: `item`, or `argument`. */
  readonly noun: string;
}

/** A finding as a message tells it. One with an account stands for all that the account explains. */
export interface Told extends Finding {
  readonly account?: Account;
}

export interface Account extends NamedCause {
  /** What to show in place of the two values. */
  readonly shown?: Shown;
  /** For a slip that is made at many paths at once: the sentence that sums them up. */
  readonly summary?: string;
  /** It found no slip, so the two values have to speak for themselves, at full length. */
  readonly isBare?: boolean;
  /** The sentence says it all, so each of the two values gets one line. */
  readonly isOutlined?: boolean;
}

export interface Shown {
  readonly expected: unknown;
  readonly received: unknown;
  /** How they were shortened. */
  readonly note?: string;
  /** What to call the expected side. */
  readonly label?: string;
}

/** Checks one guess. If that holds, it gives what to tell in place of the findings of the site. */
export type Cause = (site: Site) => readonly Told[] | undefined;

/** An account of the whole pair, and the differences that it leaves. */
export function accountFor(
  { place }: Site,
  account: Account,
  rest: readonly Finding[] = [],
): Told[] {
  return [{ kind: 'value', place, account }, ...rest];
}

/** True when the two differ by themselves, and not through their parts. */
export function differAsWholes({ place, found }: Site): boolean {
  return found.length === 1 && found[0].place === place;
}

/** The findings about the keys or items of the pair. */
export function directFindings({ place, found }: Site): Told[] {
  return found.filter((finding) => finding.place.parent === place);
}

/** A value that is known by its keys, or the keys that `objectContaining` asks for. */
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
