import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createLightProject } from '../../conformance/test/support/light-runners.js';
import { fixture } from '../../conformance/test/support/project.js';

// Plain Bun is the oracle: it writes the snapshots, and judges those that Tellwhy writes.
const PLAIN = { TELLWHY: 'off' };
const CI = { CI: '1' };
const SNAP = '__snapshots__/a.test.js.snap';
const BUNS_HEADER = '// Bun Snapshot v1, https://bun.sh/docs/test/snapshots\n';

async function passes(project, options) {
  const { code, text } = await project.test(options);
  expect(code, text.replace(/^(?:\(pass\)|✓).*\n/gm, '')).toBe(0);
  return text;
}

describe('a suite with many kinds of values and names', () => {
  const { 'stored.test.js': stored, ...others } = fixture('snapshot', 'bun');
  const calls = Array.from(
    { length: 150 },
    (_, at) => `  expect(VALUES[${at}]).toMatchInlineSnapshot();`,
  );
  const source = `${stored}\ntest('inline', () => {\n${calls.join('\n')}\n});`;
  const project = createLightProject('Bun', {
    ...others,
    'a.test.js': source,
    'globals.js': "import { configure } from 'tellwhy'; configure({ globals: true });",
  });
  const files = () => [project.read(SNAP), project.read('a.test.js')];
  let asBunWrote;
  beforeAll(async () => {
    await passes(project, { env: PLAIN });
    asBunWrote = files();
  });

  test.each([
    ['under CI', { env: CI }],
    [
      "in colour, with Tellwhy's mocks",
      { env: { FORCE_COLOR: '1' }, flags: ['--preload', './globals.js'] },
    ],
    ['under -u', { flags: ['-u'] }],
  ])('passes and keeps its bytes %s', async (_, options) => {
    expect(await passes(project, options)).not.toContain('Snapshots:');
    expect(files()).toEqual(asBunWrote);
  });

  test('gets from Tellwhy the file that Bun writes, and inline snapshots that Bun accepts', async () => {
    project.write({ [SNAP]: BUNS_HEADER, 'a.test.js': source });
    await passes(project, {});
    expect(project.read(SNAP)).toBe(asBunWrote[0]);
    await passes(project, { env: { ...PLAIN, ...CI } });
  });
});

describe('a value that has changed', () => {
  const source = `import { beforeAll, describe, expect, test } from 'bun:test';
const value = { note: 'top\\n' + (process.env.WORD ?? 'old'), save() {} };
test('stored', () => { expect(value).toMatchSnapshot(); });
test.skipIf(process.env.WORD)('skipped', () => { expect(value).toMatchSnapshot(); });
describe('hook', () => { beforeAll(() => { expect(value).toMatchSnapshot(); }); test('after it', () => {}); });`;
  const inline = `const value = { note: 'top\\n' + (process.env.WORD ?? 'old'), save() {} };
test('inline', () => {
  expect(value).toMatchInlineSnapshot();
});`;

  test.each([[{ flags: ['-u'] }], [{ env: { TELLWHY_UPDATE: '1' } }]])(
    "fails, and stays in Bun's format when it is updated with %j",
    async ({ flags, env }) => {
      const project = createLightProject('Bun', { 'a.test.js': source, 'b.test.js': inline });
      await passes(project, { env: PLAIN });
      const [snap, code] = [project.read(SNAP), project.read('b.test.js')];
      const { statuses, text } = await project.test({ env: { WORD: 'new' } });
      expect(statuses, text).toMatchObject({ stored: 'failed', inline: 'failed' });
      expect(text).toContain('Snapshot name: `hook (unnamed) 1`');
      expect(text).not.toContain('[Function],');

      await passes(project, { flags, env: { ...env, WORD: 'new' } });
      expect(project.read(SNAP)).toBe(snap.replace(/(?<!skipped 1[^;]*)old/g, 'new'));
      expect(project.read('b.test.js')).toBe(code.replace('old"', 'new"'));
    },
  );
});

test("what Tellwhy 0.1.0 stored under Bun passes, and stays in Jest's format when it is updated", async () => {
  const { 'a.test.js': source, 'a.test.js.snap': snap } = fixture('snapshot', 'bun-0.1.0');
  const project = createLightProject('Bun', { 'a.test.js': source, [SNAP]: snap });
  await passes(project, { env: CI });
  await passes(project, { flags: ['-u'], env: { WORD: 'new' } });
  expect(project.read(SNAP)).toBe(snap.replace('"old', '"new'));
  expect(project.read('a.test.js')).toBe(source.replace('"old', '"new'));
});

test("a comment above Bun's header stays, and so does the format", async () => {
  const header = `// A licence.\n${BUNS_HEADER}`;
  const project = createLightProject('Bun', {
    'a.test.js': "test('a', () => { expect(function save() {}).toMatchSnapshot(); });",
    [SNAP]: header,
  });
  await passes(project, {});
  expect(project.read(SNAP)).toBe(`${header}\nexports[\`a 1\`] = \`[Function: save]\`;\n`);
  await passes(project, { env: { ...PLAIN, ...CI } });
});

test('a value that is too large for Bun to quote is still compared whole', async () => {
  const project = createLightProject('Bun', {
    'a.test.js': `test('large', () => {
      const rows = Array.from({ length: 12_000 }, () => ({ text: 'x'.repeat(100) }));
      expect([...rows, { last: process.env.LAST }]).toMatchSnapshot();
    });`,
  });
  await passes(project, { env: PLAIN });
  const { size } = fs.statSync(join(project.folder, SNAP));
  await passes(project, { env: CI });
  const { code, text } = await project.test({ flags: ['-u'], env: { LAST: 'other' } });
  expect(code).toBe(1);
  expect(text).toContain('Run bun test with TELLWHY=off');
  expect(fs.statSync(join(project.folder, SNAP)).size).toBe(size);
});
