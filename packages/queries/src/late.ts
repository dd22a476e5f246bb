import { late } from '@tellwhy/equality/runtime';
import type * as Queries from './index.ts';

/** This package, loaded on first use, because only a query that has failed its test needs it. */
export const queries: typeof Queries = late(() => require('@tellwhy/queries'));
