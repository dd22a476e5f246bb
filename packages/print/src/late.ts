import { late } from '@tellwhy/equality/runtime';
import type * as Print from './index.ts';

/**
 * This package, loaded on first use. It is half of Tellwhy, and a passing assertion does not need
 * it.
 */
export const print: typeof Print = late(() => require('@tellwhy/print'));
