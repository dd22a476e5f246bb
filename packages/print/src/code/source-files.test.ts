import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SourceFiles } from './source-files.ts';

test('a file is read once, and again after it has changed', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tellwhy-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a.js');
  const sources = new SourceFiles();
  const linesAt = (line: number): unknown => sources.sourceOf({ path, line, column: 1 })?.lines;
  expect(linesAt(1)).toBeUndefined();

  writeFileSync(path, 'tea\r\nmilk\n');
  utimesSync(path, 1, 1);
  expect(linesAt(1)).toEqual(['tea', 'milk']);
  expect(linesAt(2)).toBe(linesAt(1));

  writeFileSync(path, 'tea\r\nrice\n');
  expect(linesAt(2)).toEqual(['tea', 'rice']);
});
