import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, repository, run } from '../../conformance/test/support/project.js';

const SOURCE = `import { expect } from 'tellwhy';

interface Order {
  total: number;
}
try {
  const order: Order = { total: 4 }; // 茶
  expect(order.total).toBe(5);
} catch (error) {
  console.log(String(error.getCodeFrame()));
}
`;

const FRAME = `   6 | try {
   7 |   const order: Order = { total: 4 }; // 茶
>  8 |   expect(order.total).toBe(5);
     |                       ^
   9 | } catch (error) {
  10 |   console.log(String(error.getCodeFrame()));
`;

async function frameOf({ options, saveAs = (text) => text, nodeOptions = [] }) {
  const { folder } = createProject('vitest-4', { 'my (tests)/a.ts': SOURCE });
  const command = ['my (tests)/a.ts', '--outfile=out/a.mjs', '--minify', ...options];
  await run(join(repository, 'node_modules/.bin/esbuild'), command, { cwd: folder });
  writeFileSync(join(folder, 'my (tests)/a.ts'), saveAs(SOURCE));
  return (await run(process.execPath, [...nodeOptions, 'out/a.mjs'], { cwd: folder })).output;
}

test.each([
  ['a map beside the file', { options: ['--sourcemap'] }],
  ['an inline map', { options: ['--sourcemap=inline'] }],
  [
    'a stack that Node has mapped',
    { options: ['--sourcemap'], nodeOptions: ['--enable-source-maps'] },
  ],
])('the frame is the source, through %s', async (_, how) => {
  expect(await frameOf(how)).toBe(FRAME);
});

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a byte order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a source that was saved with %s reads the same', async (_, saveAs) => {
  expect(await frameOf({ options: ['--sourcemap', '--sources-content=false'], saveAs })).toBe(
    FRAME,
  );
});

test('without a map, the frame is the code that ran', async () => {
  expect(await frameOf({ options: [] })).toMatch(/^> 1 \| import.*toBe\(5\).*\n {4}\| +\^\n$/);
});

test('there is no frame for a file that has since been cut short', async () => {
  expect(
    await frameOf({ options: ['--sourcemap', '--sources-content=false'], saveAs: () => '' }),
  ).toBe('undefined\n');
});
