import { late } from '@tellwhy/equality/runtime';
import type * as Snapshots from './index.ts';

/**
 * This package, loaded on first use. Jest and Vitest have snapshots of their own, and seldom need
 * it.
 */
export const snapshots: typeof Snapshots = late(() => require('@tellwhy/snapshot'));
