import { expect, test, vi } from 'vitest';
import { isMockFunction, type Loose, mockObject } from './index.ts';

class Machine {
  start(): string {
    return 'started';
  }
}

class Till extends Machine {
  static open(): Till {
    return new Till();
  }
  isOpen = true;
  sales = [1, 2];
  prices = new Map([['tea', 2]]);
  drawer = { coins: 4, count: (): number => 4, till: this };
  get label(): string {
    return 'till';
  }
  async total(): Promise<number> {
    return 5;
  }
}

function observe(mockIt: (value: object) => Loose): unknown[] {
  const till = mockIt(new Till());
  const { Till: Mocked } = mockIt({ Till });
  Mocked.prototype.total.mockReturnValue(9);
  return [
    [till.isOpen, till.sales, till.prices, till.label, till.drawer.coins],
    [till.total(), till.start(), till.drawer.count(), till.total.mock.calls],
    [Mocked.open(), new Mocked().total(), new Mocked().start(), Mocked.mock.calls],
  ];
}

test("it gives what Vitest's gives", () => {
  expect(observe(mockObject)).toEqual(observe(vi.mockObject));
});

test('it names each mock by its path, keeps cycles, and leaves the original alone', () => {
  const original = new Till();
  const till = mockObject(original);
  expect(till.drawer.count.getMockName()).toBe('drawer.count');
  expect(till.drawer.till).toBe(till);
  expect([original.start, original.drawer.count, Till.open].some(isMockFunction)).toBe(false);
  expect(original.sales).toEqual([1, 2]);
});

test('it refuses a primitive', () => {
  expect(() => mockObject(undefined as Loose)).toThrow(
    'mockObject() takes an object or a class. It was given undefined.',
  );
});
