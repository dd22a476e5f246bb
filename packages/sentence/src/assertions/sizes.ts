import { isSame } from '@tellwhy/equality/values';
import { check, define, each } from './definition.ts';
import { failAsUnequal } from './values.ts';

export const SIZES = define({
  '<string|array-like> [not] to have length <number>': check(
    (subject, args) => isSame(subject.length, args[0]),
    (expect, subject, length) => {
      if (!expect.flags.not) expect.errorMode = 'nested';
      expect(subject.length, '[not] to be', length);
    },
  ),
  '<Set|Map> [not] to have size <number>': check(
    (subject, args) => isSame(subject.size, args[0]),
    (expect, subject, size) =>
      expect.flags.not ? expect.fail() : failAsUnequal(expect, subject.size, size),
  ),
  '<string|array-like> [not] to be empty': check((subject) => subject.length === 0),
  '<Set|Map> [not] to be empty': check((subject) => subject.size === 0),
  '<object> [not] to be empty': check(
    (subject, _, { types }, overload) =>
      types.within(overload.subject, subject).getKeys(subject).length === 0,
    (expect, subject) =>
      expect.flags.not ? expect.fail() : expect(subject, 'to only have keys', []),
  ),
  '<string|array-like|object> to be non-empty': (expect, subject) =>
    expect(subject, 'not to be empty'),
  ...each(
    [
      '<string> to be (the empty|an empty|a non-empty) string',
      '<array-like> to be (the empty|an empty|a non-empty) array',
    ],
    check(
      (subject, _, __, { alternations }) =>
        subject.length > 0 === (alternations[0] === 'a non-empty'),
    ),
  ),
});
