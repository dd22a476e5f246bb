export type {
  ErrorMode,
  ExpectIt,
  Handler,
  InspectablePromise,
  Pen,
  Phrase,
  Plugin,
  Result,
  Scope,
  SentenceError,
  SentenceExpect,
  Type,
  TypeDefinition,
} from '@tellwhy/sentence';
export { expect as default } from '@tellwhy/sentence';
