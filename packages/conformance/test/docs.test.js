import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { transformSync } from 'esbuild';
import { expect as jestExpect } from 'expect';
import { expect, test } from 'vitest';
import { createProject, linkHost, repository, run } from './support/project.js';

const PAGES = ['README.md', ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`)];

/** A block of JavaScript, and the block of text that follows it if it fails or prints. */
const EXAMPLE = /```jsx?\n(.*?)```\n(?:\n(?:[^`\n]+\n\n)?```text\n(.*?)\n```)?/gs;

/** Blocks that start with a file name are configuration, which the tests of the runners cover. */
function examplesOf(page) {
  const found = readFileSync(join(repository, page), 'utf8').matchAll(EXAMPLE);
  return Array.from(found, ([, code, output = '']) => ({ code, output })).filter(
    ({ code }) => !/^\/\/ \S+\.\w+\n/.test(code),
  );
}

const JSX = { loader: 'jsx', jsx: 'automatic' };

// jsdom takes longer to load than most pages take to run, so only these get it.
const NEEDS_DOM = /\b(?:window|document)\b|tellwhy\/(?:tree|react)/;
const DOM = `
  import { JSDOM } from 'jsdom';
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, document: window.document });`;

const RUN = `
  import * as tellwhy from 'tellwhy';
  Object.assign(globalThis, tellwhy);
  const { log } = console;
  const outputs = [];
  for (let index = 0; index < Number(process.argv[2]); index++) {
    const lines = [];
    console.log = (line) => lines.push(line);
    await import(\`./\${index}.mjs\`).catch((error) => lines.push(error.message));
    outputs.push(lines.join('\\n'));
  }
  log(JSON.stringify(outputs));`;

test.each(PAGES.filter((page) => examplesOf(page).length > 0))(
  'the examples of %s do what the page says',
  async (page) => {
    const examples = examplesOf(page);
    const compile = (code) =>
      code.includes('</') || code.includes('/>') ? transformSync(code, JSX).code : code;
    const files = Object.fromEntries(
      examples.map(({ code }, index) => [`${index}.mjs`, compile(code)]),
    );
    const dom = examples.some(({ code }) => NEEDS_DOM.test(code)) ? DOM : '';
    const { folder } = createProject('vitest-4', { ...files, 'run.mjs': dom + RUN });
    linkHost(folder, 'react-19');
    const outputsWith = async (env) =>
      JSON.parse(
        (await run(process.execPath, ['run.mjs', examples.length], { cwd: folder, env })).stdout,
      );
    const written = examples.map(({ output }) => output);

    // That page shows what its examples print in strict mode. By default they pass.
    const isStrict = page === 'docs/strict.md';
    expect(await outputsWith({})).toEqual(isStrict ? written.map(() => '') : written);
    if (isStrict) expect(await outputsWith({ TELLWHY_STRICT: '1' })).toEqual(written);
  },
);

/** In the README, a second block of text after an example is what Jest prints for it. */
const BESIDE_JEST = /```js\n([^`]*)```\n[^`]*```text\n[^`]*```\n[^`]*```text\n([^`]*)\n```/g;

test('the README quotes what Jest prints for its examples', () => {
  const readme = readFileSync(join(repository, 'README.md'), 'utf8');
  const pairs = [...readme.matchAll(BESIDE_JEST)];
  expect(pairs).toHaveLength(2);
  // As Jest's runner sets it.
  jestExpect.setState({ expand: false });
  for (const [, code, quoted] of pairs) {
    expect(() => new Function('expect', code)(jestExpect)).toThrow(
      expect.toSatisfy(({ message }) => stripVTControlCharacters(message) === quoted),
    );
  }
});

test('every entry point, export and member of expect is named in the manual', () => {
  const manual = PAGES.map((page) => readFileSync(join(repository, page), 'utf8')).join('\n');
  const require = createRequire(join(repository, 'package.json'));
  const entries = Object.keys(require('./package.json').exports)
    .map((path) => path.replace('.', 'tellwhy'))
    .filter((name) => !name.endsWith('.json'));
  // Read from the source, which also has the types, and because importing an adapter switches it on.
  const exported = readdirSync(join(repository, 'entries'))
    .filter((file) => entries.includes(`tellwhy/${basename(file, '.ts')}`) || file === 'index.ts')
    .map((file) => readFileSync(join(repository, 'entries', file), 'utf8'))
    .flatMap((source) => [...source.matchAll(/export (?:type )?\{([^}]+)\}|export const (\w+)/g)])
    .flatMap(([, list, name]) => (list ?? name).match(/\w+/g));
  const names = [...entries, ...exported, ...Object.keys(require('tellwhy').expect)];
  expect(names).toEqual(expect.arrayContaining(['tellwhy/http', 'Weights', 'approximately']));
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
