import { fn } from '@tellwhy/mock';
import { BRIEF, contextTokens, maskText, textOf } from '@tellwhy/print';
import { expect as check, describe, test } from 'vitest';
import { expect } from '../index.ts';

function messageOf(assertion: () => void): string {
  try {
    assertion();
  } catch (error) {
    return error.getErrorMessage().toString().split('\n\n').slice(1).join('\n\n');
  }
  throw new Error('It passed.');
}

const behind = (value: unknown, name = 'res'): string =>
  textOf(contextTokens(name, value, { ...BRIEF, value: 600, items: 10 }));

describe("what lies under a secret's name", () => {
  const SECRET = 'k3y-9';
  class Holder {
    held = SECRET;
  }

  test.each([
    [{ a: { b: [SECRET] }, isValid: true }, '{ a: { b: [***] }, isValid: true }'],
    [[4, 2], '[***, ***]'],
    [new Map([[SECRET, SECRET]]), 'Map { *** => *** }'],
    [new Set([SECRET]), 'Set { *** }'],
    [new Holder(), 'Holder { held: *** }'],
    [new Error(SECRET), 'Error(***)'],
    [Object.assign(new Error(SECRET), { code: SECRET }), '[Error: ***] { code: *** }'],
    [new Headers({ a: SECRET }), 'Headers { *** => *** }'],
    [new URL(`https://shop.example/${SECRET}`), 'URL(***)'],
    [new ArrayBuffer(2), '***'],
  ])('keeps only its shape: %o', (token, shown) => {
    check(messageOf(() => expect({ id: 1, token }).toMatchObject({ id: 2 }))).toContain(
      `Received: { id: 1, token: ${shown} }`,
    );
    check(behind(token, 'token')).toBe(shown);
  });

  test.each(
    Object.entries({
      'the part around a difference': () =>
        expect({ pad: 'x'.repeat(500), token: { id: SECRET, kind: 'a' } }).toMatchObject({
          token: { kind: 'b' },
        }),
      'the identity of an item': () =>
        expect({ secrets: [{ id: SECRET, on: 1 }] }).toMatchObject({ secrets: [{ on: 2 }] }),
      'the candidates of a search': () =>
        expect({ secrets: new Set([SECRET, 'tea']) }).toEqual({
          secrets: new Set([SECRET, 'teas']),
        }),
      'the end of a path': () => expect({ token: { id: SECRET } }).toHaveProperty('token.kind'),
      'the call of a mock': () => {
        const send = fn();
        send({ auth: { user: SECRET } });
        expect(send).not.toHaveBeenCalled();
      },
    }),
  )('is masked in %s', (_, assertion) => {
    check(messageOf(assertion)).not.toContain(SECRET);
  });

  test('is shown where it is the difference', () => {
    const message = messageOf(() =>
      expect({ token: { id: SECRET } }).toEqual({ token: { id: 'a' } }),
    );
    check(message).toContain(`token.id\n- "a"\n+ "${SECRET}"`);
  });

  test.each([
    ['{"token":{"a":"}x","b":[7,true]},"id":7}', '{"token":{"a":"***","b":[***,true]},"id":7}'],
    ["{ auth: { user: 'ada' }, id: 7 }", "{ auth: { user: '***' }, id: 7 }"],
    ['{"otp":123456,"token":{"cut":"sho', '{"otp":***,"token":{"cut":"***"'],
    ['token%5Bid%5D=k9&page=2', 'token%5Bid%5D=***&page=2'],
    ['{"errors":{"password":["is short"]}}', '{"errors":{"password":["is short"]}}'],
  ])('is masked in the text %s', (text, masked) => {
    check(maskText(text)).toBe(masked);
  });
});

describe('the room for context', () => {
  test('is not cut for depth', () => {
    const res = { body: { errors: [{ extensions: { issues: [{ path: ['qty'] }] } }] } };
    check(behind(res)).toContain('"qty"');
  });

  test('goes to the reason, also behind large and cyclic fields', () => {
    const rows = Array.from({ length: 1e5 }, (_, id) => ({ id, text: 'x'.repeat(90) }));
    const fields = Object.fromEntries(rows.slice(0, 30).map(({ id }) => [`f${id}`, rows]));
    const res = { ...fields, error: { why: 'no tea' }, status: 400, self: {} };
    res.self = res;
    check(behind(res)).toMatch(/error: \{ why: "no tea" \},\s+status: 400/);
    check(behind(res).length).toBeLessThan(1500);
  });

  test('leaves out routine headers, unless the headers are what was looked at', () => {
    const headers = { etag: 'W/1', date: 'today', location: '/login' };
    check(behind({ headers })).toBe('{ headers: { location: "/login", … 2 more items } }');
    check(behind(new Response(null, { headers }))).toBe(
      'Response { status: 200, headers: { location: "/login", … 2 more items } }',
    );
    check(behind(headers, 'headers')).toContain('etag');
  });
});
