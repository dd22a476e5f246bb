import { toThrowErrorMatchingInlineSnapshot, toThrowErrorMatchingSnapshot } from './errors.ts';
import { toMatchFileSnapshot } from './file.ts';
import { toMatchInlineSnapshot, toMatchSnapshot } from './values.ts';

export const snapshotMatchers = {
  toMatchSnapshot,
  toMatchInlineSnapshot,
  toMatchFileSnapshot,
  toThrowErrorMatchingSnapshot,
  toThrowErrorMatchingInlineSnapshot,
};
