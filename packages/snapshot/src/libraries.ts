import { late } from '@tellwhy/equality/runtime';
import type * as PrettyFormat from 'pretty-format';

export const prettyFormat: typeof PrettyFormat = late(() => require('pretty-format'));
export const natural: { order(a: string, b: string): number } = late(() => ({
  order: require('natural-compare'),
}));
