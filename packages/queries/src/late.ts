import { late } from '@tellwhy/equality/runtime';
import type * as Queries from './index.ts';

/** This package, for its callers. Only a query that has failed its test loads it. */
export const queries: typeof Queries = late(() => require('@tellwhy/queries'));
