import sinon from 'sinon';
import unexpected from 'unexpected';
import unexpectedSet from 'unexpected-set';
import unexpectedSinon from 'unexpected-sinon';
import { describe, expect, test } from 'vitest';
import { expect as original } from '../src/index.ts';

function messageOf(say, assertion) {
  try {
    assertion(say);
    return 'passed';
  } catch (error) {
    return error.getErrorMessage('text').toString();
  }
}

test('every phrase and every type of Unexpected is there', () => {
  expect(original.vocabulary.phrases.sort()).toEqual(Object.keys(unexpected.assertions).sort());
  expect(unexpected.types.filter(({ name }) => original.getType(name) === undefined)).toEqual([]);
});

test.each([
  (say) =>
    say({ tea: 'green', cups: [1, 2], old: true }, 'to equal', {
      tea: 'black',
      cups: [1, 2, 3],
      hot: 1,
    }),
  (say) => say('one\ntwo\nthree', 'to be', 'one\n2\nthree\n'),
  (say) => say(Buffer.from('a pot of green tea'), 'to equal', Buffer.from('a pot of black tea')),
  (say) =>
    say({ n: 3, s: 'b' }, 'to satisfy', {
      n: say.it('to be a string').or('to be a number').and('to be above', 5),
      s: /a/,
      t: say.it('to be ok'),
    }),
  (say) => say({ a: 1, b: 2 }, 'to exhaustively satisfy', { a: 1 }),
  (say) => say([1, 'two'], 'to have items satisfying', 'to be a number'),
  (say) => say({ a: 1, b: 2 }, 'to only have keys', 'a'),
  (say) => say(new Set([1, 2]), 'to equal', new Set([2, 3])),
  (say) => say('a cup of tea', 'to contain', 'cupboard'),
  (say) => say('a cup of tea', 'not to match', /cup|tea/),
  (say) => say([2, 1], 'when sorted', 'to have length', 3),
  (say) => say(() => JSON.parse('1'), 'to throw', /JSON/),
  (say) => say(new RangeError('far'), 'to equal', new TypeError('far')),
  (say) => say(1, 'to eqal', 1),
  (say) => say(1, 'to match', /1/),
])("a failure reads as Unexpected's: %s", (assertion) => {
  expect(messageOf(unexpected, assertion)).not.toBe('passed');
  expect(messageOf(original, assertion)).toBe(messageOf(unexpected, assertion));
});

describe('unexpected-sinon', () => {
  const [ours, theirs] = [original, unexpected].map((say) => say.clone().use(unexpectedSinon));
  const brew = sinon.spy().named('brew');
  brew('green', { minutes: 2 });
  brew('black', { minutes: 4 });

  test.each([
    [true, (say) => say(brew, 'was called twice')],
    [
      true,
      (say) =>
        say(brew, 'to have a call satisfying', [/^b/, { minutes: say.it('to be above', 3) }]),
    ],
    [false, (say) => say(brew, 'was not called')],
    [false, (say) => say(brew, 'was called once')],
    [
      false,
      (say) =>
        say(brew, 'to have calls satisfying', [
          ['green', { minutes: 3 }],
          ['black', {}],
        ]),
    ],
    [false, (say) => say(brew, 'to have all calls satisfying', { args: { 0: 'green' } })],
    [false, (say) => say(brew, 'to have no calls satisfying', ['black', {}])],
  ])('works as it does there (%s): %s', (holds, assertion) => {
    expect(messageOf(ours, assertion) === 'passed').toBe(holds);
    expect(messageOf(ours, assertion)).toBe(messageOf(theirs, assertion));
  });
});

test('unexpected-set works, though Unexpected 13 refuses it', () => {
  const say = original.clone().use(unexpectedSet);
  say([3, 1, 1], 'with set semantics', 'to satisfy', new Set([1, 3]));
  expect(messageOf(say, () => say([1, 2], 'with set semantics to contain', 3))).toBe(
    'expected [ 1, 2 ] with set semantics to contain 3\n\nnew Set([\n  1,\n  2\n  // missing 3\n])',
  );
});
