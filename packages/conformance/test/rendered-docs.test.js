import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { repository } from './support/project.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(repository, page), 'utf8');

function tokensOf(markdown) {
  const tokens = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

/** The rows that a renderer would show as text, as a header, or with cells lost or added. */
function brokenRows(markdown) {
  const blocks = marked.lexer(markdown).filter(({ type }) => type !== 'space');
  return blocks.flatMap(({ type, raw, header }, index) => {
    const rows = raw.trim().split('\n');
    if (type === 'paragraph') return rows.filter((row) => row.startsWith('|'));
    if (type !== 'table') return [];
    // The rest of a cut table can have a rule under its first row. Real headers start with a word.
    const isRest = blocks[index - 1]?.type === 'table' && header[0].text.startsWith('`');
    return isRest ? [rows[0]] : rows.filter((row) => cellsIn(row) !== header.length);
  });
}

/** A bar ends a cell even inside a code span, unless it is escaped. */
function cellsIn(row) {
  return row.split(/(?<!\\)\|/).length - 2;
}

/** As GitHub makes them. */
function anchorsOf(markdown) {
  return tokensOf(markdown)
    .filter(({ type }) => type === 'heading')
    .map(({ text }) => text.toLowerCase().replace(/[^\p{L}\d _-]/gu, ''))
    .map((words) => words.replaceAll(' ', '-'));
}

function deadLinks(markdown, page) {
  const leadsSomewhere = (href) => {
    const [path, anchor] = href.split('#');
    const target = path === '' ? page : join(dirname(page), path);
    if (!existsSync(join(repository, target))) return false;
    return anchor === undefined || anchorsOf(read(target)).includes(anchor);
  };
  return tokensOf(markdown)
    .filter(({ type, href }) => type === 'link' && !/^[a-z]+:/.test(href) && !leadsSomewhere(href))
    .map(({ href }) => href);
}

test.each(PAGES)('the tables of %s are whole', (page) => {
  expect(brokenRows(read(page))).toEqual([]);
});

test.each(PAGES)('the links of %s lead to a file and a heading', (page) => {
  expect(deadLinks(read(page), page)).toEqual([]);
});

test.each([
  ['a blank line', '\n| `b` | 2 |', '| `b` | 2 |'],
  ['a blank line and a second rule', '\n| `b` | 2 |\n| - | - |', '| `b` | 2 |'],
  ['a missing cell', '| `b` |', '| `b` |'],
  ['a bar in a code span', '| `b|c` | 2 |', '| `b|c` | 2 |'],
])('a table that is broken by %s is noticed', (_, rest, row) => {
  expect(brokenRows(`| Name | Value |\n| - | - |\n| \`a\\|b\` | 1 |\n${rest}\n`)).toEqual([row]);
});

test('a link to a missing file or heading is noticed', () => {
  const links = '[a](docs/mocks.md#spyon) [b](docs/mocks.md#spy) [c](docs/spies.md) [d](#spies)';
  expect(deadLinks(links, 'README.md')).toEqual(['docs/mocks.md#spy', 'docs/spies.md', '#spies']);
});
