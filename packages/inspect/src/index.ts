export { lookBehind } from './look.ts';
