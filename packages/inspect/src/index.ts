export { canPause, hasInspector } from './frame/session.ts';
export { mayCatch } from './source/may-catch.ts';
export { type CallBehind, valuesBehind } from './values-behind.ts';
