import { isDeepStrictEqual } from 'node:util';
import { expect as tellwhy } from '@tellwhy/expect';
import { expect as say } from '@tellwhy/sentence';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adapter, h, LENIENT } from '../../test/trees.ts';
import { diffTrees, findInTree, printTreeDiff } from '../index.ts';

const weigh = (actual, expected, options) =>
  diffTrees(actual, expected, { adapter, ...options }).weight;
const list = (...texts) => h('ul', null, ...texts.map((text) => h('li', null, text)));

describe('weights', () => {
  test.each([
    ['a name', h('a'), h('b'), 10],
    ['the name of a child', h('p', null, h('a')), h('p', null, h('b')), 10],
    ['an element for a text', h('p', null, h('a')), h('p', null, 'a'), 15],
    ['a text', h('p', null, 'a'), h('p', null, 'b'), 3],
    ['the type of a text', h('p', null, 1), h('p', null, '1'), 1],
    ['a wrong attribute', h('p', { id: 'a' }), h('p', { id: 'b' }), 1],
    ['an attribute too many', h('p', { id: 'a' }), h('p'), 1, 'diffExtraAttributes'],
    ['an attribute too few', h('p'), h('p', { id: 'a' }), 1, 'diffMissingAttributes'],
    ['a child too many', list('new', 'a', 'b'), list('a', 'b'), 2, 'diffExtraChildren'],
    ['a child too few', list('a', 'c'), list('a', 'b', 'c'), 2, 'diffMissingChildren'],
    ['no child at all', list(), list('a'), 10, 'diffMissingChildren'],
    [
      'a wrapper',
      h('p', null, h('b', null, 'a', h('i')), 'z'),
      h('p', null, 'a', h('i'), 'z'),
      3,
      'diffWrappers',
    ],
    [
      'an order of classes',
      h('p', { class: 'a  b' }),
      h('p', { class: 'b a' }),
      1,
      'diffExactClasses',
    ],
  ])('%s', (_, actual, expected, weight, option) => {
    expect(weigh(actual, expected)).toBe(weight);
    if (option) expect(weigh(actual, expected, { [option]: false })).toBe(0);
  });

  test('a wrapper is seen although what it holds is wrong, unless that weighs more', () => {
    const actual = h('div', { class: 'frame' }, h('span', { id: 'note' }, 'tea'));
    const expected = h('span', { id: 'hint' }, 'milk');
    const options = [{}, { diffWrappers: false }, { weights: { WRAPPER_REMOVED: 100 } }];
    expect(options.map((each) => weigh(actual, expected, each))).toEqual([7, 4, 27]);
  });

  test('classes are sets only where both sides call them the same', () => {
    const [actual, fewer, more] = ['big red hero', 'hero big', 'big red hero new'].map((names) =>
      h('p', { class: names }),
    );
    const sets = { diffExactClasses: false };
    expect([
      weigh(actual, fewer, sets),
      weigh(actual, fewer, { ...sets, diffExtraClasses: false }),
    ]).toEqual([1, 0]);
    expect([
      weigh(actual, more, sets),
      weigh(actual, more, { ...sets, diffMissingClasses: false }),
    ]).toEqual([1, 0]);
    const expectedAdapter = { ...adapter, classAttributeName: 'className' };
    expect(weigh(actual, fewer, { ...sets, diffExtraClasses: false, expectedAdapter })).toBe(1);
  });
});

test('the target is the actual element, in a diff and in a search', () => {
  const items = [1, 2, 3].map((id) => h('Item', { id }, 'tea'));
  const [page, pattern] = [
    h('Page', null, h('div', null, ...items)),
    h('div', null, h('Item', { id: 2, here: true })),
  ];
  const options = { ...LENIENT, findTargetAttrib: 'here' };
  expect(diffTrees(page, pattern, options).target).toBe(items[1]);
  expect(findInTree(page, pattern, options)).toMatchObject({
    found: true,
    bestMatch: { weight: 0, target: items[1] },
    bestMatchItem: page.children[0],
  });
});

test('a search that fails gives the nearest', () => {
  const buttons = [
    ['a', 'Cancel'],
    ['b', 'Save'],
    ['b c', 'Save'],
  ].map(([names, text]) => h('button', { class: names }, text));
  const options = { ...LENIENT, diffExactClasses: false, diffExtraClasses: false };
  const result = findInTree(
    h('form', null, ...buttons),
    h('button', { class: 'b c wide' }, 'Save'),
    options,
  );
  expect([result.found, result.bestMatch.weight, result.bestMatchItem]).toEqual([
    false,
    1,
    buttons[2],
  ]);
});

test('a result is a promise only when a matcher waits', async () => {
  const soon = (value) => say.it(async (text) => say(await text, 'to be', value));
  expect(
    weigh(h('p', { id: 7 }, 'tea'), h('p', { id: tellwhy.any(Number) }, say.it('to match', /^t/))),
  ).toBe(0);
  const results = ['b', 'z'].map((text) =>
    findInTree(list('a', 'b'), h('li', null, soon(text)), { adapter }),
  );
  expect(results[0]).toBeInstanceOf(Promise);
  expect((await Promise.all(results)).map(({ found }) => found)).toEqual([true, false]);
});

test.each([
  [{}, 'The option adapter needs the methods getName, getAttributes, getChildren.'],
  [{ adapter, diffWrapper: false }, 'There is no option "diffWrapper".'],
  [
    { adapter, weights: { NAME_MISMATCH: -1 } },
    'The weight NAME_MISMATCH must be a number from 0 up. It was -1.',
  ],
])('bad options are refused', (options, message) => {
  expect(() => diffTrees(h('a'), h('a'), options)).toThrow(message);
});

test('a tree that leads back to itself is refused', () => {
  const loop = h('a');
  loop.children.push(loop);
  expect(() => weigh(loop, h('a'))).toThrow('Stopped at the limit of 1000 levels');
});

describe('on generated trees', () => {
  const attributes = fc.dictionary(fc.constantFrom('id', 'class'), fc.constantFrom('x', 'y'), {
    maxKeys: 1,
    noNullPrototype: true,
  });
  const elementOf = (child) =>
    fc
      .tuple(fc.constantFrom('a', 'b'), attributes, fc.array(child, { maxLength: 3 }))
      .map(([name, own, children]) => h(name, own, ...children));
  const text = fc.constantFrom('1', 1, 'z');
  const tree = elementOf(fc.oneof(text, elementOf(fc.oneof(text, elementOf(text)))));

  /** The tree with some of its nodes dropped, and some put in the place of their parents. */
  function thinned(node, choices) {
    if (typeof node !== 'object') return node;
    const children = node.children.flatMap((child) => {
      const [choice, kept] = [choices.next().value, thinned(child, choices)];
      return choice === 0 ? [] : choice === 1 ? (kept.children ?? []) : [kept];
    });
    return { ...node, children };
  }
  const pairs = fc.oneof(
    fc.tuple(tree, tree),
    fc
      .tuple(tree, fc.array(fc.nat(5), { minLength: 20 }))
      .map(([whole, choices]) => [whole, thinned(whole, choices.values())]),
  );

  test('the weight is zero exactly when they are the same, and any other shows a difference', () => {
    const property = fc.property(pairs, fc.boolean(), (pair, isSwapped) => {
      const [a, b] = isSwapped ? pair.toReversed() : pair;
      const result = diffTrees(a, b, { adapter });
      expect(result.weight === 0).toBe(isDeepStrictEqual(a, b));
      expect(/\/\/ (should|missing|wrapper)/.test(printTreeDiff(result))).toBe(result.weight > 0);
    });
    fc.assert(property, { seed: 1, numRuns: 4000 });
  });

  /** The meaning of the options, by trying everything. */
  function fits([node, ...nodes], wanted, options) {
    if (node === undefined) return wanted.length === 0;
    const [first, ...rest] = wanted;
    const isPair = (a, b) =>
      typeof a !== 'object' || typeof b !== 'object'
        ? a === b
        : a.name === b.name &&
          isDeepStrictEqual(a.attributes, b.attributes) &&
          fits(a.children, b.children, options);
    return (
      (first !== undefined && isPair(node, first) && fits(nodes, rest, options)) ||
      (!options.diffExtraChildren && fits(nodes, wanted, options)) ||
      (!options.diffWrappers &&
        node.children?.length > 0 &&
        fits([...node.children, ...nodes], wanted, options))
    );
  }

  test('with extra children or wrappers let through, it is zero exactly when there is a way', () => {
    const property = fc.property(
      pairs,
      fc.record({ diffExtraChildren: fc.boolean(), diffWrappers: fc.boolean() }),
      ([a, b], options) => {
        expect(weigh(a, b, options) === 0).toBe(fits([a], [b], options));
      },
    );
    fc.assert(property, { seed: 2, numRuns: 6000 });
  });
});
