import { expect as tellwhy } from '@tellwhy/expect';
import { factsOf } from '@tellwhy/print';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { domAdapter, domMatchers, printTree } from '../index.ts';

tellwhy.extend(domMatchers);

const { window } = new JSDOM('', { runScripts: 'dangerously' });

function nodeOf(html) {
  const holder = window.document.createElement('template');
  holder.innerHTML = html;
  return window.document.importNode(holder.content.firstChild, true);
}

function errorOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return error;
  }
  throw new Error('It passed.');
}

const card = nodeOf(
  '<div id="c" class="b a" style="color:red"><section><h1> Tea\n time </h1><!-- x --></section><p>Hot</p></div>',
);

test.each([
  ['<div class="a"><p>Hot</p></div>', {}, true],
  ['<div style="color: red;">\n  <h1>Tea time</h1>\n  <p>Hot</p>\n</div>', {}, true],
  ['<h1></h1><p></p>', {}, true],
  ['<div><p></p><h1></h1></div>', {}, false],
  ['<div><p>Ho</p></div>', {}, false],
  ['<div><p>Hot</p></div>', { allChildren: true }, false],
  ['<div><h1>Tea time</h1><p>Hot</p></div>', { allChildren: true }, true],
  ['<div><h1>Tea time</h1></div>', { allWrappers: true }, false],
  [card.outerHTML.replace('b a', 'a b').replace('<p>', '\n<p>'), { exactly: true }, true],
  [card.outerHTML.replace('b a', 'a'), { exactly: true }, false],
])('%s with %o: %s', (html, options, holds) => {
  (holds ? tellwhy(card) : tellwhy(card).not).toMatchMarkup(html, options);
  expect(() => (holds ? tellwhy(card).not : tellwhy(card)).toMatchMarkup(html, options)).toThrow(
    'toMatchMarkup',
  );
});

test.each([
  ['<table><tbody><tr><td>1</td></tr></tbody></table>', '<tr><td>1</td></tr>', true],
  ['<pre>a  b</pre>', '<pre>a b</pre>', false],
  ['<p>a&nbsp;b</p>', '<p>a b</p>', false],
  ['<svg><linearGradient id="a"/><circle/></svg>', '<linearGradient id="a"/><circle/>', true],
  ['<div><template><b>1</b></template></div>', '<b>1</b>', true],
  ['<p>Tea</p>', 'Tea', true],
])('%s contains %s: %s', (html, pattern, holds) => {
  (holds ? tellwhy(nodeOf(html)) : tellwhy(nodeOf(html)).not).toContainMarkup(pattern);
});

test('a whole document is matched, and no script of a pattern runs', () => {
  const { document } = new JSDOM('<body class="dark"><p>Tea</p></body>').window;
  tellwhy(document).toMatchMarkup('<body class="dark"><p>Tea</p></body>');
  tellwhy(document).not.toMatchMarkup('<body class="light"></body>');
  for (const html of ['<script>ran = 1</script>', '<body><script>ran = 1</script></body>'])
    tellwhy(card).not.toContainMarkup(html);
  expect(window.ran).toBeUndefined();
});

test('a failure shows the nearest match, with its ignored wrappers in grey', () => {
  const error = errorOf(() =>
    tellwhy(card).toContainMarkup('<div class="a wide" lang="en"><h1>Tea-time</h1><hr></div>'),
  );
  expect(error.getErrorMessage().toString()).toBe(`expect(received).toContainMarkup(expected)

The nearest match:

<div
  id="c"
  class="b a" // missing class 'wide'
  style="color: red"
  // missing lang="en"
>
  <section>
    <h1>
      Tea time // should be "Tea-time"
    </h1>
  </section>
  // missing <hr />
  <p>Hot</p>
</div>`);
  expect(error.getErrorMessage().tokens()).toContainEqual({ text: '<section>', style: 'muted' });
});

test.each([
  [null, '<p></p>', {}, 'received value must be a DOM element'],
  [card, ' <!-- -->', {}, 'expected value must be a string with an element or a text'],
  [card, '<p></p>', { exact: true }, 'There is no option "exact"'],
])('wrong use fails under .not too', (node, html, options, message) => {
  expect(() => tellwhy(node).not.toContainMarkup(html, options)).toThrow(message);
});

test('a failure lists its differences by path', () => {
  const list = nodeOf('<ul id="a"><li>Tea</li><li lang="en">Milk</li><li>Jam</li></ul>');
  const pattern = '<ul id="b"><li>Tea</li><li>Honey</li></ul>';
  const { differences } = errorOf(() => tellwhy(list).toMatchMarkup(pattern, { exactly: true }));
  expect(factsOf(differences).differences).toMatchInlineSnapshot(`
    [
      {
        "cause": undefined,
        "expected": ""b"",
        "path": "<ul> id",
        "received": ""a"",
      },
      {
        "cause": "unexpected",
        "expected": "(absent)",
        "path": "<ul> <li>[1]",
        "received": "<li lang="en">Milk</li>",
      },
      {
        "cause": undefined,
        "expected": ""Honey"",
        "path": "<ul> <li>[2] text",
        "received": ""Jam"",
      },
    ]
  `);
});

test('printed markup stays text in HTML and in a terminal', () => {
  const node = nodeOf('<p title="<i>">&lt;script&gt;\u001b[2J</p>');
  expect(printTree(node, { adapter: domAdapter }).toString()).toBe(
    '<p title="<i>">{"<script>\\u001b[2J"}</p>',
  );
  expect(printTree(node, { adapter: domAdapter, format: 'html' }).toString()).not.toMatch(
    /<(script|i|p)[ >]/,
  );
});
