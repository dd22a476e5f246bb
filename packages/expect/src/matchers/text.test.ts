import { stripVTControlCharacters } from 'node:util';
import { runInNewContext } from 'node:vm';
import { fn } from '@tellwhy/mock';
import { expect as check, test } from 'vitest';
import { failureOf } from '../../test/failure-of.ts';
import { expect } from '../index.ts';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const messageOf = async (assertion) =>
  stripVTControlCharacters((await failureOf(assertion)).message);
const throwing = (value) => () => {
  throw value;
};

const page = (rows) =>
  `<table>${times(rows, (n) => `<tr><td>Ferry ${n}</td><td>on time</td></tr>`).join('')}</table><p class="fare">Fare: 18 NOK</p><footer>${'Mind the gap. '.repeat(20)}</footer>`;
const log = times(300, (n) => (n === 211 ? 'lock 211 jammed at dusk' : `lock ${n} opened`)).join(
  '\n',
);
const help =
  'Usage: brew [options]\n\nOptions:\n  --cups <n>   how many\n  --strong     more leaves\n';
const order = (cups, more) => ({
  table: 4,
  waiter: 'Ines',
  lines: [
    { tea: 'sencha', cups: 1 },
    { tea: 'assam', cups },
  ],
  ...more,
});
const list = (indent) => times(9, (n) => `${indent}<li>Stop ${n}</li>`).join('\n');
class Refused extends Error {}

const FAILURES = {
  'a near substring': () => expect('Fare: 18 NOK, one way').toContain('Fare: 19 NOK'),
  'a near substring, late in a page': () =>
    expect(page(90)).toContain('<p class="fare">Fare: 19 NOK</p>'),
  'a substring in another case': () => expect('Ticket Not Found').toContain('not found'),
  'a substring behind colour codes': () =>
    expect('\u001b[1m3\u001b[22m ferries left').toContain('3 ferries'),
  'a substring with another space': () => expect('leaves at 9:00\u202fPM').toContain('9:00 PM'),
  'a substring after wide characters': () => expect('東京 🚢 pier 12').toContain('pier 13'),
  'a substring of several lines': () =>
    expect(help).toContain('Options:\n  --cups <n>   how much\n'),
  'nothing near in a short text': () => expect('all aboard').toContain('cancelled'),
  'nothing near in many lines': () => expect(log).toContain('flooded'),
  'a forbidden substring, late in many lines': () => expect(log).not.toContain('jammed'),
  'a forbidden substring, twice': () => expect('NaN of NaN seats').not.toContain('NaN'),
  'a forbidden match': () => expect('the hatch was left open').not.toMatch(/op\w+/),
  'a pattern that matches in part': () => expect('ref AB-12x4').toMatch(/[A-Z]{2}-\d{4}$/),
  'a pattern that stops on another line': () => expect(help).toMatch(/Options:\n +--strong/),
  'a pattern that outlasts the text': () => expect('v1.4').toMatch(/^v\d+\.\d+\.\d+$/),
  'a pattern that lacks a flag': () => expect(help).toMatch(/^Options:$/),
  'a pattern of plain text': () => expect('no such harbour').toMatch(/No such harbor/),
  'matchers of text, deep in a call': () => {
    const send = fn();
    send({ subject: 'Your tickets', body: log });
    expect(send).toHaveBeenCalledWith({
      subject: expect.stringMatching(/^Your ticket \d+/),
      body: expect.not.stringContaining('jammed'),
    });
  },
  'lines in another matcher': () => expect(help).toHaveLength(3),
  'a message that is near': () =>
    expect(throwing(new Refused('Berth 7 is taken'))).toThrow('Berth 9 is taken'),
  'a forbidden message': () =>
    expect(throwing(new DOMException('it timed out', 'TimeoutError'))).not.toThrow(/timed/),
  'a thrown string': () => expect(throwing('no berth')).toThrow('no birth'),
  'an error of another class and message': () =>
    expect(throwing(new TypeError('no berth'))).toThrow(new Refused('no crew')),
  'an error that a matcher refuses': () =>
    expect(throwing(new Refused('no berth'))).toThrow(expect.objectContaining({ code: 409 })),
  'JSON in another order': () =>
    expect({ body: '{"b":2,"a":1}' }).toEqual({ body: '{"a":1,"b":2}' }),
  'JSON in another layout': () => expect('{"a": [1, 2]}').toBe('{"a":[1,2]}'),
  'JSON that differs inside': () =>
    expect({ body: JSON.stringify(order('2', { tip: null })) }).toEqual({
      body: JSON.stringify(order(2)),
    }),
  'JSON with numbers that parse alike': () =>
    expect('{"id":9007199254740993,"n":1.0}').toBe('{"n":1,"id":9007199254740992}'),
  'JSON with a key twice': () => expect('{"a":1,"a":2}').toBe('{"a":2,"a":1}'),
  'lines that were wrapped in others': () =>
    expect(`<nav>\n  <ul>\n${list('    ')}\n  </ul>\n</nav>`).toBe(`<ul>\n${list('  ')}\n</ul>`),
  'a line that became two': () =>
    expect('id,pier\n1,north quay\n1b,annex\n2,south').toBe('id,pier\n1,north key\n2,south'),
};

test.each(Object.entries(FAILURES))('%s', async (_, assertion) => {
  check(await messageOf(assertion)).toMatchSnapshot();
});

test('the place is highlighted', async () => {
  const error = await failureOf(FAILURES['a forbidden match']);
  const tokens = error.getErrorMessage().tokens();
  check(tokens.filter(({ style }) => style.endsWith('-change'))).toEqual([
    { text: 'open', style: 'received-change' },
  ]);
});

test('a class of another realm is said to be one', async () => {
  const foreign = runInNewContext('new RangeError("too deep")');
  check(await messageOf(() => expect(throwing(foreign)).toThrow(RangeError))).toMatch(/realm/);
});

test('a huge text keeps its place, and the message its size', async () => {
  const huge = page(100_000);
  for (const [assertion, place] of [
    [
      () => expect(huge).toContain('<td>Ferry 98765</td><td>on tyme</td>'),
      /Nearest: .*Ferry 98765</,
    ],
    [() => expect(huge).toMatch(/Fare: \d+ SEK/), /Nearest: .*Fare: 18 NOK/],
    [() => expect(huge).not.toMatch(/\d+ NOK/), /Found: .*Fare: 18 NOK/],
    [() => expect(huge.replaceAll('<tr>', '\n\0')).toContain('Fare: 19 NOK'), /Fare: 18 NOK/],
    [
      () => expect(huge).toContain(huge.slice(-3000).replace('18 NOK', '19 NOK')),
      /Nearest: .*18 NOK/,
    ],
  ]) {
    const message = await messageOf(assertion);
    check(message).toMatch(place);
    check(Buffer.byteLength(message)).toBeLessThan(8000);
  }
});

test('a pattern keeps no state, and what stands in for one is asked once', async () => {
  const pattern = Object.assign(/a/g, { lastIndex: 2 });
  await failureOf(() => expect('banana').not.toMatch(pattern));
  check(pattern.lastIndex).toBe(2);
  const standIn = { test: fn(() => false) };
  await failureOf(() => expect(throwing(new Error('no'))).toThrow(standIn));
  check(standIn.test.mock.calls).toHaveLength(1);
});
