import { person, times } from './data.ts';
import { fourAssertions } from './small-failures.ts';

const HEAVY = `
  const person = ${person};
  for (let group = 0; group < 20; group++) {
    test('group ' + group, () => {
      for (let id = 0; id < 1000; id++) {
        const ada = person(id);
        expect(ada.id).toBe(id);
        expect(ada).toEqual(person(id));
        expect(ada).toMatchObject({ id: expect.any(Number), home: { zip: 1000 + id } });
        expect(ada.roles).toContain('writer');
        expect(ada.email).not.toBeNull();
      }
    });
  }`;

const ORDINARY = `
  const person = ${person};
  for (let id = 0; id < 10; id++) {
    test('person ' + id, () => {
      expect(person(id).id).toBe(id);
      expect(person(id)).toEqual(person(id));
      expect(person(id).roles).toHaveLength(3);
    });
  }`;

const SMALL_FAILURES = `
  test('small failures', () => {
    const { fn } = typeof jest === 'undefined' ? vi : jest;
    const fail = (${fourAssertions})({ expect, fn }, false, ${person});
    let caught = 0;
    for (let turn = 0; turn < 20000; turn++) {
      try {
        fail(turn);
      } catch (error) {
        if (error.message.includes('expect')) caught++;
      }
    }
    expect(caught).toBe(20000);
  }, 600000);`;

/** A property of a function that tidies a cart. With a `most` below 100, the function is wrong. */
const propertyOf = (most: number): string => `
  const fc = require('fast-check');
  const tidy = (cart) =>
    cart.filter(({ count }) => count > 0).map((line) => ({ ...line, count: Math.min(line.count, ${most}) }));
  const line = fc.record({ sku: fc.string(), count: fc.nat(100), tags: fc.array(fc.string(), { maxLength: 3 }) });
  const property = fc.property(fc.array(line), (cart) => {
    const [tidied, wanted] = [tidy(cart), cart.filter(({ count }) => count !== 0)];
    expect(tidied).toHaveLength(wanted.length);
    expect(tidied.length).toBeLessThanOrEqual(cart.length);
    expect(tidied).toEqual(wanted);
  });`;

const PASSING_PROPERTY = `${propertyOf(100)}
  test('holds', () => fc.assert(property, { seed: 1, numRuns: 10000 }), 600000);`;

const SHRINKING_PROPERTY = `${propertyOf(90)}
  test('fails and shrinks', () => {
    for (let seed = 0; seed < 500; seed++) {
      const { counterexample, errorInstance } = fc.check(property, { seed });
      expect(counterexample).toEqual([[{ sku: '', count: 91, tags: [] }]]);
      expect(errorInstance.message).toContain('expect');
    }
  }, 600000);`;

const SHOP = `
  exports.priceOf = (repo, sku) => {
    if (sku === '') throw new Error('no sku');
    try {
      return repo.find(sku).cents;
    } catch {
      return 0;
    }
  };`;

const WITH_THROWS = `
  const { priceOf } = require('./shop.cjs');
  const { fn } = typeof jest === 'undefined' ? vi : jest;
  for (let id = 0; id < 10; id++) {
    test('price ' + id, () => { expect(priceOf({ find: fn(() => ({ cents: id })) }, 'tea')).toBe(id); });
  }
  test('no product', () => { expect(priceOf({ find: fn() }, 'jam')).toBe(0); });
  test('no sku', () => { expect(() => priceOf({}, '')).toThrow('no sku'); });`;

const manyOf = (count: number, source: string): Record<string, string> =>
  Object.fromEntries(times(count, (index) => [`${index}.test.js`, source]));

/** The test files of each whole run. */
export const SUITES: Record<string, Record<string, string>> = {
  'one file, 100,000 assertions': manyOf(1, HEAVY),
  '40 files, one assertion each': manyOf(40, "test('a', () => { expect(1).toBe(1); });"),
  '30 files, 10 tests of 3 assertions each': manyOf(30, ORDINARY),
  '20,000 small failures, caught and read': manyOf(1, SMALL_FAILURES),
  'a property that holds, 10,000 runs': manyOf(1, PASSING_PROPERTY),
  'a property that fails, shrunk 500 times': manyOf(1, SHRINKING_PROPERTY),
};

export const WATCHED_SUITES: Record<string, Record<string, string>> = {
  '10 files, 12 tests with mocks and throws each': { ...manyOf(10, WITH_THROWS), 'shop.cjs': SHOP },
};
