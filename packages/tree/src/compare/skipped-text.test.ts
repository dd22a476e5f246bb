import { configure, expect as tellwhy } from '@tellwhy/expect';
import { JSDOM } from 'jsdom';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { domMatchers } from '../index.ts';

tellwhy.extend(domMatchers);

beforeEach(() => configure({ strict: true, rules: { 'skipped-text': true } }));
afterEach(() => configure({ strict: undefined, rules: undefined }));

const search = (html: string, pattern: string) => () =>
  tellwhy(JSDOM.fragment(html)).toContainMarkup(pattern);

test.each([
  ['<p>Not <b>saved</b></p>', '<p>saved</p>'],
  ['<p><i><b>Not</b> saved</i></p>', '<p>saved</p>'],
  ['<div><p>saved <b>nothing</b></p></div>', '<div><p>saved</p></div>'],
])('%s has more text than %s', (html, pattern) => {
  expect(search(html, pattern)).toThrow('Rule: skipped-text');
  configure({ rules: undefined });
  expect(search(html, pattern)).not.toThrow();
});

test.each([
  ['<p><img> <b>saved</b></p>', '<p>saved</p>'],
  ['<p><b>Not</b> saved</p>', '<p><b></b> saved</p>'],
  ['<p><b>Not</b> saved</p>', 'saved'],
  ['<ul><li>lost</li><li>saved</li></ul>', '<ul><li>saved</li></ul>'],
  ['<p><b>Not</b> saved</p><p><img>saved</p>', '<p>saved</p>'],
  ['<ul><li><b>Not</b> saved</li><li>saved</li></ul>', '<ul><li>saved</li></ul>'],
])('%s leaves no doubt about %s', (html, pattern) => {
  expect(search(html, pattern)).not.toThrow();
});

test('the failure shows the texts of both sides', () => {
  expect(search('<p><b>Not</b> saved</p>', '<p>saved</p>')).toThrowErrorMatchingInlineSnapshot(`
    [AssertionError: expect(received).toContainMarkup(expected)

    Strict mode: this passes only because the pattern has only a part of the text of an element, and the rest is let through.

    Expected texts: ["saved"]
    Received texts: ["Not", "saved"]

    Put the rest into the pattern, or set allChildren. An empty element stands for any content.

    Rule: skipped-text]
  `);
});
