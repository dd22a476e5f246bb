import { late } from '@tellwhy/equality/runtime';
import type * as Print from './index.ts';

/** This package, for the code that passing assertions run. It is half of Tellwhy, and only a failure needs it. */
export const print: typeof Print = late(() => require('@tellwhy/print'));
