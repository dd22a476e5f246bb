import { type DifferenceKind, equals, type Finding, type Place, Position } from '@tellwhy/equality';
import { attempt } from '@tellwhy/equality/runtime';
import {
  bytesOf,
  type Fields,
  hasOwn,
  isArray,
  isMatcher,
  isObject,
  isTypedArray,
  nameOfMatcher,
  prototypeOf,
  tagOf,
} from '@tellwhy/equality/values';
import type { NamedCause } from '../causes/ids.ts';
import { namesakeOf } from '../causes/realm.ts';
import { count } from '../output/size.ts';
import { causeOfTexts } from '../text/text-causes.ts';
import { describeType, nameOfClass } from '../values/names.ts';
import { firstDifference } from './hex-dump.ts';

/** Explains one kind of difference. A plain string gets the kind of the difference as its id. */
type Reason = (place: Place, finding: Finding) => NamedCause | string | undefined;

/** One entry for each way in which the engine can say "unequal". */
export const REASONS: Record<DifferenceKind, Reason> = {
  value: ofValues,
  type: (place) => ofAbsence(place) ?? ofTypes(place),
  class: ofClasses,
  identity: ({ received }) =>
    typeof received === 'symbol'
      ? 'another symbol: a symbol equals only itself, whatever its description'
      : 'another function: a function equals only itself, whatever its name or code',
  missing: ofMissing,
  unexpected: ofUnexpected,
  moved: (_, { from }) => `moved: it was expected at index ${from}`,
  enumerable: ({ parent, step }) =>
    Object.prototype.propertyIsEnumerable.call(parent?.received, step as PropertyKey)
      ? 'the key is enumerable, but not in the expected value'
      : 'the key is there, but it is not enumerable',
  'key-order': () => 'the same keys in another order, which counts for arrays and iterables',
  size: ({ expected, received, step }) =>
    step === 'length' && typeof received === 'number'
      ? 'the arrays differ only in holes at their end'
      : `expected a size of ${(expected as Fields).size}, received ${(received as Fields).size}`,
  bytes: ofBytes,
  node: () => 'the DOM nodes differ, as isEqualNode sees them',
  cycle: () => 'a cycle: the two values do not lead back to the same place',
  opaque: () => 'its content cannot be read, so it equals only itself',
  lax: () => 'matches without being checked',
  matcher: (place) => ofAbsence(place) ?? ofSpec(place),
  tester: () => 'a custom equality tester says that these differ',
  unreadable: () => 'cannot be compared, because reading it throws',
};

/** Says why the two values of a finding are not equal. Returns undefined if that is obvious. */
export function causeOf(finding: Finding): NamedCause | undefined {
  const reason = attempt(() => REASONS[finding.kind](finding.place, finding));
  return typeof reason === 'string' ? { id: finding.kind, text: reason } : reason;
}

function ofValues({ expected, received }: Place): NamedCause | undefined {
  if (typeof expected === 'string' && typeof received === 'string')
    return causeOfTexts(expected, received);
  if (typeof expected === 'number' && typeof received === 'number') {
    if (expected === received)
      return {
        id: 'signed-zero',
        text: '0 and -0 are different values: the sign of a zero counts',
      };
    const gap = Math.abs(expected - received);
    return gap < Math.abs(expected) * 1e-9
      ? {
          id: 'rounding',
          text: `off by ${gap.toPrecision(2)}, which looks like floating-point rounding`,
        }
      : undefined;
  }
  if (tagOf(expected) !== '[object Date]' || tagOf(received) !== '[object Date]') return undefined;
  const lead = Number(received) - Number(expected);
  const text = Number.isNaN(lead)
    ? 'an invalid Date equals no other date, not even an invalid one'
    : `${duration(Math.abs(lead))} ${lead > 0 ? 'later' : 'earlier'} than expected`;
  return { id: 'date', text };
}

function duration(milliseconds: number): string {
  const units = { day: 86_400_000, hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 };
  const [unit, size] = Object.entries(units).find(([, length]) => milliseconds >= length) ?? [
    'millisecond',
    1,
  ];
  return `${milliseconds % size === 0 ? '' : 'about '}${count(Math.round(milliseconds / size), unit)}`;
}

function ofTypes({ expected, received }: Place): string | undefined {
  if (givesAsJson(received, expected)) {
    return `received ${describeType(received)}: its toJSON() gives the expected value, but toJSON is not used`;
  }
  if (givesAsJson(expected, received)) {
    return `expected ${describeType(expected)}, received only what its toJSON() gives`;
  }
  // `undefined` and `null` need no explanation.
  if (expected === undefined || expected === null || received === undefined || received === null)
    return undefined;
  const [wanted, got] = [describeType(expected), describeType(received)];
  if (wanted !== got) return `expected ${wanted}, received ${got}`;
  return `their tags differ: expected ${tagOf(expected)}, received ${tagOf(received)}`;
}

function givesAsJson(value: unknown, json: unknown): boolean {
  if (!isObject(value) || typeof value.toJSON !== 'function') return false;
  // A Buffer's `toJSON` makes an array of all its bytes.
  if (isTypedArray(value) && value.length > 100_000) return false;
  return attempt(() => equals((value.toJSON as () => unknown)(), json)) === true;
}

function ofClasses({ expected, received }: Place): NamedCause | string {
  const [wanted, got] = [describeType(expected), describeType(received)];
  if (wanted !== got) return `another class or prototype: expected ${wanted}, received ${got}`;
  // Only objects have classes.
  const [first, second] = [expected, received] as Fields[];
  if (prototypeOf(first) === prototypeOf(second))
    return 'their "constructor" keys differ, which counts as another class';
  const text =
    namesakeOf(received, first.constructor) ??
    `another class with the same name, ${nameOfClass(second)}`;
  return { id: 'twin-class', text };
}

/**
 * Returns "missing" if the received object lacks the key. The engine compares a matcher or an
 * `undefined` even then, and so does not report it as missing.
 */
function ofAbsence({ parent, step, received }: Place): string | undefined {
  const owner = parent?.received;
  if (!isObject(owner) || step === undefined || typeof step === 'object' || hasOwn(owner, step))
    return undefined;
  return received === undefined ? 'missing' : undefined;
}

function ofSpec({ expected, received }: Place): string | undefined {
  if (isObject(expected) && nameOfMatcher(expected) === 'Any')
    return namesakeOf(received, expected.sample);
  if (typeof expected === 'function' && !isMatcher(expected))
    return 'the predicate did not return a truthy value';
  return tagOf(expected) === '[object RegExp]' ? 'does not match the pattern' : undefined;
}

function ofMissing({ parent, step, expected }: Place): string {
  const owner = parent?.received;
  if (step === undefined) return 'no item matches';
  if (step instanceof Position) return 'missing: it is at this position in the expected value';
  if (!isObject(owner) || typeof step === 'object') return 'missing';
  if (isArray(owner)) {
    if (typeof step !== 'number') return 'missing: a named key on the array';
    return step < owner.length && !(step in owner)
      ? 'a hole in the array, which is not the same as undefined'
      : 'missing';
  }
  if (step in owner) return 'missing as an own key: it is only inherited';
  return expected === undefined ? 'missing: here a key that holds undefined counts' : 'missing';
}

function ofUnexpected({ parent, step, received }: Place): string {
  const pattern = parent?.expected;
  if (!isObject(pattern) || step === undefined || typeof step === 'object' || isMatcher(pattern))
    return 'not expected';
  if (isArray(pattern) || isTypedArray(pattern)) {
    if (typeof step !== 'number') return 'not expected: a named key on the array';
    return step < pattern.length && !(step in pattern)
      ? 'expected a hole, which is not the same as undefined'
      : `not expected${repetitionIn(parent?.received, step)}`;
  }
  return received === undefined
    ? 'not expected: here a key that holds undefined counts'
    : 'not expected';
}

function repetitionIn(list: unknown, index: number): string {
  if (!isArray(list) || (typeof list[index] !== 'string' && !isObject(list[index]))) return '';
  const near = list.slice(Math.max(index - 100, 0), index + 100);
  const twin = near.findIndex((item, at) => item === list[index] && at !== Math.min(index, 100));
  return twin === -1 ? '' : `: the same as item ${twin + Math.max(index - 100, 0)}`;
}

function ofBytes({ expected, received }: Place): string {
  // Only buffers and views differ by their bytes.
  const [wanted, got] = ([expected, received] as ArrayBufferView[]).map(bytesOf);
  const offset = firstDifference(wanted, got);
  const itemSize = Number((received as Fields).BYTES_PER_ELEMENT ?? 1);
  const index = Math.floor(offset / itemSize);
  const [was, wants] = [(received as Fields)[index], (expected as Fields)[index]];
  const item = itemSize > 1 ? `, in item ${index}: ${spell(was)}, not ${spell(wants)}` : '';
  const sizes =
    wanted.length === got.length
      ? ''
      : `; expected ${count(wanted.length, 'byte')}, received ${got.length}`;
  return `the bytes first differ at offset ${offset} (0x${offset.toString(16)})${item}${sizes}`;
}

function spell(item: unknown): string {
  return Object.is(item, -0) ? '-0' : String(item ?? 'none');
}
