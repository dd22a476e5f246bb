import { MapKey } from '@tellwhy/equality';
import { isClassless, isMatcher, prototypeOf, tagOf } from '@tellwhy/equality/values';
import type { Loose } from '@tellwhy/mock';
import { diffItems } from '../diffs/items.ts';
import { diffEntries, partnersOf } from '../diffs/members.ts';
import type { Row } from '../diffs/row.ts';
import { writeRows } from '../diffs/rows.ts';
import { isIt } from '../expect-it.ts';
import type { Pen } from '../pen/pen.ts';
import { lengthOf, namedKeysOf } from '../types/list-parts.ts';
import { uniqueKeys } from '../types/objects.ts';
import type { Type } from '../types/type.ts';
import type { Structure, Surveyor } from './structure.ts';

function typeOf(value: unknown, ancestor: string, { scope }: Surveyor): Type {
  const { types } = scope.vocabulary;
  return types.within(types.named(ancestor) ?? types.of(value), value);
}

function refusalOf(subject: object, spec: Loose, survey: Surveyor): string | undefined {
  const isList = (value: unknown): boolean => typeOf(value, 'object', survey).is('array-like');
  const isPlain = prototypeOf(spec) !== null && isClassless(spec);
  if (isList(spec) && !isList(subject)) return '';
  const tag = tagOf(subject);
  if (tag.endsWith('Set]') || tag.endsWith('Map]'))
    return `A ${tag.slice('[object '.length, -1)} instance is not allowed as a subject of "to satisfy"`;
  return isPlain ? undefined : 'Can only satisfy against a plain object';
}

/** An object has each key of the specification. With "exhaustively", it has no others. */
export const FIELDS: Structure = {
  refusalOf,
  compare(subject, spec, survey, walk): boolean {
    const { rules, isExhaustive } = survey;
    if (refusalOf(subject, spec, survey) !== undefined)
      return walk.mismatch('type', subject, spec, rules);
    const [type, specType] = [typeOf(subject, 'object', survey), typeOf(spec, 'object', survey)];
    for (const key of specType.getKeys(spec)) {
      const wanted = specType.valueForKey(spec, key);
      const isThere = type.hasKey(subject, key);
      const isMissing =
        !isThere && (isIt(wanted) ? isExhaustive : wanted !== undefined && !isMatcher(wanted));
      const goOn = isMissing
        ? walk.mismatch('missing', undefined, wanted, rules, key)
        : survey.part(
            isThere ? type.valueForKey(subject, key) : undefined,
            wanted,
            subject,
            walk,
            key,
          );
      if (!goOn) return false;
    }
    return (
      !isExhaustive ||
      type.getKeys(subject).every((key) => {
        const value = specType.hasKey(spec, key, true) ? undefined : type.valueForKey(subject, key);
        return value === undefined || walk.mismatch('unexpected', value, undefined, rules, key);
      })
    );
  },
  draw(subject, spec, survey, output, judge): Pen {
    const [type, specType] = [typeOf(subject, 'object', survey), typeOf(spec, 'object', survey)];
    const rows = uniqueKeys([...type.getKeys(subject), ...specType.getKeys(spec)]).flatMap(
      (key): Row[] => {
        const isThere = type.hasKey(subject, key);
        const actual = isThere ? type.valueForKey(subject, key) : undefined;
        if (!specType.hasKey(spec, key, true))
          return [
            {
              state: survey.isExhaustive && actual !== undefined ? 'removed' : 'same',
              key,
              actual,
            },
          ];
        const expected = specType.valueForKey(spec, key);
        const agree =
          (isThere || !isIt(expected) || !survey.isExhaustive) && judge.agree(actual, expected);
        if (agree) return isThere ? [{ state: 'same', key, actual }] : [];
        return [{ state: isThere ? 'differs' : 'missing', key, actual, expected }];
      },
    );
    const owner = {
      type,
      value: subject,
      isList: type.is('array-like'),
      judge: { ...judge, wrapsNotes: true },
    };
    return writeRows(output, owner, rows);
  },
};

/** Two lists are equally long, and agree at each index and each named key of the specification. */
export const ITEMS: Structure = {
  compare(subject, spec, survey, walk): boolean {
    const [type, specType] = [
      typeOf(subject, 'array-like', survey),
      typeOf(spec, 'array-like', survey),
    ];
    if (
      subject.length !== spec.length &&
      !walk.mismatch('size', subject.length, spec.length, survey.rules, 'length')
    )
      return false;
    const match = (key: PropertyKey): boolean =>
      survey.part(
        type.valueForKey(subject, key),
        specType.valueForKey(spec, key),
        subject,
        walk,
        key,
      );
    const length = lengthOf(subject.length < spec.length ? subject : spec);
    for (let index = 0; index < length; index++) if (!match(index)) return false;
    return namedKeysOf(specType, spec).every(match);
  },
  draw(subject, spec, survey, output, judge): Pen {
    const [type, specType] = [
      typeOf(subject, 'array-like', survey),
      typeOf(spec, 'array-like', survey),
    ];
    const named = namedKeysOf(specType, spec).filter((key) => type.hasKey(subject, key));
    return diffItems(output, [type, subject], [specType, spec], judge, named);
  },
};

/** Two Maps have equal keys, and each value satisfies its partner. */
export const ENTRIES: Structure = {
  compare(subject: Map<unknown, unknown>, spec: Map<unknown, unknown>, survey, walk): boolean {
    const partners = partnersOf(subject, spec, (a, b) => survey.scope.equal(a, b));
    const arePaired = partners.size === subject.size && partners.size === spec.size;
    if (!arePaired && !walk.mismatch('size', subject, spec, survey.rules)) return false;
    return [...partners].every(([key, partner]) =>
      survey.part(subject.get(key), spec.get(partner), subject, walk, new MapKey(key)),
    );
  },
  draw: (subject, spec, survey, output, judge) =>
    diffEntries(output, typeOf(subject, 'Map', survey), subject, spec, judge, {
      agree: (a, b) => survey.scope.equal(a, b),
    }),
};
