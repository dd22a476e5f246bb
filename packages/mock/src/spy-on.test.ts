import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replaceProperty, restoreAllMocks, spyOn } from './index.ts';

class Tank {
  static create() {
    return new this();
  }
  stored = 50;
  get litres() {
    return this.stored;
  }
  set litres(value) {
    this.stored = value;
  }
  drain() {
    return this.stored;
  }
}

test('a spy calls through with the same this', () => {
  const tank = new Tank();
  const spy = spyOn(tank, 'drain');
  expect([tank.drain(), spy.mock.contexts[0], spy.original]).toEqual([
    50,
    tank,
    Tank.prototype.drain,
  ]);
  expect(spyOn(tank, 'drain')).toBe(spy);
});

test('an inherited static method is spied on for the subclass alone', () => {
  class Barrel extends Tank {}
  const spy = spyOn(Barrel, 'create');
  Tank.create();
  expect(Barrel.create()).toBeInstanceOf(Barrel);
  expect(spy.mock.calls).toHaveLength(1);
  spy.mockRestore();
  expect(Object.hasOwn(Barrel, 'create')).toBe(false);
});

test('a spy on a constructor still makes true instances', () => {
  function Old() {
    this.start();
  }
  Old.prototype.start = function () {
    this.isStarted = true;
  };
  const module = { Tank, Old, Map };
  for (const key of Object.keys(module)) spyOn(module, key);
  expect([
    new module.Tank().drain(),
    new module.Old().isStarted,
    new module.Map([[1, 2]]).get(1),
  ]).toEqual([50, true, 2]);
});

test('using restores a spy at the end of its block', () => {
  const tank = new Tank();
  {
    using _spy = spyOn(tank, 'drain').mockReturnValue(0);
    expect(tank.drain()).toBe(0);
  }
  expect(tank.drain()).toBe(50);
});

test('restoring, in any order, brings the original properties back', () => {
  const patches = [
    (object) => spyOn(object, 'litres', 'get').mockRestore,
    (object) => spyOn(object, 'litres', 'set').mockRestore,
    (object) => spyOn(object, 'drain').mockRestore,
    (object) => {
      spyOn(object, 'drain');
      object.drain = () => 'assigned';
      return spyOn(object, 'drain').mockRestore;
    },
    (object) => replaceProperty(object, 'stored', 1).restore,
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...patches), fc.nat(9), fc.boolean()), {
    maxLength: 6,
  });
  fc.assert(
    fc.property(steps, fc.boolean(), (chosen, isOwn) => {
      const object = isOwn
        ? Object.defineProperties(new Tank(), Object.getOwnPropertyDescriptors(Tank.prototype))
        : new Tank();
      const before = Object.getOwnPropertyDescriptors(object);
      const restorers = chosen.map(([patch, order, isByHand]) => ({
        restore: patch(object),
        order,
        isByHand,
      }));
      for (const { restore, isByHand } of restorers.sort((a, b) => a.order - b.order))
        if (isByHand) restore();
      restoreAllMocks();
      expect(Object.getOwnPropertyDescriptors(object)).toEqual(before);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('restoring a getter spy leaves the setter spy in place', () => {
  const tank = new Tank();
  const reading = spyOn(tank, 'litres', 'get').mockReturnValue(0);
  const writing = spyOn(tank, 'litres', 'set');
  reading.mockRestore();
  tank.litres = 7;
  expect([tank.litres, writing.mock.calls]).toEqual([7, [[7]]]);
});

test('a spy that could not be put in place leaves nothing to restore', () => {
  expect(() => spyOn(Object.freeze({ method() {} }), 'method')).toThrow(TypeError);
  expect(restoreAllMocks).not.toThrow();
});

test.each([
  [() => spyOn(null, 'a'), 'Cannot use spyOn on a primitive value; null given'],
  [() => spyOn({}, undefined), 'No property name supplied'],
  [() => spyOn({}, 'a'), 'Property `a` does not exist'],
  [() => spyOn({ a: 1 }, 'a'), 'it is not a function; number given'],
  [() => spyOn({ a: 1 }, 'a', 'get'), 'does not have access type get'],
  [() => spyOn([], 'length', 'get'), 'is not declared configurable'],
  [
    () => replaceProperty(new Tank(), 'litres', 1),
    "it has a getter. Use spyOn(object, 'litres', 'get').",
  ],
  [() => replaceProperty(new Tank(), 'drain', 1), "it is a function. Use spyOn(object, 'drain')."],
])('a wrong use is refused: %s', (use, message) => {
  expect(use).toThrow(message);
});
