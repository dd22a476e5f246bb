import { once } from 'node:events';
import { createServer } from 'node:http';
import axios from 'axios';
import Decimal from 'decimal.js';
import { fromJS, List, OrderedMap } from 'immutable';
import { JSDOM } from 'jsdom';
import { DateTime, Interval } from 'luxon';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expect as tellwhy } from '../src/index.ts';

const server = createServer((_, response) => {
  response.sendDate = false;
  response.writeHead(409, {
    'content-type': 'application/json',
    'set-cookie': 'sid=hush',
    connection: 'close',
  });
  response.end('{"error":"sold out"}');
});
const origin = () => `http://127.0.0.1:${server.address().port}`;
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

const holdsMessages = (failures) =>
  test.each(Object.entries(failures))('%s', async (_, assertion) => {
    const message = await (async () => assertion())().then(
      () => expect.unreachable('It passed.'),
      (error) => error.getErrorMessage().toString(),
    );
    expect(message.replaceAll(origin(), 'http://shop')).toMatchSnapshot();
  });

describe('decimals and dates', () => {
  const day = (number) => DateTime.utc(2031, 5, number, { locale: 'en' });
  const until = (number) => Interval.fromDateTimes(day(1), day(number));
  holdsMessages({
    decimals: () => tellwhy({ sum: new Decimal('7.25') }).toEqual({ sum: new Decimal('8.5') }),
    days: () => tellwhy([day(1)]).toStrictEqual([day(2)]),
    'one instant in two locales': () => tellwhy(day(1).setLocale('fi')).toEqual(day(1)),
    intervals: () => tellwhy(until(2)).toEqual(until(3)),
  });
});

describe('Immutable', () => {
  const cart = (last) => fromJS({ cart: { cups: [1, last] } });
  holdsMessages({
    nested: () => tellwhy(cart(2)).toEqual(cart(3)),
    'in a partial match': () => tellwhy({ state: cart(2) }).toMatchObject({ state: cart(3) }),
    ordered: () => tellwhy(OrderedMap({ a: 1, b: 2 })).toEqual(OrderedMap({ a: 1, b: 3 })),
    reversed: () => tellwhy(List([1, 2, 3])).toEqual(List([3, 2, 1])),
    'against plain data': () => tellwhy(fromJS({ a: 1 })).toEqual({ a: 2 }),
  });
});

describe('an HTTP client', () => {
  const options = { proxy: false, headers: { Authorization: 'Bearer hush' } };
  const order = () => axios.post(`${origin()}/orders?api_key=hush`, { cups: 1 }, options);
  const refusal = () => order().catch((error) => error);
  holdsMessages({
    'a rejection': () => tellwhy(order()).resolves.toBeDefined(),
    'a response against plain data': async () =>
      tellwhy((await refusal()).response).toEqual({ status: 201 }),
    'a response against its body': async () =>
      tellwhy((await refusal()).response).toEqual({ error: 'sold out' }),
  });
});

describe('the DOM', () => {
  const menu = (last) =>
    JSDOM.fragment(
      `<nav id="menu"><ul class="teas"><li>Assam from the second flush</li><li>Sencha, steamed</li><li>${last}</li></ul></nav>`,
    ).firstChild;
  const field = JSDOM.fragment('<input type="password" value="hush" style="top: 0px">').firstChild;
  holdsMessages({
    'the smallest element that differs': () => tellwhy(menu('Oolong')).toEqual(menu('Matcha')),
    'the parts of an element': () => tellwhy([field, field.style, field.attributes[0]]).toBeNull(),
  });
});
