import { late } from '@tellwhy/equality/runtime';
import type * as Inspect from './index.ts';

/** This package, for `expect`. Only a failure needs it. */
export const inspect: typeof Inspect = late(() => require('@tellwhy/inspect'));
