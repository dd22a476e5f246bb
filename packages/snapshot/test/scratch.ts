import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { onTestFinished } from 'vitest';

/** A folder that lasts as long as the test. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tellwhy-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const PIECES = [
  ...['`', '$', '{', '}', '\\', '\n', '\n', ' ', '  ', '\t', '"', "'", 'a', 'u', '0', '//', '/*'],
  ...[
    '\0',
    '\u2028',
    '\ud83d',
    '\ude00',
    '\ufeff',
    '\ufffd',
    'é',
    '\nexports[`a 1`] = `',
    '\n=======\n',
  ],
];

/** Texts made of all that means something in JavaScript or in a snapshot. They have no CR. */
export const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 14 });

export const SEEDED = { seed: 5, numRuns: Number(process.env.TELLWHY_CASES ?? 12_000) / 6 };
