import { late } from '@tellwhy/equality/runtime';
import type * as Inspect from './index.ts';

/** This package, loaded on first use, because `expect` needs it only for a failure. */
export const inspect: typeof Inspect = late(() => require('@tellwhy/inspect'));
