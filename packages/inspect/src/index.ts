export { canPause, hasInspector, isCountingBlocks } from './frame/session.ts';
export type { CallBehind } from './parts/calls.ts';
export { mayCatch } from './source/may-catch.ts';
export { valuesBehind } from './values-behind.ts';
