import { describe, expect, test } from 'vitest';
import { diffTrees, findInTree, printTreeDiff } from '../../src/index.ts';
import { adapter, h, LENIENT } from '../trees.ts';

describe.each([
  ['exactly', { adapter }],
  ['leniently', LENIENT],
])('large trees, compared %s', (_, options) => {
  const under = (levels, node) =>
    Array.from({ length: levels }).reduce((child) => h('div', null, child), node);
  const rows = (length, textOf = String) =>
    h('div', null, ...Array.from({ length }, (_, index) => h('div', null, textOf(index))));

  test('one change among 5,000 children under 40 levels is one difference', () => {
    const result = diffTrees(
      under(
        40,
        rows(5000, (index) => (index === 3000 ? 'odd' : String(index))),
      ),
      under(40, rows(5000)),
      options,
    );
    expect(result.weight).toBe(3);
    expect(String(printTreeDiff(result))).toContain('odd // should be "3000"');
  });

  test.each([
    [
      'all children differ',
      under(
        40,
        rows(5000, (index) => `x${index}`),
      ),
      under(40, rows(5000)),
    ],
    ['the depths differ', under(900, 'a'), under(450, 'b')],
    ['the lengths differ', under(45, rows(3000)), under(40, rows(5000))],
  ])('the message is short when %s', (_, actual, expected) => {
    for (const result of [
      diffTrees(actual, expected, options),
      findInTree(actual, expected, options).bestMatch,
    ]) {
      const message = printTreeDiff(result, 'ansi').toString();
      expect(message).toMatch(/should be|missing/);
      expect(Buffer.byteLength(message)).toBeLessThan(20_000);
    }
  });
});
