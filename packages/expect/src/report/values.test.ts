import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { fn } from '@tellwhy/mock';
import { expect as check, describe, test } from 'vitest';
import { failureOf } from '../../test/failure-of.ts';
import { expect } from '../index.ts';

const messageOf = async (assertion) => (await failureOf(assertion)).getErrorMessage().toString();
const holdsMessages = (failures) =>
  test.each(Object.entries(failures))('%s', async (_, assertion) => {
    check(await messageOf(assertion)).toMatchSnapshot();
  });
const calledWith = (...args) => {
  const mock = fn();
  mock(...args);
  return mock;
};

class Amount {
  constructor(cents, rounding = 'even') {
    this.digits = [...String(cents)].map(Number);
    this.rounding = rounding;
  }
  toString() {
    return (Number(this.digits.join('')) / 100).toFixed(2);
  }
}

class Zone {
  constructor(name) {
    this.name = name;
  }
  toString() {
    return `Zone ${this.name}`;
  }
}

class Day {
  constructor(text, zone = 'UTC') {
    this._time = Date.parse(text);
    this.zone = new Zone(zone);
  }
  toJSON() {
    return new Date(this._time).toISOString().slice(0, 10);
  }
}

class Stay {
  constructor(from, to) {
    Object.assign(this, { a: new Day(from), b: new Day(to), note: null, isStay: true });
  }
  [inspect.custom]() {
    return `Stay<${this.a.toJSON()} to ${this.b.toJSON()}>`;
  }
}

class Shelf {
  constructor(label, books) {
    Object.assign(this, { label, books });
  }
  toString() {
    return `Shelf ${this.label}`;
  }
}

class Row {
  constructor(values, isSaved = false) {
    this._tracking = { changed: Object.keys(values) };
    this.stored = values;
    this.isSaved = isSaved;
    for (const key of Object.keys(values))
      Object.defineProperty(this, key, { get: () => values[key] });
  }
  toJSON() {
    return { ...this.stored };
  }
}

class Query {
  connection = { pool: { size: 5 } };
  // biome-ignore lint/suspicious/noThenProperty: a query runs when it is awaited.
  then() {
    throw new Error('It ran.');
  }
  toString() {
    return 'select * from teas';
  }
}

describe('readable forms', () => {
  const row = (values, isSaved) => new Row({ id: 3, name: 'Assam', ...values }, isSaved);
  holdsMessages({
    'told apart once, at its own path': () =>
      expect({ total: new Amount(1250) }).toEqual({ total: new Amount(3199) }),
    'in a partial match': () =>
      expect({ id: 1, due: new Day('2031-05-01') }).toMatchObject({ due: new Day('2031-05-02') }),
    'as an argument': () =>
      expect(calledWith(new Amount(100))).toHaveBeenCalledWith(new Amount(200)),
    'the forms agree': () => expect([new Amount(5, 'up')]).toEqual([new Amount(5)]),
    'the forms agree, and the field has a form too': () =>
      expect(new Day('2031-05-01', 'CET')).toEqual(new Day('2031-05-01')),
    'a form that quotes its parts': () =>
      expect(new Stay('2031-05-01', '2031-05-04')).toEqual(new Stay('2031-05-01', '2031-05-03')),
    'a label does not hide the fields': () => expect(new Shelf('A', ['Tides'])).toBeNull(),
    'against its text': () => expect({ due: new Day('2031-05-01') }).toEqual({ due: '2031-05-01' }),
    'two documents': () => expect(row({ name: 'Sencha' })).toEqual(row()),
    'two documents with the same fields': () => expect(row({}, true)).toEqual(row()),
    'a document against other data': () => expect(row()).toEqual({ id: 4, name: 'Assam' }),
    'a document against its own data': () => expect(row()).toEqual({ id: 3, name: 'Assam' }),
    'a model that a factory made': () => {
      const model = class extends Row {};
      Object.defineProperties(model, { name: { value: 'model' }, modelName: { value: 'Tea' } });
      expect(new model({ id: 3 })).toBeNull();
    },
    'a query that was not awaited': () => expect(new Query()).toEqual([]),
    'a form that throws': () => {
      class Broken {
        id = 1;
        toJSON() {
          throw new Error('no');
        }
      }
      expect(new Broken()).toBeNull();
    },
  });

  test('the differences as data keep the fields that were compared', async () => {
    const error = await failureOf(() => expect([new Amount(12)]).toEqual([new Amount(13)]));
    check(error.differences.map(({ path }) => path)).toEqual([[0, 'digits', 1]]);
  });

  test('a mock is not asked for a form', async () => {
    const amount = Object.assign(new Amount(1), { toString: fn() });
    await messageOf(() => expect(amount).toBeNull());
    check(amount.toString.mock.calls).toEqual([]);
  });
});

describe('keyed collections', () => {
  const form = (entries) => {
    const data = new FormData();
    for (const entry of Object.entries(entries)) data.append(...entry);
    return data;
  };
  holdsMessages({
    headers: () =>
      expect(new Headers({ accept: 'text/csv', age: '1' })).toEqual(
        new Headers({ accept: 'text/csv', age: '2' }),
      ),
    'a repeated key': () =>
      expect(new URLSearchParams('tag=a&tag=b')).toEqual(new URLSearchParams('tag=a&tag=c')),
    'another order': () =>
      expect(new URLSearchParams('a=1&b=2')).toEqual(new URLSearchParams('b=2&a=1')),
    'a missing field': () =>
      expect({ body: form({ name: 'Ada' }) }).toEqual({
        body: form({ name: 'Ada', city: 'Riga' }),
      }),
  });
});

describe('values of the platform', () => {
  const order = (n) => new CustomEvent('order', { detail: { n } });
  holdsMessages({
    'a request': () =>
      expect(calledWith(new Request('https://shop.invalid/cups'))).toHaveBeenCalledWith('/pots'),
    'a response': () =>
      expect(new Response(null, { status: 404, headers: { age: '3' } })).toMatchObject({
        ok: true,
      }),
    'a file': () => expect(new File(['tea'], 'list.txt', { type: 'text/plain' })).toBeNull(),
    'an event': () => expect(order(1)).toBeNull(),
    'a ref against its value': () => {
      class RefImpl {
        __v_isRef = true;
        dep = { subscribers: [] };
        _value = { cups: 2 };
        get value() {
          return this._value;
        }
      }
      expect(new RefImpl()).toEqual({ cups: 2 });
    },
  });

  test('the body of a response is left unread', async () => {
    const response = new Response('tea');
    await messageOf(() => expect(response).toBeNull());
    check(await response.text()).toBe('tea');
  });
});

describe('React elements', () => {
  const $$typeof = Symbol.for('react.transitional.element');
  const h = (type, props, ...children) => ({
    $$typeof,
    type,
    key: null,
    props: { ...props, children: children.length > 1 ? children : children[0] },
  });
  const Price = () => null;
  const card = (title, cents) => h('li', { id: 'a' }, h('b', {}, title), h(Price, { cents }));
  holdsMessages({
    'a text': () => expect(card('Assam', 5)).toEqual(card('Sencha', 5)),
    'a prop': () => expect(card('Assam', 5)).toEqual(card('Assam', 6)),
    'another tag': () =>
      expect(h('p', {}, h('b', {}, 'Hot'))).toEqual(h('p', {}, h('i', {}, 'Hot'))),
  });
});

describe('never shown', () => {
  const growing = (fields) =>
    new Proxy(fields, {
      get(target, key) {
        if (!(key in target)) target[key] = fn();
        return target[key];
      },
    });
  holdsMessages({
    'what async_hooks hangs on a promise': () => {
      const storage = new AsyncLocalStorage();
      const promise = storage.run({ runner: 'state' }, async () => 1);
      storage.disable();
      expect({ user: promise }).toEqual({ user: { id: 1 } });
    },
    'the listeners of an emitter': () =>
      expect(Object.assign(new EventEmitter(), { id: 1 }).on('end', () => {})).toBeNull(),
    'what reading made a proxy create': () =>
      expect(calledWith(growing({ id: 1 }))).toHaveBeenCalledWith(growing({ id: 2 })),
  });
});

describe('secrets', () => {
  holdsMessages({
    'under their names, in any spelling': () =>
      expect({
        DB_PASSWORD: 'hush',
        refreshToken: 'hush',
        'x-api-key': 'hush',
        cookies: { sid: 'hush' },
        credentials: { key: 'hush' },
        pairs: [['authorization', 'hush']],
        header: { name: 'Cookie', value: 'hush' },
      }).toBeNull(),
    'inside texts': () =>
      expect({
        url: 'postgres://ada:hush@db.invalid/shop?token=hush&page=2',
        json: '{"password":"hush","id":1}',
        log: 'sent Authorization: Bearer hush with secret=hush',
        html: '<input name="a" value="1"><input value="hush" type="password">',
      }).toBeNull(),
    'what gives nothing away': () =>
      expect({
        token: { isValid: false, value: '' },
        nextPageToken: 'p2',
        password: '',
        credentials: 'include',
        errors: { password: 'is too short' },
      }).toBeNull(),
    'beside the difference': () =>
      expect({ id: 1, token: 'hush' }).toEqual({ id: 2, token: 'hush' }),
    'the difference itself': () => expect({ id: 1, token: 'old' }).toEqual({ id: 1, token: 'new' }),
  });
});
