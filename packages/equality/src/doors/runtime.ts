// Exports what surrounds an assertion: its runner, its limits, and the built-ins as they were at
// load.

export { attempt } from '../runtime/attempt.ts';
export {
  type Bounds,
  bounds,
  DEFAULT_BOUNDS,
  endless,
  isEndless,
  itemsOf,
} from '../runtime/bounds.ts';
export { fromCallback, isFromCallback } from '../runtime/callbacks.ts';
export { globalState } from '../runtime/global-state.ts';
export { host, now, variable } from '../runtime/host.ts';
export {
  apply,
  exec,
  filter,
  findIndex,
  indexOf,
  indexOfText,
  map,
  max,
  push,
  slice,
  split,
  toNumber,
} from '../runtime/intrinsics.ts';
export { late, loadNow } from '../runtime/late.ts';
export { isSwitchedOff, meaningOfVariable } from '../runtime/variables.ts';
