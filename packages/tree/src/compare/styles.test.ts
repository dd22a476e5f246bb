import { expect as tellwhy } from '@tellwhy/expect';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { domMatchers } from '../index.ts';

tellwhy.extend(domMatchers);

const node = JSDOM.fragment(
  '<p style="color:red; --Gap: 1px; background: url(a;b); margin-top: 0"></p>',
);

test.each([
  ['color: red', true],
  ['margin-top:0;COLOR : red;', true],
  ['background: url(a;b)', true],
  ['--Gap: 1px', true],
  ['--gap: 1px', false],
  ['color: blue', false],
  ['top: 0', false],
  ['color red', false],
  ['', false],
])('with someStyles, "%s" fits: %s', (style, holds) => {
  const html = `<p style="${style}"></p>`;
  expect(() => {
    tellwhy(node).not.toMatchMarkup(html);
    (holds ? tellwhy(node) : tellwhy(node).not).toMatchMarkup(html, { someStyles: true });
  }).not.toThrow();
});

test('a failure names each style that is wrong', () => {
  expect(() =>
    tellwhy(JSDOM.fragment('<p style="color: red; left: 0"></p>')).toMatchMarkup(
      '<p style="color: blue; left: 0; top: 0"></p>',
      { someStyles: true },
    ),
  ).toThrowErrorMatchingInlineSnapshot(`
    [AssertionError: expect(received).toMatchMarkup(expected)

    <p
      style="color: red; left: 0" // color should be "blue"
                                  // top is missing, and should be "0"
    />]
  `);
});
