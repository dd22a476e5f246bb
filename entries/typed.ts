import { expect as loose, type TypedExpect } from '@tellwhy/expect';

export type { TypedExpect };

/** The `expect` of `tellwhy`, with types that hold an expected value to the received one. */
export const expect = loose as unknown as TypedExpect;
