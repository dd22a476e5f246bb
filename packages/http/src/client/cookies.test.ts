import { CookieJar as Oracle } from 'tough-cookie';
import { expect, test } from 'vitest';
import { CookieJar } from './cookies.ts';

test('the jar sends what tough-cookie sends', () => {
  let state = 6265;
  const pick = (...items) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
  const place = () => ({
    host: pick('tea.com', 'shop.tea.com', 'greentea.com'),
    path: pick('/', '/a', '/a/', '/a/b', '/ab', '/a/b/c'),
  });
  const attribute = () =>
    pick(
      '',
      '; HttpOnly',
      '; Secure',
      '; Path=/',
      '; path=/a',
      '; Path=/a/',
      '; Path=a',
      '; Path',
      '; Domain=tea.com',
      '; domain=.TEA.com',
      '; Domain=shop.tea.com',
      '; Domain=',
      '; Max-Age=0',
      '; Max-Age=-1',
      '; max-age=900',
      '; Max-Age=soon',
      '; Expires=Thu, 01 Jan 1970 00:00:00 GMT',
      '; expires=Fri, 01-Jan-2100 00:00:00 GMT',
      '; Expires=0',
    );
  for (let round = 0; round < 300; round++) {
    const [jar, oracle] = [new CookieJar(), new Oracle()];
    const story = [];
    for (let step = 0; step < 6; step++) {
      const [from, to] = [place(), place()];
      const pair = pick(`a=${step}`, ` b = ${step} `, `a="${step}=="`, 'b=', 'c', '=1');
      const line = pair + attribute() + attribute();
      story.push([line, from]);
      jar.store(line, from);
      oracle.setCookieSync(line, `https://${from.host}${from.path}`, { ignoreError: true });
      const sent = jar.sentTo(to).map(({ name, value }) => `${name}=${value}`);
      const wanted = oracle
        .getCookiesSync(`https://${to.host}${to.path}`)
        .map(({ key, value }) => `${key}=${value}`);
      expect(sent.sort(), JSON.stringify([story, to])).toEqual(wanted.sort());
    }
  }
});

test('a longer path comes first, and a cookie that is set again keeps its place', () => {
  const jar = new CookieJar();
  const place = { host: '127.0.0.1', path: '/a' };
  for (const line of ['a=1', 'b=2', 'c=3; Path=/a', 'a=4']) jar.store(line, place);
  expect(jar.sentTo(place).map(({ value }) => value)).toEqual(['3', '4', '2']);
});
