import { mock } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { fn } from '@tellwhy/mock';
import sinon from 'sinon';
import { expect as check, describe, test } from 'vitest';
import { configure, expect } from '../src/index.ts';

configure({ inspect: false });

function failure(assertion) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message ?? error);
  }
  return 'It passed.';
}

function brew(cups) {
  if (cups < 0) throw 'no cups';
  return { cups };
}

function used(spy) {
  spy(1);
  failure(() => spy(-1));
  spy(2);
  return spy;
}

const USES = [
  ['toHaveBeenCalled'],
  ['toHaveBeenCalledOnce'],
  ['toHaveBeenCalledTimes', 3],
  ['toHaveBeenCalledWith', -1],
  ['toHaveBeenCalledWith', '2'],
  ['toHaveBeenCalledExactlyOnceWith', 1],
  ['toHaveBeenLastCalledWith', 2],
  ['toHaveBeenNthCalledWith', 2, 1],
  ['toHaveReturned'],
  ['toHaveReturnedTimes', 2],
  ['toHaveReturnedWith', undefined],
  ['toHaveLastReturnedWith', { cups: 3 }],
  ['toHaveNthReturnedWith', 1, { cups: 1 }],
  ['toHaveNthReturnedWith', 2, 'no cups'],
];

describe.each([
  ['mock.fn', 'brew', () => mock.fn(brew)],
  ['mock.method', 'brew', () => mock.method({ brew }, 'brew')],
  ['sinon.spy', 'brew', () => sinon.spy(brew)],
  ['sinon.stub', 'stub', () => sinon.stub().callsFake(brew)],
  ['sinon.fake', 'fake', () => sinon.fake(brew)],
])('%s', (_, name, make) => {
  test.each(USES)(
    'gets the verdict and the message of our own mock in %s (%#)',
    (matcher, ...args) => {
      const outcomes = (spy) =>
        [expect(spy), expect(spy).not].map((chain) => failure(() => chain[matcher](...args)));
      check(outcomes(make())).toEqual(outcomes(fn(brew).mockName(name)));
      check(outcomes(used(make()))).toEqual(outcomes(used(fn(brew).mockName(name))));
    },
  );
});

test("a call of Sinon's that is still running has not returned", () => {
  const spy = sinon.spy(() => failure(() => expect(spy).toHaveReturned()));
  const own = fn(() => failure(() => expect(own).toHaveReturned())).mockName('spy');
  check(spy()).toBe(own());
});

test('the order of calls is compared only where one counter has numbered them', () => {
  const [open, close] = [used(sinon.spy()), used(sinon.spy())];
  expect(open).toHaveBeenCalledBefore(close);
  expect(open).not.toHaveBeenCalledAfter(close);
  check(failure(() => expect(open).not.toHaveBeenCalledBefore(fn()))).toMatchInlineSnapshot(`
    "expect(received).not.toHaveBeenCalledBefore(expected)

    Matcher error: expected value must be a mock of the same library as the received one

    Expected has type:  function
    Expected has value: [MockFunction jest.fn()]"
  `);
  check(
    failure(() => expect(mock.fn(brew)).not.toHaveBeenCalledBefore(open)),
  ).toMatchInlineSnapshot(`
    "expect(received).not.toHaveBeenCalledBefore(expected)

    Matcher error: received value must record the order of its calls, which node:test's mocks do not

    Received has type:  function
    Received has value: [Function brew]"
  `);
});

test('a mock that keeps no record of its promises is refused', () => {
  check(failure(() => expect(mock.fn(brew)).not.toHaveResolved())).toMatchInlineSnapshot(`
    "expect(received).not.toHaveResolved()

    Matcher error: received value must be a mock of Tellwhy, Vitest or Bun, as others keep no settledResults

    Received has type:  function
    Received has value: [Function brew]"
  `);
});
