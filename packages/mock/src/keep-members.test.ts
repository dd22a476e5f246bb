import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { spyOn } from './index.ts';

test('a spy shares the properties of its original', () => {
  const send = Object.assign((): number => send.retries--, { retries: 3, batch: () => 'batched' });
  const office = { send };
  const spy = spyOn(office, 'send');
  office.send.retries = 5;
  expect([office.send(), office.send.retries, office.send.batch()]).toEqual([5, 4, 'batched']);
  expect(spy).toHaveBeenCalledTimes(1);
});

test('a spy on a class has its statics: inherited ones, and those that read private ones', () => {
  class Paper {
    kind = 'paper';
    static size(): string {
      return 'A4';
    }
  }
  class Ticket extends Paper {
    static #issued = 0;
    static next(): number {
      // biome-ignore lint/complexity/noThisInStatic: it is what the test is about.
      return ++this.#issued;
    }
  }
  const office = { Ticket };
  spyOn(office, 'Ticket');
  expect([office.Ticket.size(), office.Ticket.next(), Ticket.next()]).toEqual(['A4', 1, 2]);
});

test('the members of a mock win, and promisify does not go round the spy', async () => {
  const load = Object.assign((done: (error: null, text: string) => void) => done(null, 'tea'), {
    mockClear: 'own',
    [promisify.custom]: async () => 'bypassed',
  });
  const shop = { load };
  const spy = spyOn(shop, 'load').mockClear();
  expect(await promisify(shop.load)()).toBe('tea');
  expect(spy).toHaveBeenCalledTimes(1);
});
