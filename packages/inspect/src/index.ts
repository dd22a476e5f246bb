export { canPause, hasInspector, isCountingBlocks } from './frame/session.ts';
export { isInLibrarysTry, isLibraryGivingUp, type LastTry, valuesOfLastTry } from './last-try.ts';
export type { CallBehind } from './parts/calls.ts';
export type { Behind } from './reading.ts';
export { mayCatch } from './source/may-catch.ts';
export { valuesBehind } from './values-behind.ts';
