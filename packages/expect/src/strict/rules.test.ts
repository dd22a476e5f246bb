import { fn } from '@tellwhy/mock';
import { afterEach, expect, test } from 'vitest';
import { configure, expect as tellwhy } from '../index.ts';
import { isExcused } from './excuses.ts';

afterEach(() => configure({ strict: undefined, rules: undefined }));

const called = () => {
  const mock = fn();
  mock(250);
  return mock;
};
const fail = () => JSON.parse('{');

test.each([
  ['truthy-promise', () => tellwhy(Promise.resolve(false)).toBeTruthy()],
  ['truthy-promise', () => tellwhy(Promise.resolve(null)).not.toBeNull()],
  ['defined-null', () => tellwhy(null).toBeDefined()],
  ['undefined-error', () => tellwhy(fail).toThrow(undefined)],
  ['not-called-with-nothing', () => tellwhy(called()).not.toHaveBeenCalledWith()],
])('%s fails only when it is asked for (%#)', (name, assertion) => {
  configure({ strict: true });
  assertion();
  for (const rules of ['all', { [name]: true }]) {
    configure({ rules: undefined });
    configure({ rules });
    expect(assertion).toThrow(new RegExp(`\n\nRule: ${name}$`));
  }
});

test('what those rules do not mean still passes under all of them', () => {
  configure({ strict: true, rules: 'all' });
  expect(() => {
    tellwhy(0).toBeDefined();
    tellwhy(fail).toThrow();
    tellwhy(fn()).not.toHaveBeenCalledWith();
    tellwhy(called()).not.toHaveBeenCalledWith(300);
  }).not.toThrow();
});

test('a rule that is off hides no other in the same comparison', () => {
  const assertion = () =>
    tellwhy([new Blob(['a']), new TypeError('x')]).toEqual([new Blob(['b']), new Error('x')]);
  configure({ strict: true, rules: { 'error-fields': false } });
  expect(assertion).toThrow('Rule: unreadable-value');
  configure({ rules: { 'unreadable-value': false } });
  expect(assertion).not.toThrow();
  configure({ rules: { 'error-fields': true } });
  expect(assertion).toThrow('Rule: error-fields');
});

test('a received deep mock is no matcher of everything, but equals itself', () => {
  const service = new Proxy(
    {},
    { get: (_, key) => (typeof key === 'symbol' ? undefined : () => service) },
  );
  configure({ strict: true });
  tellwhy([service]).toEqual([service]);
  expect(() => tellwhy([service]).toEqual(['other'])).toThrow('Rule: deep-mock');
});

test('a wrong name is refused, with the right ones', () => {
  expect(() => configure({ rules: { 'no-matchers': false } })).toThrow(
    /^The option rules cannot be \{ "no-matchers": false \}\. Its values are: "all", or .*, no-matcher, /,
  );
});

test.each([
  ['// tellwhy-allow no-matcher\nexpect(a);', true],
  ['/* tellwhy-allow empty-text,no-matcher */\n// eslint-disable-next-line\nexpect(a);', true],
  ['// tellwhy-allow no-matcher -- on purpose\nawait expect(\n  a,\n);', true],
  ['// tellwhy-allow empty-text -- no-matcher\nexpect(a);', false],
  ['// tellwhy-allow no-matcher\nexpect(a);\nexpect(b);', false],
  ['// tellwhy-allow\nexpect(a);', false],
])('the last line of %j is excused: %s', (source, expected) => {
  const lines = source.split('\n');
  expect(isExcused(lines, lines.length, 'no-matcher')).toBe(expected);
});

test.each([null, undefined, 0, '', false])('%j is a full alternative in .or(…)', (value) => {
  configure({ strict: true });
  const either = () => ({ name: tellwhy.any(String).or(value) });
  expect(() => tellwhy({ name: value }).toEqual(either())).not.toThrow();
  expect(() => tellwhy({ name: 7 }).toEqual(either())).toThrow('Any<String> or');
});

test('a hole that arrayOf skips is a member that was not compared', () => {
  configure({ strict: true });
  const numbers = tellwhy.arrayOf(tellwhy.any(Number));
  expect(() => tellwhy(Object.assign([], { 0: 1, 2: 3 })).toEqual(numbers)).toThrow(
    'Rule: iterable-members',
  );
});

test('an item that a member of a Set lacks is not taken for such a hole', () => {
  configure({ strict: true });
  expect(() => tellwhy(new Set([[1], [1]])).toEqual(new Set([[1], [1, 2]]))).toThrow(
    'Rule: matched-twice',
  );
});

test.each(['toEqual', 'toStrictEqual'])('%s reads the getters of an array subclass', (name) => {
  class Page extends Array {
    #number;
    constructor(number) {
      super();
      this.#number = number;
    }
    get number() {
      return this.#number;
    }
  }
  configure({ strict: true });
  tellwhy(new Page(1))[name](new Page(1));
  expect(() => tellwhy(new Page(1))[name](new Page(2))).toThrow('Rule: getter-state');
});

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}
const holding = (content) => tellwhy.objectContaining({ content });
const failed = (content) => Object.assign(new Error('a'), { content });
const rows = (...ids) => new Set(ids.map((id) => ({ id })));

test.each([
  ['getter-state', new Box(rows(1)), new Box(rows(2))],
  ['getter-state', new Set([new Box(1)]), new Set([new Box(2)])],
  ['getter-state', new Box(rows(1)), holding(rows(2))],
  ['error-fields', failed(new Box(1)), failed(new Box(2))],
  ['error-fields', new Box(failed(1)), new Box(failed(2))],
  ['empty-text', failed('a'), failed(tellwhy.stringContaining(''))],
  ['iterable-members', { content: rows(1) }, holding(rows(2))],
  ['matched-twice', { content: rows(1, 1) }, { content: rows(1, 2) }],
  ['internal-state', Object.assign(new Date(0), { zone: 'UTC' }), new Date(0)],
])('where rules nest, the finding is %s (%#)', (name, received, expected) => {
  configure({ strict: true });
  expect(() => tellwhy(received).toEqual(expected)).toThrow(`Rule: ${name}`);
});
