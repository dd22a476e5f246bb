import type { SentenceError as ErrorOf } from './failures/failure.ts';
import type { Scope } from './scope.ts';

export type { Phrase } from './calls.ts';
export type { Plugin } from './expect.ts';
export { expect, type SentenceExpect } from './expect.ts';
export type { ExpectIt } from './expect-it.ts';
export type { ErrorMode } from './failures/message.ts';
export type { Pen } from './pen/pen.ts';
export type { InspectablePromise } from './promises/inspectable.ts';
export type { Result } from './result.ts';
export type { Handler, Scope } from './scope.ts';
export type { Type, TypeDefinition } from './types/type.ts';

/** What a sentence throws. */
export type SentenceError = ErrorOf<Scope>;
