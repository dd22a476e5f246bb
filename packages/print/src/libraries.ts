import type * as Regexpp from '@eslint-community/regexpp';
import { late, loadNow } from '@tellwhy/equality/runtime';
import type * as JestDiff from 'jest-diff';

// These load on first use: few messages need them, and together they take longer to load than all
// of Tellwhy.

export const babel: { parse(code: string, options: object): unknown } = late(() =>
  require('@babel/parser'),
);
export const jestDiff: typeof JestDiff = late(() => require('jest-diff'));
export const jsTokens: {
  tokenize(code: string, options: { jsx: boolean }): Iterable<{ type: string; value: string }>;
} = late(() => ({ tokenize: require('js-tokens') }));
export const regexpp: typeof Regexpp = late(() => require('@eslint-community/regexpp'));

/** Loads the libraries that snapshots need, before a test can mock the file system. */
export function loadLibraries(): void {
  for (const library of [babel, jestDiff, jsTokens]) loadNow(library);
}
