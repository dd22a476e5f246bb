import { expect as loose, type TypedExpect } from '@tellwhy/expect';

export type { TypedExpect };

/** The `expect` of `tellwhy`, with types that check the expected value against the received one. */
export const expect = loose as unknown as TypedExpect;
