export { valuesBehind } from './values-behind.ts';
