import { late } from '@tellwhy/equality/runtime';
import type * as Watch from './index.ts';

/** This package, for the adapters. Only a run that has a journal loads it. */
export const watch: typeof Watch = late(() => require('@tellwhy/watch'));
