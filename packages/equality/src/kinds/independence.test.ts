import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const sources = readdirSync(import.meta.dirname).filter((name) => !name.endsWith('.test.ts'));

test.each(sources)('%s knows no walk, and no rulebook but that of Jest', (name) => {
  const source = readFileSync(`${import.meta.dirname}/${name}`, 'utf8');
  expect(source).not.toMatch(/from '\.\.\/(verdict|differences|strict|specs|rulebooks)\b/);
  expect(source).not.toMatch(/\.(strict|specs|isCustom)\b/);
});
