export { type CallBehind, valuesBehind } from './values-behind.ts';
