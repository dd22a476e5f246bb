export { type Behind, type Failure, lookBehind } from './look.ts';
