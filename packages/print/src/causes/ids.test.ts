import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REASONS } from '../differences/reasons.ts';
import { CAUSE_IDS } from './ids.ts';

test('the manual lists the id of every cause, and no other', () => {
  const page = readFileSync(new URL('../../../../docs/explain.md', import.meta.url), 'utf8');
  const [, table] = page.split('Its `id`');
  const listed = table.split('\n\n')[0].match(/(?<=`)[\w-]+(?=`)/g);
  // Two values of one type always have a cause with an id of its own, or none.
  const kinds = Object.keys(REASONS).filter((kind) => kind !== 'value');
  expect(listed?.sort()).toEqual([...CAUSE_IDS, ...kinds].sort());
});
